// Links are released. Each file in links/ lists some, with answers that they must give for ever, so add to
// those lists and never edit a link. An answer is the whole text of one <output>, or a pattern for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';
import { chosenPages } from './support/pages.mjs';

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
          for (const answer of answers) {
            const matches = (output) => (answer instanceof RegExp ? answer.test(output) : output === answer);
            assert.ok(outputs.some(matches), `${link} gives ${JSON.stringify(outputs)}, without ${answer}`);
          }
        }
      });
    }
  }),
);
