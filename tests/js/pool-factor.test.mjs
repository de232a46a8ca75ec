import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { factor, nextPrime, SeminumError } from 'seminum';
import { createPool } from 'seminum/worker';
import { seeded } from './support.mjs';

const pool = createPool({ size: 2 });
after(() => pool.close());

const random = seeded(52);
const randomPrime = (bits) => nextPrime(random.bits(bits));

async function factorWithStages(n, effort) {
  const reports = [];
  const factors = await pool.factor(n, { effort, onProgress: (progress) => reports.push(progress) });
  assert.ok(reports.every(({ fraction, bits }) => fraction >= 0 && fraction <= 1 && bits > 0));
  return [factors, new Set(reports.map(({ stage }) => stage))];
}

test('workers share the sieve', async () => {
  const [p, q] = [randomPrime(88), randomPrime(91)];
  const [factors, stages] = await factorWithStages(9n * p * q);
  assert.deepEqual(factors, [
    { prime: 3n, exponent: 2 },
    { prime: p, exponent: 1 },
    { prime: q, exponent: 1 },
  ]);
  assert.ok(stages.has('quadratic sieve'));
});

test('workers share the curves, with the result of one thread', async () => {
  const n = randomPrime(38) ** 2n * randomPrime(42) * randomPrime(300);
  const [factors, stages] = await factorWithStages(n);
  assert.deepEqual(factors, factor(n));
  assert.ok(stages.has('elliptic curves'));
  assert.deepEqual(await pool.factor('2^64+1'), factor('2^64+1'));
  assert.deepEqual(await pool.factor(1), []);
});

test('algebraic parts and the deep effort reach the workers', async () => {
  const [factors, stages] = await factorWithStages('2^566 + 1');
  assert.deepEqual(factors, factor('2^566 + 1'));
  assert.ok(stages.has('algebraic'));
  await assert.rejects(pool.factor(6, { effort: 'hard' }), { code: 'INVALID_INPUT', message: /effort/ });

  // Just past the default limit of the sieve, so only the deep effort starts it.
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === 'quadratic sieve' && controller.abort();
  const n = nextPrime(2n ** 134n + random.bits(128)) * nextPrime(2n ** 136n + random.bits(128));
  const call = pool.factor(n, { effort: 'deep', signal: controller.signal, onProgress });
  await assert.rejects(call, { name: 'AbortError' });
});

test('a shared factorization fails as the plain one does', async () => {
  await assert.rejects(pool.factor(0), { code: 'INVALID_INPUT', message: /^factor: 0/ });
  await assert.rejects(pool.factor(6, { timeout: 1 }), { code: 'INVALID_INPUT', message: /timeoutMs/ });
  for (const bits of [105, 300]) {
    const cofactor = randomPrime(bits) * randomPrime(bits + 9);
    await assert.rejects(pool.factor(4n * cofactor, { timeoutMs: 200 }), (error) => {
      assert.ok(error instanceof SeminumError);
      assert.equal(error.code, 'TIMEOUT');
      assert.deepEqual(error.partial, { factors: [{ prime: 2n, exponent: 2 }], cofactor });
      return true;
    });
  }
});

test('a signal stops a shared factorization, and the pool goes on', async () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === 'elliptic curves' && controller.abort();
  const call = pool.factor(randomPrime(200) * randomPrime(210), { signal: controller.signal, onProgress });
  await assert.rejects(call, { name: 'AbortError' });
  assert.equal((await pool.factor(91)).length, 2);
});
