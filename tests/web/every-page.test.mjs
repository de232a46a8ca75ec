// What holds for every page and mode. A new folder in web/src/pages is covered with no change here.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';
import { assertCompiles } from './support/latex.mjs';
import { chosenPages } from './support/pages.mjs';
import { runSnippet } from './support/snippet.mjs';

const { withTab } = await usePlayground();
const phone = { width: 375, height: 667 };
const latexExports = new Map();
const markup = '"><img src=x onerror=alert(1)><b id=planted>$';

const links = (tab, selector) => tab.page.$$eval(selector, (anchors) => anchors.map((anchor) => anchor.hash));

/** Gives the answers and the snippet. */
async function assertWorked(tab) {
  const state = await tab.settled();
  const { where, problem, outputs, flaws, snippet } = await tab.page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const html = document.querySelector('main').innerHTML;
    const stray = [...html.matchAll(/\bNaN\b|>undefined<|\[object /g)];
    return {
      where: location.hash,
      problem: all('.problem')[0]?.textContent,
      outputs: all('output').map((output) => output.textContent),
      snippet: all('.snippet pre')[0]?.textContent,
      flaws: [
        ...all('.katex-error').map((node) => node.title),
        ...stray.map(({ index }) => html.slice(Math.max(0, index - 40), index + 50)),
      ],
    };
  });
  assert.equal(state, 'done', `${where}: ${problem}`);
  assert.ok(outputs[0], `${where} has no answer`);
  assert.deepEqual(flaws, [], where);
  await tab.assertFitsWidth();
  return { outputs, snippet };
}

async function assertSnippetRuns(tab, { outputs: [first], snippet }) {
  const source = snippet.length < 20_000 ? snippet : await tab.exported('Copy code');
  assert.match(source, /from 'seminum/);
  const printed = await runSnippet(source);
  assert.notEqual(printed, '', `this snippet prints nothing:\n${source}`);
  if (/^-?\d{1,60}$/.test(first))
    assert.ok(printed.includes(first), `this snippet does not print ${first}:\n${source}`);
}

/** All but the one on show. */
async function otherExamples(tab) {
  const quick = await links(tab, '.examples a:not([data-slow=true], [aria-current=true])');
  const slow = await links(tab, '.examples a[data-slow=true]');
  assert.ok((await links(tab, '.examples a')).length >= 2, 'a page has a few examples');
  return { quick, slow };
}

async function checkExamples(tab, { quick, slow }) {
  for (const link of slow) {
    await tab.page.goto(tab.siteUrl + link);
    const cancelled = await tab.page.waitForFunction(() => {
      document.querySelector('.outcome .progress button')?.click();
      return document.querySelector('.mode:not([data-state=working])')?.dataset.state;
    });
    assert.notEqual(await cancelled.jsonValue(), 'failed', link);
  }
  for (const link of quick) {
    await tab.open(link);
    await assertSnippetRuns(tab, await assertWorked(tab));
  }
}

async function checkBadInput(tab) {
  const [name] = await tab.page.$$eval('.field :is(input[type=text], textarea)', (fields) =>
    fields.map((field) => field.name),
  );
  if (name === undefined) return;
  const good = await tab.field(name).inputValue();
  assert.equal(await tab.fill(name, markup), 'failed');
  assert.notEqual(await tab.problem(name), '', `the error is not beside ${name}: ${await tab.problem()}`);
  assert.equal(await tab.field(name).inputValue(), markup);
  assert.equal(await tab.page.locator('#planted, main img').count(), 0);
  assert.equal((await tab.outputs()).join(''), '', 'an old answer stands beside a bad input');
  await tab.assertFitsWidth();
  assert.equal(await tab.fill(name, good), 'done');
}

/** A field's text, saved as Windows saves "Unicode text", gives the same answers when it is opened as a file. */
async function checkFile(tab) {
  const field = tab.page.locator('.field.lines').first();
  if ((await field.count()) === 0) return;
  const [text, answers] = [await field.locator('textarea').inputValue(), await tab.outputs()];
  await field.locator('textarea').fill('?');
  const buffer = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  await field.locator('[type=file]').setInputFiles({ name: 'input.txt', mimeType: 'text/plain', buffer });
  await tab.page.waitForFunction(() => document.querySelector('textarea').value !== '?');
  await assertWorked(tab);
  assert.equal(await field.locator('textarea').inputValue(), text);
  assert.deepEqual(await tab.outputs(), answers);
}

/** The boxes of the first of each selector's elements, within the screen. */
const boxesOf = (tab, ...selectors) =>
  tab.page.evaluate(
    (all) => all.map((selector) => document.querySelector(selector)?.getBoundingClientRect().toJSON()),
    selectors,
  );

async function assertAnswerInSight(tab) {
  await tab.page.evaluate(() => scrollTo(0, 0));
  const [{ top, bottom }] = await boxesOf(tab, '.answer :is(.headline, output)');
  assert.ok(Math.min(bottom, top + 40) <= phone.height, `the answer starts ${top} px down`);
}

/** The first step is drawn, with picture, player and line on one screen. It leaves the tables on show. */
async function checkSteps(tab) {
  if (await tab.press('First step')) {
    await tab.drawn();
    await tab.page.evaluate(() => document.querySelector('.stage .picture, .console').scrollIntoView());
    const [picture, console] = await boxesOf(tab, '.stage .picture', '.console');
    assert.ok(console.top >= -1 && console.bottom <= phone.height + 1, 'the player is off the screen');
    assert.ok(!picture || picture.bottom <= console.top + 1, `the picture is ${picture?.height} px tall`);
  }
  await tab.press('Tables');
  await assertWorked(tab);
}

/** A link restores the fields, the step, the view and the answers. */
async function checkLink(tab) {
  const state = () =>
    tab.page.$$eval('.field [name], .scrubber input, output, .choices button', (nodes) =>
      nodes.map((node) => node.ariaPressed ?? (node.type === 'checkbox' ? node.checked : node.value)),
    );
  const before = await state();
  const link = await tab.exported('Copy link');
  await tab.open('#/nowhere');
  await tab.open(link);
  assert.deepEqual(await state(), before);
}

async function checkExports(tab, link) {
  assert.match(await tab.exported('Copy as Markdown'), /Answer/);
  const latex = await tab.exported('Copy as LaTeX');
  assert.equal(/.{0,40}([^\n -~]|textasciicircum|\\\^\{\}).{0,40}/.exec(latex)?.[0], undefined);
  latexExports.set(link, latex);
}

async function checkMode(tab, link, isFirst) {
  await tab.open(link);
  await assertSnippetRuns(tab, await assertWorked(tab));
  await assertAnswerInSight(tab);
  if (isFirst) await tab.assertAccessible();
  await checkExports(tab, link);
  const examples = await otherExamples(tab);
  // What follows computes the same problem again, and tables are much quicker to lay out than lines.
  await checkSteps(tab);
  if (isFirst) await checkLink(tab);
  await checkBadInput(tab);
  await checkFile(tab);
  await checkExamples(tab, examples);
  assert.deepEqual(tab.faults.splice(0), []);
}

test('every page, on a phone', { concurrency: true }, async (context) => {
  const waiting = [...chosenPages];
  async function checkPages(tab) {
    for (let id = waiting.shift(); id !== undefined; id = waiting.shift()) {
      await tab.open(`#/${id}`);
      const manual = await tab.page.locator('.page-head .manual').getAttribute('href');
      assert.ok(existsSync(new URL(`../../web/dist/${manual}`, import.meta.url)), manual);
      const modes = await links(tab, '.modes a');
      for (const [index, link] of (modes.length > 0 ? modes : [`#/${id}`]).entries()) {
        await context.test(link.split('&')[0], () => checkMode(tab, link, index === 0));
      }
    }
  }
  // Colours are shared by all pages, so a tab in each theme takes the next page when it is free.
  await Promise.all(['light', 'dark'].map((theme) => withTab(checkPages, { ...phone, theme })(context)));
});

test("every page's LaTeX compiles", () => {
  assert.ok(latexExports.size >= chosenPages.length);
  assertCompiles(latexExports);
});
