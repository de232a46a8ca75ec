// Drives the playground in any engine. Functions given to `evaluate` run in the page.
import assert from 'node:assert/strict';
import { waitFor } from '../../web/support/engines.mjs';
import { untilBusy, untilIdle } from './processor-time.mjs';

/** In the order of the home page: the first answer, one for new text in the first field, and text that takes long. */
export const DEMOS = {
  gcd: { first: '7', typed: '2^10 * 5', answer: '5' },
  lcg: {
    first: '6, 10, 8, 9, 2, 12, 7, 3, 5, 4, 11, 1',
    typed: '3',
    answer: '3, 9, 1, 3, 9, 1, 3, 9, 1, 3, 9, 1',
  },
  polymul: { first: '2x^4 - x^3 + 3x^2 - x + 1', typed: 'x + 1', answer: '2x^3 + x^2 + 1' },
};

/** Any field accepts this, but reading it takes far longer than a test waits. */
const LONG_TEXT = 'pow(3, 2^60000 - 1, 2^60000 + 1)';

export async function computeAndCancel(browser, name) {
  const { first, typed, answer } = DEMOS[name];
  const demo = `.demos > :nth-child(${Object.keys(DEMOS).indexOf(name) + 1}) .demo`;
  const textOf = (selector) =>
    waitFor(browser, (all) => document.querySelector(all)?.textContent, `${demo}${selector}`);
  const type = (text) =>
    browser.evaluate(
      (all, value) => {
        const field = document.querySelector(`${all} :is(input, textarea)`);
        field.value = value;
        field.dispatchEvent(new Event('input', { bubbles: true }));
      },
      demo,
      text,
    );
  const result = '[data-state=done] output';

  assert.equal(await textOf(result), first);
  await type(LONG_TEXT);
  assert.equal(await textOf(' .progress button'), 'Cancel');
  await untilBusy(browser.pid, 0.5);
  await browser.evaluate((all) => document.querySelector(`${all} .progress button`).click(), demo);
  await textOf('[data-state=cancelled]');
  await untilIdle(browser.pid);
  await type(typed);
  assert.equal(await textOf(result), answer);
}

/** The answers and the problem that a link of the playground ends on. */
export async function openLink(browser, link) {
  await browser.evaluate(async (hash) => {
    location.hash = hash;
    await new Promise((resolve) => addEventListener('hashchange', () => setTimeout(resolve), { once: true }));
  }, link);
  return waitFor(
    browser,
    () =>
      document.querySelector('.mode:not([data-state=working])') && {
        outputs: [...document.querySelectorAll('output')].map((output) => output.textContent),
        problem: document.querySelector('.problem')?.textContent ?? '',
      },
  );
}
