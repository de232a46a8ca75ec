// node tests/web/screenshot.mjs [--width 1280,375] [--theme light,dark] [--media print] [--press BUTTON]
//   [--out FOLDER] LINK...
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium, openTab } from './support/chromium.mjs';
import { serveSite } from './support/server.mjs';

const { values: options, positionals: links } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', default: '1280' },
    theme: { type: 'string', default: 'light' },
    height: { type: 'string' },
    media: { type: 'string', default: 'screen' },
    press: { type: 'string' },
    out: { type: 'string', default: 'build/screenshots' },
  },
});

mkdirSync(options.out, { recursive: true });
const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
try {
  const tab = await openTab(browser, site.url);
  for (const link of links) {
    await tab.open(`#/${link.replace(/^#?\/?/, '')}`);
    if (options.press) {
      await tab.button(options.press).first().click();
      await tab.page.locator('.progress').waitFor({ state: 'detached' });
    }
    for (const width of options.width.split(',').map(Number)) {
      for (const theme of options.theme.split(',')) {
        await tab.page.emulateMedia({ colorScheme: theme, media: options.media });
        await tab.page.evaluate(() => document.fonts.ready);
        await tab.resize(width);
        const path = join(
          options.out,
          `${link.replace(/\W+/g, '-').slice(0, 60) || 'home'}-${width}-${theme}.png`,
        );
        const clip = options.height && { x: 0, y: 0, width, height: Number(options.height) };
        await tab.page.screenshot({ path, fullPage: true, clip });
        console.log(path);
      }
    }
  }
  for (const fault of tab.faults) console.error(fault);
} finally {
  await browser.close();
  site.close();
}
