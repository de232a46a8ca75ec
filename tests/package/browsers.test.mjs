// One page, built in every usual way with no configuration, in real browsers under a strict policy.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { packTarball, projectWith } from './support/consumer.mjs';
import { launchChromium, launchFirefox, reportAt, reportFrom, strictPolicy } from './support/pages.mjs';

const project = projectWith(packTarball(), 'app');
const [html, script] = ['index.html', 'main.js'].map((name) => readFileSync(join(project, name), 'utf8'));
const chromium = await launchChromium();
after(() => chromium.close());

const expected = {
  evalIsForbidden: 'EvalError',
  gcd: '7',
  integersCrossWhole: true,
  error: 'NOT_INVERTIBLE',
  pooledProduct: '3,3,1',
  pooledRational: true,
  pooledError: 'NOT_INVERTIBLE',
  cancelled: 'TimeoutError',
  afterCancel: '7',
  hugeResult: 'none',
  pooledHugeResult: 'none',
  largestFirefoxResult: true,
};

/** A folder that holds the page, and awaits its main.js. */
function site(name, { classic = false } = {}) {
  const folder = join(project, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), classic ? html.replace('type="module"', 'defer') : html);
  return folder;
}

function plainSite(name, source) {
  const folder = site(name);
  const dist = './seminum/wasm/dist';
  cpSync(join(project, 'node_modules/seminum'), join(folder, 'seminum'), { recursive: true });
  const byPath = (_, entry = 'index') => `'${dist}/${entry}.js'`;
  writeFileSync(join(folder, 'main.js'), source.replace(/'seminum(?:\/(\w+))?'/g, byPath));
  return folder;
}

function esbuildSite(name, format) {
  const outdir = site(name, { classic: !format });
  const { warnings } = esbuild.buildSync({
    entryPoints: [join(project, 'main.js')],
    bundle: true,
    format,
    outdir,
  });
  assert.deepEqual(warnings, []);
  return outdir;
}

test('a plain <script type="module">', async () => {
  assert.deepEqual(await reportFrom(chromium, plainSite('plain', script)), expected);
});

test('vite build', async () => {
  await vite.build({ root: project, logLevel: 'error' });
  assert.deepEqual(await reportFrom(chromium, join(project, 'dist')), expected);
});

test('vite dev', async (context) => {
  const server = await vite.createServer({
    root: project,
    logLevel: 'error',
    server: { headers: strictPolicy },
  });
  context.after(() => server.close());
  await server.listen();
  assert.deepEqual(await reportAt(chromium, server.resolvedUrls.local[0]), expected);
});

test('webpack', async () => {
  const path = site('webpack', { classic: true });
  const stats = await promisify(webpack)({
    mode: 'production',
    context: project,
    entry: './main.js',
    output: { path },
  });
  const { errors, warnings } = stats.toJson();
  assert.deepEqual(
    [...errors, ...warnings.filter(({ message }) => !/size limit|performance/.test(message))],
    [],
  );
  assert.deepEqual(await reportFrom(chromium, path), expected);
});

for (const format of [undefined, 'esm']) {
  test(`esbuild, ${format ?? 'default'} format`, async () => {
    assert.deepEqual(await reportFrom(chromium, esbuildSite(`esbuild-${format}`, format)), expected);
  });
}

test('seminum/external fetches seminum.wasm', async () => {
  const source = `import { gcd, init } from 'seminum/external';
    await init('./seminum/wasm/dist/seminum.wasm');
    document.body.appendChild(document.createElement('output')).textContent = gcd(91, 35);`;
  assert.equal(await reportFrom(chromium, plainSite('external', source)), 7);
});

test('Firefox, whose bigint ends at 2^20 bits', async (context) => {
  const firefox = await launchFirefox();
  context.after(() => firefox.close());
  const limited = { ...expected, hugeResult: 'LIMIT_EXCEEDED', pooledHugeResult: 'LIMIT_EXCEEDED' };
  assert.deepEqual(await reportFrom(firefox, plainSite('firefox-plain', script)), limited);
  assert.deepEqual(await reportFrom(firefox, esbuildSite('firefox-esbuild')), limited);
});
