import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { explain, factor, gcd, lcg, matrix, poly } from 'seminum';
import { targets } from './bad-input/targets.mjs';
import { fails } from './support.mjs';

/** Runs a module with 128 MB of heap and as much wasm memory, so that a refusal which comes late runs out. */
function runCapped(...parameters) {
  const caps = ['--max-old-space-size=128', '--wasm-max-mem-pages=2048'];
  return spawnSync(process.execPath, [...caps, ...parameters], { encoding: 'utf8', timeout: 600_000 });
}

function cappedOutput(expression) {
  const program = `import { linearRecurrence, matrix, poly } from 'seminum';
    try { console.log(${expression}) } catch (error) { console.log(error.code, error.position) }`;
  const { stdout, stderr } = runCapped('--input-type=module', '--eval', program);
  return (stdout + stderr).trim();
}

test('the table of signatures has every public function', () => {
  const missing = targets.filter(({ signature }) => !signature).map(({ name }) => name);
  assert.deepEqual(missing, []);
});

test('every function refuses bad arguments by name, and ends alike with steps and without', () => {
  const sweep = fileURLToPath(new URL('./bad-input/sweep.mjs', import.meta.url));
  const { status, stdout, stderr } = runCapped(sweep);
  const begun = stdout.trim().split('\n');
  assert.equal(status, 0, `${stderr}\nThe last function begun was ${begun.at(-1)}`);
  assert.equal(begun.length, targets.length);
});

test('powers of polynomials in a text are sized before any is computed', () => {
  assert.equal(cappedOutput("poly.parse('(x+1)^40000 + (x+1)^1000000')"), 'LIMIT_EXCEEDED 20');
  assert.equal(cappedOutput("poly.parse('(x+1)^40000 + (x-1)^40000 + (1-x)^40000')"), 'LIMIT_EXCEEDED 34');
  assert.equal(cappedOutput("poly.mod('2^999').parse('(x+1)^2000000 + (x+1)^9000000')"), 'LIMIT_EXCEEDED 22');
  assert.deepEqual(poly.parse('(x - x + 1)^1000000 + (x - x)^1000000'), [1n]);
  assert.deepEqual(poly.mod(2).parse('(x + 1)^256'), poly.parse('x^256 + 1'));
});

test('short arguments that stand for many long residues are refused', () => {
  const rows = 'Array(100).fill(Array(100).fill(-1))';
  for (const [family, call] of [
    ['poly', 'add(Array(1e4).fill(-1), [])'],
    ['poly', "divRem('x^10000', 'x + 3')"],
    ['poly', 'inverseSeries([-1, -3], 1e4)'],
    ['poly', "seriesRoot(['3', '-1', 'x'], 3, 1e4)"],
    ['poly', "pow([3], '2^1000000')"],
    ['matrix', `transpose(${rows})`],
    ['matrix', `det(${rows})`],
    ['matrix', `det(JSON.stringify(${rows}))`],
  ])
    assert.equal(cappedOutput(`${family}.mod('2^1000000 + 1').${call}`), 'LIMIT_EXCEEDED undefined', call);
  const jump = "linearRecurrence(Array(1e4).fill(-1), Array(1e4).fill(-1), 0, { modulus: '2^1000000' })";
  assert.equal(cappedOutput(jump), 'LIMIT_EXCEEDED undefined');
});

test('a long exponent is refused where it would repeat long products', () => {
  const shear = '1 1; 0 1';
  assert.equal(matrix.pow(shear, '2^2000')[0][1], 2n ** 2000n);
  fails(() => matrix.pow(shear, '2^(2^24)'), 'LIMIT_EXCEEDED', /too long/);
  assert.deepEqual(poly.pow([-1], '2^(2^26) + 1'), [-1n]);
  assert.deepEqual(poly.mod(8).pow([2], 3), []);
  assert.equal(poly.rational.pow(['-2/3'], 3).join(), '-8/27');
});

test('the zeros of a sparse polynomial are one object, to spare the JavaScript heap', () => {
  const f = poly.rational.parse('x^3 + 1');
  assert.equal(f.join(), '1,0,0,1');
  assert.equal(f[1], f[2]);
});

test('a generator refuses a bad state and keeps its own', () => {
  const generator = lcg('minstd_rand0');
  for (const state of [undefined, Number.NaN, 0.5, '', []])
    fails(() => Object.assign(generator, { state }), 'INVALID_INPUT', /^lcg\.state: (in )?state/);
  assert.equal(generator.next(), 16807n);
});

test('a progress callback may throw anything, or call the library', () => {
  const [p, q] = [10000000000037n, 1000000000000037n];
  const expected = [p, q].map((prime) => ({ prime, exponent: 1 }));
  for (const run of [factor, (n, options) => explain.factor(n, options).result]) {
    for (const thrown of [undefined, new RangeError('mine')]) {
      const onProgress = () => {
        throw thrown;
      };
      assert.throws(
        () => run(p * q, { onProgress }),
        (error) => error === thrown,
      );
    }
    let reports = 0;
    const onProgress = () => {
      reports++;
      assert.deepEqual(factor(p * q, { onProgress: () => gcd('2^9999', 6) }), expected);
      fails(() => factor(0), 'INVALID_INPUT');
      assert.equal(poly.parse('x^100000').length, 100001);
    };
    assert.deepEqual(run(p * q, { onProgress }), expected);
    assert.ok(reports > 0);
  }
});
