// A page fetches the wasm of the subjects that it uses, and the rest only afterwards, for use offline.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium, openTab } from './support/chromium.mjs';
import { readBuilt, serveSite } from './support/server.mjs';

const browser = await launchChromium();
after(() => browser.close());

/** The parts that the host has served by the time that the answers stand. Each is served late, as by a slow line. */
async function partsFor(link, context) {
  const served = new Set();
  const site = await serveSite(async (name) => {
    const part = /^assets\/part-([a-z_]+)-/.exec(name)?.[1];
    if (part) served.add(part);
    if (part) await new Promise((resolve) => setTimeout(resolve, 100));
    return readBuilt(name);
  });
  context.after(site.close);
  const tab = await openTab(browser, site.url, { offline: true });
  // Held back, so that only a registration that comes too early can be seen.
  await tab.page.addInitScript(() => {
    navigator.serviceWorker.register = () => {
      globalThis.unanswered = document.querySelectorAll('[data-state=working]').length;
      return new Promise(() => {});
    };
  });
  assert.equal(await tab.open(link), 'done');
  await tab.page.waitForFunction(() => globalThis.unanswered !== undefined);
  assert.equal(await tab.page.evaluate(() => globalThis.unanswered), 0);
  served.delete('integers');
  return [...served].sort();
}

test('the home page answers with the code of its three subjects', async (context) => {
  assert.deepEqual(await partsFor('#/', context), ['lcg', 'poly', 'steps_integers', 'steps_poly']);
});

test('the gcd page needs only the core and its steps', async (context) => {
  assert.deepEqual(await partsFor('#/gcd', context), ['steps_integers']);
});
