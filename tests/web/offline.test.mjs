import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium, openTab } from './support/chromium.mjs';
import { readBuilt, serveSite } from './support/server.mjs';

const browser = await launchChromium();
after(() => browser.close());

async function visit(site) {
  const tab = await openTab(browser, site.url, { offline: true });
  await tab.open('#/gcd');
  await tab.page.waitForFunction(() => navigator.serviceWorker.controller);
  return tab;
}

test('after one visit, a page never opened works with the host gone', async (context) => {
  const site = await serveSite();
  context.after(site.close);
  const tab = await visit(site);
  site.close();
  const session = await tab.page.context().newCDPSession(tab.page);
  await session.send('Network.clearBrowserCache');
  await tab.page.goto('about:blank');
  assert.equal(await tab.open('#/sliderule?a=2&b=3.5'), 'done');
  assert.equal(await tab.answer('Exact product'), '7');
  assert.deepEqual(tab.faults, []);
});

test('an open tab hears of a new release, and a reload shows it', async (context) => {
  let released = false;
  // The next release is this one with another title, and with every script renamed as new content would rename it.
  const site = await serveSite(async (name) => {
    if (!released || !/\.(js|html)$/.test(name)) return readBuilt(name);
    const text = String(await readBuilt(name.replace('.next.js', '.js')));
    return text
      .replace(/(-[\w-]{8})\.js/g, '$1.next.js')
      .replace('Gcd and inverse', 'Next release')
      .replace(/^(const RELEASE = \{"id":")/, '$1next');
  });
  context.after(site.close);
  const tab = await visit(site);
  assert.equal(await tab.button('Reload').count(), 0);

  released = true;
  await tab.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await tab.button('Reload').click();
  await tab.page.getByRole('heading', { name: 'Next release' }).waitFor();

  site.close();
  await tab.page.reload();
  assert.equal(await tab.settled(), 'done');
  assert.equal(await tab.page.locator('h1').textContent(), 'Next release');
});
