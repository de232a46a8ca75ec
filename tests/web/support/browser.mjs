import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium, openTab } from './chromium.mjs';
import { serveSite } from './server.mjs';

/**
 * Starts the site and Chromium for one test file. `withTab(body, options)` makes a test function that is given a
 * tab, and that fails on any uncaught error, console error or outside request. Starting the library takes most of a
 * short test, so tests share one tab; one with `options` gets a fresh tab.
 */
export async function usePlayground() {
  const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  after(async () => {
    await browser.close();
    site.close();
  });
  let shared;
  const withTab = (body, options) => async (context) => {
    const tab = (!options && shared) || (await openTab(browser, site.url, options));
    // A test that fails leaves its tab in an unknown state.
    if (tab === shared) shared = undefined;
    try {
      await body(tab, context);
      assert.deepEqual(tab.faults, []);
      if (!options) {
        await tab.open('#/nowhere');
        shared = tab;
      }
    } finally {
      if (tab !== shared) await tab.page.context().close();
    }
  };
  return { withTab, browser, site };
}
