// What holds for every page and mode. A new folder in web/src/pages is covered with no change here.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';
import { chosenPages } from './support/pages.mjs';
import { runSnippet } from './support/snippet.mjs';

const { withTab } = await usePlayground();
const markup = '"><img src=x onerror=alert(1)><b id=planted>$';

const links = (tab, selector) => tab.page.$$eval(selector, (anchors) => anchors.map((anchor) => anchor.hash));

async function assertWorked(tab) {
  const where = tab.page.url();
  assert.equal(await tab.settled(), 'done', `${where}: ${await tab.problem()}`);
  const outputs = await tab.outputs();
  assert.ok(outputs.length > 0 && outputs[0] !== '', `${where} has no answer`);
  const flaws = await tab.page.$eval('main', (main) => [
    ...[...main.querySelectorAll('.katex-error')].map((node) => node.title),
    ...(main.innerHTML.match(/.{0,40}(\bNaN\b|>undefined<|\[object ).{0,40}/g) ?? []),
  ]);
  assert.deepEqual(flaws, [], where);
  await tab.assertFitsWidth();
}

async function assertSnippetRuns(tab) {
  const shown = await tab.page.locator('.snippet pre').textContent();
  const source = shown.length < 20_000 ? shown : await tab.copy('Copy code');
  assert.match(source, /from 'seminum/);
  const printed = await runSnippet(source);
  assert.notEqual(printed, '', `this snippet prints nothing:\n${source}`);
  const [first] = await tab.outputs();
  if (/^-?\d{1,60}$/.test(first))
    assert.ok(printed.includes(first), `this snippet does not print ${first}:\n${source}`);
}

async function checkExamples(tab) {
  const quick = await links(tab, '.examples a:not([data-slow=true])');
  const slow = await links(tab, '.examples a[data-slow=true]');
  assert.ok(quick.length + slow.length >= 2, 'a page has a few examples');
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
    await assertWorked(tab);
    await assertSnippetRuns(tab);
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

/** The first step too is drawn, and a link made there restores fields, step and answers. */
async function checkLink(tab) {
  if (await tab.button('First step').count()) await tab.button('First step').click();
  await assertWorked(tab);
  const state = () =>
    tab.page.$$eval('.field [name], .scrubber input, output', (nodes) =>
      nodes.map((node) => (node.type === 'checkbox' ? node.checked : node.value)),
    );
  const before = await state();
  const link = await tab.copy('Copy link');
  await tab.open('#/nowhere');
  await tab.open(link);
  assert.deepEqual(await state(), before);
}

async function checkMode(tab, link, colorScheme) {
  await tab.page.emulateMedia({ colorScheme });
  await tab.open(link);
  await assertWorked(tab);
  await assertSnippetRuns(tab);
  await tab.assertAccessible();
  assert.match(await tab.copy('Copy as Markdown'), /Answer/);
  await checkBadInput(tab);
  await checkFile(tab);
  await checkExamples(tab);
  await checkLink(tab);
  assert.deepEqual(tab.faults.splice(0), []);
}

test(
  'every page, on a phone',
  withTab(
    async (tab, context) => {
      let checked = 0;
      for (const id of chosenPages) {
        await tab.open(`#/${id}`);
        const modes = await links(tab, '.modes a');
        for (const link of modes.length > 0 ? modes : [`#/${id}`]) {
          // Colours are shared by all pages, so the modes take turns in the two themes.
          checked += 1;
          await context.test(link.split('&')[0], () =>
            checkMode(tab, link, checked % 2 === 0 ? 'dark' : 'light'),
          );
        }
      }
    },
    { width: 375 },
  ),
);
