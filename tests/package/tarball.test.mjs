import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { root } from '../../.dev/support/paths.mjs';
import { packageProgram } from '../../.dev/support/run.mjs';
import { execute, packTarball, projectWith, runModule } from './support/consumer.mjs';

const tarball = packTarball();
const project = projectWith(tarball, 'node');
const installed = join(project, 'node_modules/seminum');

test('import and require share one Rational and one SeminumError', () => {
  assert.equal(execute(project, process.execPath, 'one-copy.mjs'), 'one copy');
});

test('it has no dependency, install script or source to compile', () => {
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const field of ['dependencies', 'peerDependencies', 'optionalDependencies'])
    assert.ok(!(field in manifest));
  for (const script of ['preinstall', 'install', 'postinstall']) assert.ok(!(script in manifest.scripts));
  assert.deepEqual(readdirSync(join(installed, 'wasm')), ['dist']);
  assert.ok(!existsSync(join(installed, 'core')));
});

test('it multiplies two polynomials of a million terms', () => {
  const program = `
    import { poly } from 'seminum';
    const m = 998244353n;
    const random = (step) => Uint32Array.from({ length: 1e6 }, (_, i) => (Math.imul(i * i, step) >>> 0) % Number(m));
    const [f, g] = [random(2654435761), random(40503)];
    const product = poly.mod(m).convolve(f, g);
    const at = (terms) => terms.reduceRight((sum, term) => (sum * 12345n + BigInt(term)) % m, 0n);
    console.log(product.length, at(product) === (at(f) * at(g)) % m);`;
  assert.equal(runModule(project, program), '1999999 true');
});

test('its wasm multiplies with SIMD instructions', () => {
  const file = readFileSync(join(installed, 'wasm/dist/seminum.wasm'));
  // Three given bytes occur by chance less than once in a file of this size.
  const opcodes = { 'i32x4.mul': '\xfd\xb5\x01', 'f64x2.mul': '\xfd\xf2\x01' };
  for (const [name, opcode] of Object.entries(opcodes)) {
    assert.ok(file.toString('latin1').split(opcode).length > 10, name);
  }
});

test('a bundle for Node keeps its pool', () => {
  const contents = "require('seminum/worker').createPool().gcd(91, 35).then(console.log)";
  const outfile = join(project, 'bundle.cjs');
  buildSync({ stdin: { contents, resolveDir: project }, bundle: true, platform: 'node', outfile });
  assert.equal(execute(project, process.execPath, outfile), '7n');
});

test('publint is clean', () => {
  assert.match(execute(root, packageProgram('publint'), 'run', '--strict', tarball), /All good/);
});

test('@arethetypeswrong/cli is clean', () => {
  const report = execute(root, packageProgram('attw'), tarball, '--exclude-entrypoints', 'seminum.wasm');
  assert.match(report, /No problems found/);
});
