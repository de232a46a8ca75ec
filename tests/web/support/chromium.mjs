import { chromium } from 'playwright-core';
import { findChromium } from '../../../.dev/support/programs.mjs';
import { Tab } from './tab.mjs';

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });

export async function openTab(
  browser,
  siteUrl,
  { width = 1280, height = 900, theme = 'light', offline = false } = {},
) {
  const context = await browser.newContext({
    viewport: { width, height },
    colorScheme: theme,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(30_000);
  // Only the tests of offline use pay for caching the whole site.
  if (!offline) await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
  return new Tab(await context.newPage(), siteUrl);
}
