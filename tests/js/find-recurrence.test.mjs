import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findRecurrence, linearRecurrence, rational } from 'seminum';
import { fails, seeded } from './support.mjs';

/** Terms of a recurrence with these coefficients, modulo p if one is given. */
function extend(coefficients, initial, count, p) {
  const terms = [...initial];
  while (terms.length < count) {
    const term = coefficients.reduce((sum, c, lag) => sum + c * terms.at(-1 - lag), 0n);
    terms.push(p ? term % p : term);
  }
  return terms;
}

test('zeros at either end, and too few terms', () => {
  for (const [terms, coefficients] of [
    [[], ''],
    [[0, 0, 0], ''],
    [[5], '5'],
    [[0, 0, 1], '0,0,1'],
    [[1, 0, 0, 0], '0'],
    [[7, 1, 2, 4, 8, 16], '2,0'],
    [[0, 0, 0, 1, 1, 1, 1, 1], '1,0,0,0'],
    [[1, '1/2', 0.25, '1/8'], '1/2'],
    [[0, 1, 4, 9, 16, 25], '3,-3,1'],
  ]) {
    assert.equal(findRecurrence(terms).join(), coefficients);
  }
  fails(() => findRecurrence([1, 2], { modulus: 6 }), 'INVALID_INPUT', /6 is not prime/);
  fails(() => findRecurrence(['1/7'], { modulus: 7 }), 'NOT_INVERTIBLE');
});

test('the result is what linearRecurrence takes', () => {
  assert.equal(linearRecurrence(findRecurrence([0, 1, 2, 5, 12]), [0, 1], 10), 2378n);
});

test('a prime of the modular method that divides the terms does not mislead', () => {
  const p = 1073741827n;
  assert.deepEqual(findRecurrence([p * p, p, 1n]), [rational(1n, p)]);
  assert.equal(findRecurrence([p, 2n * p, 4n * p]).join(), '2');
  assert.equal(findRecurrence([1n, 2n, 4n + p, 8n]).length, 2);
  assert.equal(findRecurrence([1n, 1n, 1n, 1n + p, 1n]).length, 3);
});

test('long recurrences come back, on both sides of the half-gcd', () => {
  const random = seeded(31);
  for (const [order, p] of [
    [100, 998244353n],
    [600, 998244353n],
    [9, 2n ** 61n - 1n],
    [70, 2n ** 61n - 1n],
    [40],
  ]) {
    const draw = () => Array.from({ length: order }, () => BigInt(1 + random.below(1e6)));
    const coefficients = draw();
    const terms = extend(coefficients, draw(), 2 * order + random.below(3), p);
    assert.equal(findRecurrence(terms, { modulus: p }).join(), coefficients.join());
  }
});
