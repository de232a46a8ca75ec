// Serves a folder under a strict Content Security Policy, and reads what the page in it reports.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { findChromium, findFirefox } from '../../../.dev/support/programs.mjs';

export const strictPolicy = {
  'Content-Security-Policy': "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'",
};

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

export const launchChromium = () =>
  puppeteer.launch({
    executablePath: findChromium(),
    // Chromium's sandbox refuses to start as root.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    timeout: 120_000,
  });

export const launchFirefox = () =>
  puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 });

/** The JSON that the page at `url` puts in its <output>. */
export async function reportAt(browser, url) {
  const page = await browser.newPage();
  try {
    const crashed = new Promise((_, reject) => {
      // The page tries eval on purpose, and Firefox reports that even though it is caught.
      page.on('pageerror', (error) => /blocked a JavaScript eval/.test(error.message) || reject(error));
    });
    const shown = page
      .goto(url, { timeout: 120_000 })
      .then(() => page.waitForSelector('output', { timeout: 120_000 }));
    await Promise.race([shown, crashed]);
    return JSON.parse(await page.$eval('output', (output) => output.textContent));
  } finally {
    await page.close();
  }
}

/** Each server is an origin of its own. */
export async function serveFolder(folder, headers = strictPolicy) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const content = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, {
      ...headers,
      'Content-Type': TYPES[extname(pathname)] ?? 'text/plain',
    });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function reportFrom(browser, folder) {
  const server = await serveFolder(folder);
  try {
    return await reportAt(browser, `${server.url}index.html`);
  } finally {
    server.close();
  }
}
