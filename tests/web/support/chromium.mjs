import { chromium } from 'playwright-core';
import { findChromium } from '../../../.dev/support/programs.mjs';
import { Tab } from './tab.mjs';

// Chromium reads only the last --disable-features, so Playwright's own list, which keeps it off the network, is repeated.
const offInPlaywright = `AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades
  HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter PaintHolding
  SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning
  AvoidCorsURLLoaderRestartOnRedirect TcpPortRandomizationWin OptimizationHints
  NetworkTimeServiceQuerying AimEnabled PreconnectToSearch msForceBrowserSignIn
  msEdgeUpdateLaunchServicesPreferredVersion`;
// Every new tab would otherwise start a process for the address bar's popups, and a spare one: a third of its cost.
const offForSpeed =
  'WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup SpareRendererForSitePerProcess';
const features = `${offInPlaywright} ${offForSpeed}`.split(/\s+/);

export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${features}`],
  });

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
