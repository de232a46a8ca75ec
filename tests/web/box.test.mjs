import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';

const { withTab } = await usePlayground();

const boxAnswer = (tab) => tab.page.locator('.box output').textContent();

/** What is typed, its answer, and something that the page of its steps must then show. */
const PROBLEMS = [
  ['gcd(12, 18)', '6', '18 = 1 * 12 + 6'],
  ['lcm(4, 6, 10)', '60', '60'],
  ['218 + 45', '263', '263'],
  ['46 * 134', '6164', '6164'],
  ['factor(2^67-1)', '193707721 * 761838257287', '761838257287'],
  ['isprime(91)', 'false', '13 * 7'],
  ['3^-1 mod 7', '5', 'x = 5'],
  ['2^100 mod 13', '3', '(mod 13)'],
  ['x = 2 (mod 3), x = 3 (mod 5)', 'x = 8 (mod 15)', '8 (mod 15)'],
  ['2^x = 3 (mod 11)', 'x = 8', '8'],
  ['1/7', '1/7', '0.(142857)'],
  ['cf(415/93)', '[4, 2, 6, 7]', '58/13'],
  ['fib(30)', '832040', '832040'],
  ['x^2 = 2', 'x = -sqrt(2) or x = sqrt(2)', 'sqrt(2)'],
  ['(x + 1)(x - 1)', 'x^2 - 1', 'x^2 - 1'],
  ['factor(x^2 - 5x + 6)', '(x - 3)(x - 2)', 'x - 3'],
  ['x + y = 7; x - y = 1', 'x = 4, y = 3', 'y = 3'],
  ['det([[1, 2], [3, 14]])', '8', '8'],
  ['[[1, 2], [3, 4]]^-1', '[[-2, 1], [3/2, -1/2]]', '3/2'],
  ['eig([[2, 1], [1, 2]])', 'lambda = 1 or lambda = 3', '3'],
];

test(
  'the box answers, and links to the steps of the same problem',
  withTab(async (tab) => {
    for (const [typed, answer, shown] of PROBLEMS) {
      await tab.open(`#/?q=${encodeURIComponent(typed)}`);
      assert.equal(await boxAnswer(tab), answer);
      const link = await tab.page.locator('.box-answer > a').getAttribute('href');
      assert.equal(await tab.open(link), 'done', link);
      const texts = [...(await tab.outputs()), ...(await tab.stepLines())];
      assert.ok(
        texts.some((text) => text.includes(shown)),
        `${link} shows ${texts.join(' | ')}`,
      );
    }
  }),
);

test(
  'the box follows what is typed, suggests a name, and keeps markup as text',
  withTab(async (tab) => {
    await tab.open('#/');
    await tab.fill('q', 'gdc(12, 18)');
    assert.match(await tab.problem('q'), /did you mean gcd\?/);
    await tab.fill('q', '<img src=x>');
    assert.equal(await tab.page.locator('.box img').count(), 0);
    await tab.press('gcd(12, 18)');
    await tab.settled();
    assert.equal(await boxAnswer(tab), '6');
    await tab.open(`#/?q=${encodeURIComponent('1 2\n3 4')}`);
    assert.equal(await boxAnswer(tab), '[[1, 2], [3, 4]]');
    await tab.assertAccessible();
  }),
);
