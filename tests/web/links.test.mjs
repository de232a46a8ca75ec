// Links are released. Each file in links/ lists some, with answers that they must give for ever, so add to
// those lists and never edit a link. An answer is the whole text of one <output>, or a pattern for it.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';
import { allPages, chosenPages } from './support/pages.mjs';
import { importSource, sourceUrl } from './support/source.mjs';

const { withTab } = await usePlayground();

test(
  'released links give their answers',
  withTab(async (tab, context) => {
    for (const id of chosenPages) {
      await context.test(id, async () => {
        const { default: links } = await import(`./links/${id}.mjs`);
        assert.ok(links.length > 0);
        for (const [link, answers] of links) {
          assert.equal(await tab.open(link), 'done', `${link}: ${await tab.problem()}`);
          assert.equal(await tab.page.locator('main > .notice').count(), 0, link);
          const outputs = await tab.outputs();
          await tab.assertFitsWidth();
          for (const answer of answers) {
            const matches = (output) => (answer instanceof RegExp ? answer.test(output) : output === answer);
            assert.ok(outputs.some(matches), `${link} gives ${JSON.stringify(outputs)}, without ${answer}`);
          }
        }
      });
    }
  }),
);

async function lessonsOf(id) {
  const path = `pages/${id}/lessons.ts`;
  return existsSync(sourceUrl(path)) ? (await importSource(path)).default : [];
}

test(
  'the Lessons page lists every lesson',
  withTab(async (tab) => {
    const lessons = (await Promise.all(allPages.map(lessonsOf))).flat();
    await tab.open('#/lessons');
    const listed = await tab.page.$$eval('.lessons a', (links) =>
      links.map((link) => link.getAttribute('href')),
    );
    assert.deepEqual(listed.sort(), lessons.map(({ link }) => `#/${link}`).sort());
    assert.equal(await tab.page.locator('.katex-error').count(), 0);
    await tab.assertAccessible();
  }),
);

test(
  'every lesson shows what it promises',
  withTab(async (tab, context) => {
    for (const { title, link, shows } of (await Promise.all(chosenPages.map(lessonsOf))).flat()) {
      await context.test(title, async () => {
        assert.equal(await tab.open(`#/${link}`), 'done', link);
        assert.equal(await tab.page.locator('main > .notice, .katex-error').count(), 0, link);
        await tab.assertFitsWidth();
        assert.ok(shows.length > 0);
        const shown = [...(await tab.outputs()), ...(await tab.stepLines())];
        const missing = () => shows.filter((text) => !shown.some((line) => line.includes(text)));
        // Lines past the first sheet, or past the link's own step, are in the export.
        if (missing().length > 0) {
          const [, working = ''] =
            /^Working\n(.*?)(\n\n|$(?!\n))/ms.exec(await tab.exported('Copy as Text')) ?? [];
          shown.push(...working.split('\n').map((line) => line.split('  # ')[0]));
        }
        assert.deepEqual(missing(), [], `${link} shows:\n${shown.join('\n').slice(0, 2000)}`);
      });
    }
  }),
);
