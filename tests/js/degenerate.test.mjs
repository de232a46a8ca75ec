// The smallest inputs that have an answer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as seminum from 'seminum';

const { matrix, poly, rational } = seminum;
const HUGE = 2n ** 1100n;

/** Each row is a function's name, its arguments and its result. */
function check(holder, rows) {
  for (const [name, values, expected] of rows)
    assert.deepEqual(holder[name](...values), expected, `${name}(${values.join(', ')})`);
}

test('zero, one and empty lists', () => {
  check(seminum, [
    ['additionChain', [1], { chain: [1n], optimal: true }],
    ['binomial', [0, 0], 1n],
    ['binomial', [HUGE, HUGE - 1n], HUGE],
    ['binomial', [-1, HUGE + 1n], -1n],
    ['bitLength', [0], 0],
    ['convolve', [[], [1]], new Float64Array(0)],
    ['crt', [[], []], { value: 0n, modulus: 1n }],
    ['divisors', [1], [1n]],
    ['factor', [-1], []],
    ['factorial', [0], 1n],
    ['fft', [[]], { re: new Float64Array(0), im: new Float64Array(0) }],
    ['fibonacci', [0], 0n],
    ['fromDigits', [[], 2], 0n],
    ['iroot', [HUGE, HUGE], 1n],
    ['iroot', [0, HUGE], 0n],
    ['lcm', [0, 0], 0n],
    ['linearRecurrence', [[0], [5], 0], 5n],
    ['linearRecurrence', [[-1], [5], HUGE + 1n], -5n],
    ['nextPrime', [-HUGE], 2n],
    ['ntt', [[], 17], []],
    ['pow', [0, 0], 1n],
    ['pow', [0, HUGE], 0n],
    ['pow', [-1, -HUGE - 1n], -1n],
    ['previousPrime', [2], null],
    ['primeCount', [-HUGE], 0],
    ['primesBetween', [-HUGE, 2], [2n]],
    ['primesBetween', [HUGE, 0], []],
    ['solveDiophantine', [0, 0, 1], null],
    ['xgcd', [0, 0], { g: 0n, x: 1n, y: 0n }],
  ]);
});

test('the modulus 1', () => {
  check(seminum, [
    ['crt', [[5], [1]], { value: 0n, modulus: 1n }],
    ['fibonacci', [1, { modulus: 1 }], 0n],
    ['jacobi', [0, 1], 1],
    ['linearRecurrence', [[1], [1], 0, { modulus: 1 }], 0n],
    ['mod', ['1/2', 1], 0n],
    ['modInverse', [0, 1], 0n],
    ['modPow', [0, 0, 1], 0n],
    ['modPow', [0, -1, 1], 0n],
    ['ntt', [[1, 2], 1], [0n, 0n]],
    ['order', [0, 1], 1n],
    ['primitiveRoot', [1], 0n],
    ['solveCongruence', [0, 5, 1], { value: 0n, modulus: 1n }],
    ['sqrtMod', [5, 1], [0n]],
    ['totient', [1], 1n],
  ]);
  check(seminum.lcg({ multiplier: 0, modulus: 1 }).skip(-1), [
    ['take', [2], [0n, 0n]],
    ['period', [], { tail: 0n, period: 1n }],
    ['cycles', [], [[0n]]],
  ]);
  check(poly.mod(1), [
    ['pow', ['x', 0], []],
    ['inverseSeries', [[], 3], []],
    ['seriesRoot', [['1', '-1', 'x'], 1, 4], []],
    ['interpolate', [[1], [3]], []],
    ['roots', ['x + 1'], [0n]],
  ]);
  check(matrix.mod(1), [
    ['det', [[]], 0n],
    ['pow', [[[5]], 0], [[0n]]],
    ['inverse', [[[0]]], [[0n]]],
    ['solve', [[[0]], [1]], { kind: 'unique', x: [0n] }],
  ]);
});

const RINGS = [
  ['the integers', (family) => family, BigInt, rational],
  ['the rationals', (family) => family.rational, rational, rational],
  ['a word', (family) => family.mod(7), BigInt, BigInt],
  ['a long modulus', (family) => family.mod(2n ** 64n + 13n), BigInt, BigInt],
];

for (const [name, ringOf, element, quotient] of RINGS) {
  const [zero, one, three] = [0, 1, 3].map((value) => element(value));

  test(`the zero polynomial and constants over ${name}`, () => {
    check(ringOf(poly), [
      ['add', [[0, 0], []], []],
      ['mul', [[], 'x'], []],
      ['pow', [[], 0], [one]],
      ['pow', [[], HUGE], []],
      ['pow', [[-1], HUGE], [one]],
      ['derivative', [[3]], []],
      ['compose', ['x + 3', []], [three]],
      ['compose', [[], 'x'], []],
      ['reverse', [[], 5], []],
      ['divRem', [[], 'x'], { quotient: [], remainder: [] }],
      ['inverseSeries', [[1], 0], []],
      ['gcd', [[], []], []],
      ['gcd', [[], '-x'], [zero, one]],
      ['evaluate', [[], 3], zero],
      ['evaluateMany', ['x', []], []],
      ['interpolate', [[], []], []],
      ['roots', [[3]], []],
      ['factor', [[3]], { unit: three, factors: [] }],
      ['format', [[]], '0'],
    ]);
  });

  test(`empty and 1 x 1 matrices over ${name}`, () => {
    check(ringOf(matrix), [
      ['det', [[]], one],
      ['det', [[[3]]], three],
      ['mul', [[], []], []],
      ['pow', [[], HUGE], []],
      ['pow', [[[0]], 0], [[one]]],
      ['pow', [[[-1]], -HUGE], [[one]]],
      ['transpose', [[]], []],
      ['inverse', [[]], []],
      ['rank', [[[]]], 0],
      ['rank', [[[0]]], 0],
      ['nullspace', [[[0]]], [[quotient(1)]]],
      ['solve', [[], []], { kind: 'unique', x: [] }],
      ['solve', [[[]], [1]], { kind: 'none' }],
      ['solve', [[[0]], [0]], { kind: 'infinite', x: [quotient(0)], nullspace: [[quotient(1)]] }],
    ]);
  });
}
