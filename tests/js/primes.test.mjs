import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  divisors,
  explain,
  factor,
  factorial,
  factorStatistics,
  isPrime,
  jacobi,
  nextPrime,
  order,
  previousPrime,
  primeCount,
  primesBetween,
  primitiveRoot,
  sqrtMod,
  strongLiars,
  totient,
} from 'seminum';
import { fails, seeded } from './support.mjs';

const productOf = (factors) =>
  factors.reduce((all, { prime, exponent }) => all * prime ** BigInt(exponent), 1n);
const random = seeded(51);
const randomPrime = (bits) => nextPrime(random.bits(bits));

test('isPrime takes every form of integer, on both sides of a word', () => {
  for (const n of [2, 97n, '2^61-1', 2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 521n - 1n])
    assert.equal(isPrime(n), true);
  for (const n of [-7, -59n, 0, 1, 561, 3825123056546413051n, 2n ** 64n + 1n, '10^100'])
    assert.equal(isPrime(n), false);
  fails(() => isPrime(2.5), 'INVALID_INPUT', /isPrime: n/);
  fails(() => isPrime(2 ** 61), 'INVALID_INPUT', /2\^53/);
});

test('a named test of primality is the one that runs', () => {
  assert.equal(isPrime(2047, { algorithm: 'miller-rabin', bases: [2] }), true);
  assert.equal(isPrime(2047, { bases: [2, 3] }), false);
  assert.equal(isPrime(2047, { algorithm: 'miller-rabin' }), false);
  assert.equal(isPrime(2n ** 89n - 1n, { rounds: 5 }), true);
  assert.equal(isPrime(1000003, { algorithm: 'trial' }), true);
  assert.equal(explain.isPrime(97, { rounds: 7 }).counts.bases, 7);
  assert.equal(explain.isPrime(97, { algorithm: 'trial' }).counts.divisions, 4);
  fails(() => isPrime(7, { algorithm: 'aks' }), 'INVALID_INPUT', /algorithm/);
  fails(() => isPrime(7, { bases: [2], rounds: 1 }), 'INVALID_INPUT', /not both/);
  fails(() => isPrime(7, { algorithm: 'trial', rounds: 1 }), 'INVALID_INPUT', /miller-rabin/);
  fails(() => isPrime(7, { bases: [] }), 'INVALID_INPUT', /at least one/);
  fails(() => isPrime(7, { rounds: -1 }), 'INVALID_INPUT', /rounds/);
});

test('neighbours, ranges and counts', () => {
  assert.equal(nextPrime(2n ** 64n - 59n), 2n ** 64n + 13n);
  assert.equal(previousPrime(3), 2n);
  assert.equal(previousPrime(2), null);
  assert.deepEqual(primesBetween('10^30', '10^30+100'), [10n ** 30n + 57n, 10n ** 30n + 99n]);
  assert.deepEqual(primesBetween(10, 1), []);
  assert.equal(primeCount(10 ** 11), 4118054813);
  assert.deepEqual(strongLiars(9), [1n, 8n]);
  assert.deepEqual(factorStatistics(4).averages, [{ upTo: 4, average: 0.75, logLog: Math.log(Math.log(4)) }]);
  fails(() => primesBetween(0, 10 ** 15), 'LIMIT_EXCEEDED', /primes/);
});

test('factors multiply back, ascend and are prime', () => {
  for (let bits = 2; bits <= 130; bits += 2) {
    const n = random.bits(bits);
    const factors = factor(-n);
    assert.equal(productOf(factors), n);
    assert.ok(
      factors.every(({ prime }, at) => isPrime(prime) && (at === 0 || factors[at - 1].prime < prime)),
    );
  }
  assert.deepEqual(factor(1), []);
  assert.equal(factor(factorial(5000)).length, primeCount(5000));
  fails(() => factor(0), 'INVALID_INPUT', /factor: 0/);
  fails(() => factor(6, { timeoutMs: Number.NaN }), 'INVALID_INPUT', /timeoutMs/);
  fails(() => factor(6, { onProgress: 1 }), 'INVALID_INPUT', /onProgress/);
  assert.equal(factor(6, { timeoutMs: Number.POSITIVE_INFINITY }).length, 2);
});

test('the neighbours of powers are split algebraically, from text or from a bigint', () => {
  const lengths = (n) => factor(n).map(({ prime }) => String(prime).length);
  assert.deepEqual(lengths('2^254 - 1'), [1, 38, 39]);
  const [p, q] = [2n ** 283n - 2n ** 142n + 1n, 2n ** 283n + 2n ** 142n + 1n];
  const stages = [];
  const factors = factor(p * q, { onProgress: ({ stage }) => stages.push(stage) });
  assert.equal(productOf(factors), 2n ** 566n + 1n);
  assert.equal(stages[0], 'algebraic');
  assert.deepEqual(explain.factor('10^22 - 1').tables[0].rows[0].slice(1, 3), ['algebraic', 9n]);
});

test('a prime is found where p + 1 has only small factors', () => {
  const smooth = factorial(36);
  let p = smooth - 1n;
  while (!isPrime(p)) p += smooth;
  const [[, method, divisor]] = explain.factor(p * randomPrime(200)).tables[0].rows;
  assert.deepEqual([method, divisor], ["Williams's p + 1", p]);
});

test('the deep effort gives the same factors, and keeps to its timeout', () => {
  assert.deepEqual(factor('2^67 - 1', { effort: 'deep' }), factor('2^67 - 1', { effort: 'normal' }));
  fails(() => factor(6, { effort: 'hard' }), 'INVALID_INPUT', /effort must be one of "normal", "deep"/);
  for (const bits of [160, 300]) {
    const cofactor = randomPrime(bits) * randomPrime(bits + 5);
    const error = fails(() => factor(cofactor, { effort: 'deep', timeoutMs: 50 }), 'TIMEOUT', /time ran out/);
    assert.deepEqual(error.partial, { factors: [], cofactor });
  }
});

test('factor reports progress, and its callback may call the library or throw', () => {
  const [p, q] = [randomPrime(64), randomPrime(70)];
  const reports = [];
  const onProgress = (progress) => reports.push({ ...progress, inner: factor(91).length });
  assert.deepEqual(factor(p * q, { onProgress }), [
    { prime: p, exponent: 1 },
    { prime: q, exponent: 1 },
  ]);
  assert.ok(reports.some(({ stage }) => stage === 'quadratic sieve'));
  assert.ok(reports.every(({ fraction, inner }) => fraction >= 0 && fraction <= 1 && inner === 2));
  const stop = new Error('stop');
  const giveUp = ({ stage }) => {
    if (stage === 'quadratic sieve') throw stop;
  };
  assert.throws(
    () => factor(p * q, { onProgress: giveUp }),
    (error) => error === stop,
  );
});

test('a timeout carries what was found', () => {
  const cofactor = randomPrime(300) * randomPrime(310);
  const error = fails(() => factor(cofactor * 50n, { timeoutMs: 30 }), 'TIMEOUT', /^factor: time ran out/);
  const factors = [
    { prime: 2n, exponent: 1 },
    { prime: 5n, exponent: 2 },
  ];
  assert.deepEqual(error.partial, { factors, cofactor });
});

test('functions of the unit group, and their steps', () => {
  assert.deepEqual(divisors(-28), [1n, 2n, 4n, 7n, 14n, 28n]);
  const calls = [
    ['totient', totient, [1000], 400n],
    ['order', order, [2, 101], 100n],
    ['primitiveRoot', primitiveRoot, [41], 6n],
    ['primitiveRoot', primitiveRoot, [12], null],
    ['jacobi', jacobi, [5, 21], 1],
    ['sqrtMod', sqrtMod, [4, 8], [2n, 6n]],
    ['primeCount', primeCount, [100], 25],
    ['primesBetween', primesBetween, [90, 101], [97n, 101n]],
    ['factor', factor, [49], [{ prime: 7n, exponent: 2 }]],
    ['isPrime', isPrime, [2047], false],
  ];
  for (const [name, plain, args, expected] of calls) {
    assert.deepEqual(plain(...args), expected, name);
    assert.deepEqual(explain[name](...args).result, expected, name);
  }
  fails(() => order(2, 8), 'NOT_INVERTIBLE', /gcd\(2, 8\) = 2/);
  fails(() => sqrtMod(0, '4^100'), 'LIMIT_EXCEEDED', /square roots/);
});
