import assert from 'node:assert/strict';
import { test } from 'node:test';
import { poly } from 'seminum';
import { fails, residue, seeded } from './support.mjs';

const ALGORITHMS = ['auto', 'classical', 'karatsuba', 'fft'];

function schoolbook(f, g, modulus) {
  const sums = Array(f.length + g.length - 1).fill(0n);
  for (const [i, a] of f.entries()) for (const [j, b] of g.entries()) sums[i + j] += a * b;
  return modulus === undefined ? sums : sums.map((sum) => residue(sum, modulus));
}

const trimmed = (f) => f.slice(0, f.findLastIndex((term) => term !== 0n) + 1);

test('products agree with bigint over the integers and any modulus', () => {
  const random = seeded(1);
  for (const modulus of [
    undefined,
    1n,
    6n,
    998244353n,
    10n ** 9n + 7n,
    2n ** 32n,
    2n ** 32n + 1n,
    2n ** 127n - 1n,
  ]) {
    const ring = modulus === undefined ? poly : poly.mod(modulus);
    for (const bits of [3, 64, 400]) {
      const [f, g] = [0, 1].map(() =>
        Array.from({ length: 1 + random.below(150) }, () => random.integer(bits)),
      );
      const expected = trimmed(schoolbook(f, g, modulus));
      for (const algorithm of ALGORITHMS) assert.deepEqual(ring.mul(f, g, { algorithm }), expected);
    }
  }
});

test('convolve is exact on the residues worst for the FFT', () => {
  for (const modulus of [65537, 998244353, 1e9 + 7, 2 ** 32 - 5, 2 ** 32]) {
    for (const value of [
      modulus - 1,
      Math.floor(modulus / 2),
      Math.floor(modulus / 2) - Math.floor(Math.sqrt(modulus) / 2),
    ]) {
      const length = 70000;
      const terms = new Uint32Array(length).fill(value);
      const product = poly.mod(modulus).convolve(terms, terms);
      const square = Number(BigInt(value) ** 2n % BigInt(modulus));
      assert.equal(product.length, 2 * length - 1);
      assert.ok(
        product.every(
          (term, power) => term === (Math.min(power + 1, 2 * length - 1 - power) * square) % modulus,
        ),
      );
    }
  }
});

test('sums, powers and rational coefficients', () => {
  assert.deepEqual(poly.add([1, 2], Int32Array.of(1, -2)), [2n]);
  assert.deepEqual(poly.mod(5).sub([1], [1, 2]), [0n, 3n]);
  assert.deepEqual(poly.pow([1, 1], 3), [1n, 3n, 3n, 1n]);
  assert.deepEqual(poly.rational.mul([1, 2], [3]).map(String), ['3', '6']);
  assert.equal(poly.mod(7).convolve(new Uint32Array(0), Uint32Array.of(1)).length, 0);
});

test('bad polynomials are refused by name', () => {
  fails(() => poly.mul([1, null], [1]), 'INVALID_INPUT', /^poly\.mul: f\[1\] must be/);
  fails(() => poly.mul([1], [1], { algorithm: 'toom' }), 'INVALID_INPUT', /algorithm must be one of "auto"/);
  fails(() => poly.mul([1], [1], { algoritm: 'fft' }), 'INVALID_INPUT', /no setting "algoritm"/);
  fails(() => poly.mul(new Array(2 ** 30), [1]), 'LIMIT_EXCEEDED');
  fails(() => poly.mod(0), 'INVALID_INPUT', /^poly\.mod: the modulus must be at least 1/);
  fails(() => poly.mod(7).convolve([1], [1]), 'INVALID_INPUT', /a must be a Uint32Array/);
  fails(
    () => poly.mod(2 ** 32 + 1).convolve(Uint32Array.of(1), Uint32Array.of(1)),
    'INVALID_INPUT',
    /more than 2\^32/,
  );
});
