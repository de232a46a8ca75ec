import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { launchChromium } from '../web/support/chromium.mjs';
import { launchers } from '../web/support/engines.mjs';

/** Native peers and Node's modules are only reached by rows that a browser skips. */
const forBrowser = {
  name: 'for-browser',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:|\/native\.mjs$/ }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = {};' }));
    // The pool finds its worker's file beside its own, so it is served as it is.
    bundler.onResolve({ filter: /^seminum\/worker$/ }, () => ({ path: '/dist/worker.js', external: true }));
  },
};

/** One minified ES module with all that the source imports. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fromRoot('tests/bench') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [forBrowser],
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** The browser's own processes are busy for a moment after a page opens. */
const settle = () => sleep(500);

async function servePage(scripts) {
  const server = createServer(({ url }, response) => {
    const script = url.startsWith('/dist/') ? readFileSync(fromRoot('wasm', url)) : scripts[url];
    response.writeHead(200, {
      'content-type': script ? 'text/javascript' : 'text/html',
      // An isolated page gets the precise clock.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(script ?? '<!doctype html>');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

/** `scripts` are the texts of modules by path. `evaluate` runs a function in a fresh page that can import them. */
export async function openChromium(scripts) {
  const server = await servePage(scripts);
  const browser = await launchChromium();
  return {
    version: browser.version(),
    async evaluate(action, argument) {
      const page = await browser.newPage();
      await page.goto(server.url);
      await settle();
      const result = await page.evaluate(action, argument);
      await page.close();
      return result;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** The same for `Firefox` or `WebKit`, whose caches outlast a page. */
export async function openOtherBrowser(name, scripts) {
  const server = await servePage(scripts);
  const browser = await launchers[name]();
  return {
    version: browser.version,
    async evaluate(action, argument) {
      await browser.visit(server.url);
      await settle();
      return browser.evaluate(action, argument);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
