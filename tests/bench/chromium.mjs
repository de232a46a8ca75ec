import { createServer } from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { fromRoot } from '../../wasm/scripts/support/paths.mjs';
import { findChromium } from '../../wasm/scripts/support/programs.mjs';

/** Native peers and Node's modules are only reached by rows that a browser skips. */
const withoutNode = {
  name: 'without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:|\/native\.mjs$/ }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = {};' }));
  },
};

async function bundleRows(files) {
  const contents = `
    import { compare } from './measure.mjs';
    ${files.map((file, index) => `import rows${index} from './rows/${file}';`).join('\n')}
    const rows = [${files.map((_, index) => `...rows${index}`)}];
    globalThis.compareRow = (name) => compare(rows.find((row) => row.name === name));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fromRoot('tests/bench') },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [withoutNode],
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Runs rows by name, each in a fresh page. */
export async function openChromium(files) {
  const script = await bundleRows(files);
  const server = createServer((request, response) => {
    const isScript = request.url === '/rows.js';
    response.writeHead(200, {
      'content-type': isScript ? 'text/javascript' : 'text/html',
      // An isolated page gets the precise clock.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(isScript ? script : '<!doctype html><script type="module" src="/rows.js"></script>');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({ executablePath: findChromium() });
  return {
    version: browser.version(),
    async compare(name) {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      const measured = await page.evaluate((row) => globalThis.compareRow(row), name);
      await page.close();
      return measured;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
