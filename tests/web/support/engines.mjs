// The three browser engines behind one small interface.
import { launchChromium, launchFirefox } from '../../package/support/pages.mjs';
import { launchWebKit } from './webkit.mjs';

/**
 * @typedef {object} Browser
 * @property {string} version
 * @property {number} pid of the process from which all its others descend
 * @property {(url: string) => Promise<unknown>} visit
 * @property {(action: Function, ...args: unknown[]) => Promise<any>} evaluate in the page; values cross as JSON
 * @property {() => Promise<void>} close
 */

/** @returns {Promise<Browser>} */
async function drive(browser) {
  const page = await browser.newPage();
  return {
    version: (await browser.version()).split('/').at(-1),
    pid: browser.process().pid,
    visit: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (action, ...args) => page.evaluate(action, ...args),
    close: () => browser.close(),
  };
}

export const launchers = {
  Chromium: () => launchChromium().then(drive),
  Firefox: () => launchFirefox().then(drive),
  WebKit: launchWebKit,
};

/** Evaluates `action` until it gives something. */
export async function waitFor(browser, action, ...args) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; ) {
    const value = await browser.evaluate(action, ...args);
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`gave up waiting for ${action} with ${JSON.stringify(args)}`);
}
