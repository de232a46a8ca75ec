import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { discreteLog, explain, formatSteps, modPow, nextPrime } from 'seminum';
import { createPool } from 'seminum/worker';
import { gp } from './pari.mjs';
import { fails, seeded } from './support.mjs';

const pool = createPool({ size: 1 });
after(() => pool.close());

const ALGORITHMS = ['auto', 'baby-giant', 'rho', 'pohlig-hellman', 'index-calculus'];
const SAFE_64 = 14628586243697112419n;
const SAFE_80 = 1191341073986076433198139n;
const SAFE_110 = 1105588617997737835121582205176423n;

test('small logarithms, with every algorithm', () => {
  for (const algorithm of ALGORITHMS) {
    assert.equal(discreteLog(5, 2, 11, { algorithm }), 4n);
    assert.equal(discreteLog('-1', '2', '10^2 + 1', { algorithm }), 50n);
    assert.equal(discreteLog(5, 3, 8, { algorithm }), null);
    assert.equal(discreteLog(0, 6, 72, { algorithm }), 3n);
    assert.equal(discreteLog(1, 0, 9, { algorithm }), 0n);
    assert.equal(discreteLog(7, 4, 1, { algorithm }), 0n);
  }
});

test('logarithms modulo primes and their powers agree with PARI', () => {
  const random = seeded(14);
  const cases = [[random.bits(63), 2n, SAFE_64]];
  for (let bits = 18; bits <= 72; bits += 3) {
    const p = nextPrime(random.bits(bits));
    const m = bits < 40 ? p ** 3n : p;
    const base = 2n + random.bits(bits - 2);
    cases.push([modPow(base, random.bits(3 * bits), m), base, m], [random.bits(bits - 1), base, m]);
  }
  const script = cases.map(
    ([a, base, m]) =>
      `g = Mod(${base}, ${m}); n = znorder(g); print(if(Mod(${a}, ${m})^n == 1, znlog(${a}, g, n), "null"))`,
  );
  const expected = gp(script.join('\n')).split('\n');
  assert.ok(expected.includes('null'));
  assert.deepEqual(
    cases.map((numbers) => `${discreteLog(...numbers)}`),
    expected,
  );
});

test('index calculus modulo an 80-bit safe prime', () => {
  const x = (SAFE_80 * 5n) / 7n;
  assert.equal(discreteLog(modPow(2, x, SAFE_80), 2, SAFE_80), x);
});

test('a long prime is no obstacle when the order of the base is smooth', () => {
  const m = 2n ** 127n - 1n;
  assert.equal(discreteLog(modPow(43, 10n ** 37n, m), 43, m), 10n ** 37n);
});

test('what is out of reach is refused with the reason, and time runs out', () => {
  fails(() => discreteLog(3, 2, 0), 'INVALID_INPUT', /^discreteLog: .*modulus/);
  fails(() => discreteLog(3, 2, 7, { algorithm: 'pollard' }), 'INVALID_INPUT', /"index-calculus"/);
  fails(() => discreteLog(9, 4, SAFE_80, { algorithm: 'rho' }), 'LIMIT_EXCEEDED', /index calculus can do it/);
  fails(() => discreteLog(9, 4, '10^100 + 267'), 'LIMIT_EXCEEDED', /order of the base/);
  fails(() => discreteLog(9, 4, SAFE_110, { timeoutMs: 20 }), 'TIMEOUT');
  const stop = new Error('stop');
  const onProgress = ({ stage }) => {
    if (stage === 'relations') throw stop;
  };
  assert.throws(() => discreteLog(9, 4, SAFE_110, { onProgress }), stop);
  assert.equal(discreteLog(5, 2, 11), 4n);
});

test('the steps name their numbers, and can be printed', () => {
  const steps = explain.discreteLog(55, 2, 101);
  assert.equal(steps.result, 37n);
  assert.deepEqual(steps.counts, { babySteps: 10, giantSteps: 4 });
  assert.deepEqual(steps.tables[1].rows.at(-1), [3n, 27n, 7n, 37n]);
  assert.match(formatSteps(steps, 'text'), /Baby steps: 2\^j modulo 101/);
});

test('the pool reports progress, and cancels', async () => {
  const controller = new AbortController();
  const onProgress = ({ stage, fraction }) => {
    if (stage === 'relations' && fraction >= 0) controller.abort();
  };
  await assert.rejects(pool.discreteLog(9, 4, SAFE_110, { signal: controller.signal, onProgress }), {
    name: 'AbortError',
  });
  assert.equal(await pool.discreteLog(5, 2, 11, { algorithm: 'rho' }), 4n);
  assert.equal((await pool.explain.discreteLog(5, 2, 11)).result, 4n);
});
