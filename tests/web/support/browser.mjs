import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium, openTab } from './chromium.mjs';
import { serveSite } from './server.mjs';

/**
 * Starts the site and Chromium for one test file. `withTab(body, options)` makes a test function that is given a
 * fresh tab, and that fails on any uncaught error, console error or outside request.
 */
export async function usePlayground() {
  const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  after(async () => {
    await browser.close();
    site.close();
  });
  const withTab = (body, options) => async (context) => {
    const tab = await openTab(browser, site.url, options);
    try {
      await body(tab, context);
      assert.deepEqual(tab.faults, []);
    } finally {
      await tab.page.context().close();
    }
  };
  return { withTab, browser, site };
}
