// The installed package and the playground, in each of the three browser engines.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { serveFolder } from '../package/support/pages.mjs';
import { launchers, waitFor } from '../web/support/engines.mjs';
import { chosenPages } from '../web/support/pages.mjs';
import { serveSite } from '../web/support/server.mjs';
import { assertComputed, assertLongWorkStops } from './support/expected.mjs';
import { computeAndCancel, DEMOS, openLink } from './support/playground.mjs';
import { projectWithFixtures } from './support/project.mjs';

const project = projectWithFixtures();
cpSync(join(project, 'node_modules/seminum/wasm/dist'), join(project, 'dist'), { recursive: true });
writeFileSync(join(project, 'blank.html'), '<!doctype html>');
// It names no encoding, so its script is not read as UTF-8.
writeFileSync(join(project, 'iife.html'), '<!doctype html><body><script src="iife.js"></script>');
const bundle = await rollup({ input: join(project, 'main.js'), plugins: [nodeResolve()] });
await bundle.write({ file: join(project, 'iife.js'), format: 'iife' });

const cdn = await serveFolder(project, { 'Access-Control-Allow-Origin': '*' });
const allowing = (sources) =>
  serveFolder(project, { 'Content-Security-Policy': `script-src 'self' 'wasm-unsafe-eval' ${sources}` });
const [strict, withBlobs, withoutBlobs, playground] = await Promise.all([
  serveFolder(project),
  allowing(`${cdn.url} blob:`),
  allowing(cdn.url),
  serveSite(),
]);
after(() => {
  for (const server of [cdn, strict, withBlobs, withoutBlobs, playground]) server.close();
});

/** These two run in the page. */
async function runCheck(name) {
  const [checks, api, { createPool }] = await Promise.all(
    ['/checks.mjs', '/dist/index.js', '/dist/worker.js'].map((path) => import(path)),
  );
  return name === 'compute' ? checks.compute(api, createPool) : checks[name](createPool);
}

async function usePoolFrom(url) {
  const pool = (await import(url)).createPool({ size: 1 });
  try {
    const before = await pool.totient(36);
    const slow = pool.isPrime('2^44497 - 1', { signal: AbortSignal.timeout(50) });
    return [before, await slow.catch(({ name }) => name), await pool.poly.mul([1, 2], [3, 4])].join(' ');
  } catch (error) {
    return `${error.code} ${error.message}`;
  } finally {
    await pool.close();
  }
}

for (const [name, launch] of Object.entries(launchers)) {
  test(name, async (context) => {
    const browser = await launch();
    context.after(() => browser.close());
    context.diagnostic(browser.version);
    const ask = (check) => browser.evaluate(runCheck, check);

    await browser.visit(`${strict.url}blank.html`);
    await context.test('computes', async () => {
      const traits = { isJavaScriptCore: name === 'WebKit', hasShortBigInts: name !== 'Chromium' };
      assertComputed(await ask('compute'), traits);
    });
    await context.test('stops cancelled and closed work', () => assertLongWorkStops(browser.pid, ask));

    await context.test('both pools work from a CDN, also in a page opened from a file', async () => {
      for (const page of [`${withBlobs.url}blank.html`, pathToFileURL(join(project, 'blank.html')).href]) {
        await browser.visit(page);
        for (const entry of ['worker', 'on-demand-worker']) {
          const outcome = await browser.evaluate(usePoolFrom, `${cdn.url}dist/${entry}.js`);
          assert.equal(outcome, '12 TimeoutError 3,10,8', `${entry} in ${page}`);
        }
      }
    });
    await context.test('a policy that forbids blob: is named', async () => {
      await browser.visit(`${withoutBlobs.url}blank.html`);
      const outcome = await browser.evaluate(usePoolFrom, `${cdn.url}dist/on-demand-worker.js`);
      assert.match(outcome, /^LIMIT_EXCEEDED totient: a worker could not be started .*allow blob:/);
    });

    await context.test("the pool works in Rollup's IIFE output", async () => {
      await browser.visit(`${strict.url}iife.html`);
      const report = await waitFor(browser, () => document.querySelector('output')?.textContent);
      const { pooledProduct, cancelled, afterCancel } = JSON.parse(report);
      assert.deepEqual([pooledProduct, cancelled, afterCancel], ['3,3,1', 'TimeoutError', '7'], report);
    });

    await browser.visit(playground.url);
    for (const demo of Object.keys(DEMOS))
      await context.test(`the ${demo} demo computes and cancels`, () => computeAndCancel(browser, demo));

    // tests/web does this for the other two.
    if (name !== 'WebKit') return;
    await context.test('every page opens on an answer', async () => {
      for (const id of chosenPages) {
        const { outputs, problem } = await openLink(browser, `#/${id}`);
        assert.equal(problem, '', id);
        assert.ok(outputs[0], id);
      }
    });
  });
}
