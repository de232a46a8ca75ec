// A subject that is not imported is not downloaded, and one that is has all that it needs.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import * as vite from 'vite';
import webpack from 'webpack';
import { subjects } from '../../wasm/scripts/package/layout.mjs';
import { targets } from '../js/bad-input/targets.mjs';
import { goodValue } from '../js/bad-input/trials.mjs';
import { packTarball, projectWith } from './support/consumer.mjs';
import { bundleOf, DOWNLOADS, kilobytesOf, moduleWith } from './support/downloads.mjs';

const project = projectWith(packTarball());

function saved(name, source) {
  writeFileSync(join(project, name), source);
  return join(project, name);
}

for (const { names, most } of DOWNLOADS) {
  test(`${names?.join(', ') ?? 'everything'}: at most ${most} kB`, (context) => {
    const size = kilobytesOf(bundleOf(moduleWith(names), project));
    context.diagnostic(`${size} kB`);
    assert.ok(size <= most, `${size} kB`);
  });
}

test('two subjects cost less than their sum by at least the core', () => {
  const [core, first, second, both] = [['gcd'], ['factor'], ['poly'], ['factor', 'poly']].map((names) =>
    kilobytesOf(bundleOf(moduleWith(names), project)),
  );
  assert.ok(both <= first + second - core, `${both} kB`);
});

test('Vite and webpack leave out the other subjects too', async () => {
  const [{ names, most }] = DOWNLOADS;
  const entry = saved('small.mjs', `import { ${names} } from 'seminum'; console.log(${names});`);
  const build = { write: false, rolldownOptions: { input: entry } };
  const [byVite] = (await vite.build({ root: project, logLevel: 'error', build })).output;
  await promisify(webpack)({ mode: 'production', context: project, entry, output: { path: project } });
  for (const script of [byVite.code, readFileSync(join(project, 'main.js'))]) {
    // Their minifiers differ a little from esbuild's. The next subject would add a tenth or more.
    assert.ok(kilobytesOf(script) < 1.05 * most, `${kilobytesOf(script)} kB`);
  }
});

/** As text, since a bundle has its own `Rational`. */
function outcome(run, values) {
  try {
    return JSON.stringify(run(...values), (_, item) => (typeof item === 'bigint' ? `${item}` : item));
  } catch (error) {
    return error.message;
  }
}

// Each bundle has an engine of its own, in which no other subject has been started.
for (const subject of subjects) {
  test(`a bundle of ${subject} alone runs each of its functions`, async () => {
    const file = join(project, `node_modules/seminum/wasm/dist/subjects/${subject}.js`);
    const bundle = saved(`${subject}.mjs`, bundleOf(`export * from ${JSON.stringify(file)};`, project));
    const library = await import(pathToFileURL(bundle));
    const own = targets.filter(({ name }) => !/#|\(/.test(name) && name.split('.')[0] in library);
    assert.ok(own.length > 0);
    for (const { name, signature, run } of own) {
      // Text keeps a call off the quick paths, which need no wasm.
      const values = signature.map((argument) =>
        argument.kind === 'int' && argument.good ? `${argument.good}` : goodValue(argument),
      );
      const bundled = name.split('.').reduce((owner, key) => owner[key], library);
      assert.equal(outcome(bundled, values), outcome(run, values), name);
    }
  });
}
