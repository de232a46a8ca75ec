import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  binomial,
  carmichael,
  divisorSum,
  ilog,
  isSquare,
  moebius,
  nthPrime,
  perfectPower,
  primesBetween,
  primeTable,
  sumOfTwoSquares,
} from 'seminum';
import { times } from '../bench/random.mjs';
import { assertAgree } from './agree.mjs';
import { abs, fails, residue, seeded } from './support.mjs';

const random = seeded(16);

test('squares, powers and logarithms agree with PARI, at a power and beside it', () => {
  const powers = [2, 8, 39, 40, 41, 100].flatMap((bits) =>
    [1, 2, 3, 12, 37, 101].map((e) => [random.bits(bits), BigInt(e)]),
  );
  assertAgree(
    [...powers, ...times(200, (n) => [BigInt(n + 3), 1n]), [3n, 10_007n], [2n, 4096n]].flatMap(([base, e]) =>
      [-1n, 0n, 1n].map((offset) => {
        const n = base ** e + offset + (base ** e === 2n ? 1n : 0n);
        const power = perfectPower(n);
        return [
          `n=${n};r=n;e=ispower(n,,&r);[issquare(n),r,max(e,1),logint(n,${base}),logint(n,10)]`,
          [+isSquare(n), power.base, power.exponent, ilog(n, base), ilog(n, 10)],
        ];
      }),
    ),
  );
  assert.deepEqual([-4, -1, 0, 1].map(isSquare), [false, false, true, true]);
  fails(() => perfectPower(1), 'INVALID_INPUT', /at least 2, but is 1/);
  fails(() => ilog(0, 2), 'INVALID_INPUT', /n must be at least 1, but is 0/);
  fails(() => ilog(5, 1), 'INVALID_INPUT', /base must be at least 2, but is 1/);
});

const MODULI = [
  1n,
  2n,
  4n,
  8n,
  9n,
  7n,
  360360n,
  2n ** 46n,
  3n ** 30n,
  10n ** 18n,
  1009n ** 2n,
  1_000_000_007n,
];
MODULI.push(4294967291n, 2n ** 61n - 1n, 2n ** 64n, 997n * 1013n * (2n ** 89n - 1n), 6n ** 300n, 5003n ** 7n);

test('a binomial modulo m is the residue of the binomial', () => {
  for (let trial = 0; trial < 60; trial++) {
    const n = trial % 3 === 0 ? random.integer(80) : BigInt(random.below(60_000) - 9000);
    const k = trial % 3 === 0 ? random.below(1500) - 5 : random.below(Number(abs(n)) + 9);
    const exact = binomial(n, k);
    for (const modulus of MODULI)
      assert.equal(binomial(n, k, { modulus }), residue(exact, modulus), `${n} ${k} ${modulus}`);
  }
  for (const modulus of [1_000_003n, 4294967291n])
    assert.equal(binomial(600_000, 280_001, { modulus }), binomial(600_000, 280_001) % modulus);
  fails(() => binomial(5, 2, { modulus: 0 }), 'INVALID_INPUT', /modulus/);
  fails(() => binomial('10^18', '10^17', { modulus: '2^61 - 1' }), 'LIMIT_EXCEEDED', /2305843009213693951/);
});

test('a huge binomial agrees with the p-adic gamma function', () => {
  const unit = 'u(n,p,e)=my(r=1);while(n,r*=(-1)^(n+1)*gamma(n+1+O(p^(e+3)));n\\=p);r';
  const cases = [
    [2n, 46],
    [2n, 3],
    [2n, 130],
    [3n, 30],
    [5n, 20],
    [7n, 1],
    [101n, 1],
    [101n, 6],
  ].flatMap(([p, e]) =>
    times(4, (trial) => {
      // Some have few carries, so that a small power of p does not divide them.
      const sparse = () => times(12, (at) => BigInt(random.below(Number(p + 1n) >> 1)) * p ** BigInt(at));
      const draw = () => (trial % 2 ? random.bits(70) : sparse().reduce((a, b) => a + b, 3n * p ** 14n));
      const [k, rest] = [draw(), draw()];
      return [
        `(${unit});p=${p};e=${e};k=${k};j=${rest};v=(sumdigits(k,p)+sumdigits(j,p)-sumdigits(k+j,p))/(p-1);` +
          'lift(p^v*u(k+j,p,e)/u(k,p,e)/u(j,p,e))%p^e',
        binomial(k + rest, k, { modulus: p ** BigInt(e) }),
      ];
    }),
  );
  assertAgree(cases);
});

test('the multiplicative functions and sums of two squares agree with PARI', () => {
  const numbers = [
    ...times(700, (n) => BigInt(n + 1)),
    ...times(40, () => random.bits(50)),
    5n ** 9n * 13n ** 4n * 17n * 9n * 8n,
    (10n ** 30n + 57n) * 25n,
  ];
  assertAgree(
    numbers.map((n) => [
      `n=${n};[moebius(n),lcm(znstar(n).cyc),sigma(n),sigma(n,0),sigma(n,3),Set([vecsort(abs(s))|s<-qfbsolve(Qfb(1,0,1),n,3)])]`,
      [moebius(n), carmichael(n), divisorSum(n), divisorSum(n, 0), divisorSum(n, 3), sumOfTwoSquares(n)],
    ]),
  );
  assert.deepEqual([sumOfTwoSquares(0), sumOfTwoSquares(-5)], [[[0n, 0n]], []]);
  assert.equal(moebius('49 (2^521 - 1)(2^607 - 1)'), 0);
  for (const f of [moebius, carmichael, divisorSum])
    fails(() => f(0), 'INVALID_INPUT', /at least 1, but is 0/);
  fails(() => divisorSum(6, -1), 'INVALID_INPUT', /k must not be negative/);
  fails(() => divisorSum(6, '10^12'), 'LIMIT_EXCEEDED');
});

test('the n-th prime and the table of primes', () => {
  const table = primeTable(3_000_000);
  assert.ok(table instanceof Uint32Array);
  assert.deepEqual(table, Uint32Array.from(primesBetween(1, 3_000_000), Number));
  for (const n of [1, 2, 6542, 6543, 6544, ...times(200, () => 1 + random.below(table.length))])
    assert.equal(nthPrime(n), BigInt(table[n - 1]));
  assert.equal(nthPrime(10 ** 9), 22801763489n);
  assert.deepEqual(
    [-5, 1, 2, 13, 17, 289, 60060, 65536, 65537].map((hi) => primeTable(hi).length),
    [0, 0, 1, 6, 7, 61, 6062, 6542, 6543],
  );
  fails(() => nthPrime(0), 'INVALID_INPUT', /at least 1, but is 0/);
  fails(() => nthPrime('10^14'), 'LIMIT_EXCEEDED');
  fails(() => primeTable(2 ** 32), 'LIMIT_EXCEEDED', /below 2\^32/);
});
