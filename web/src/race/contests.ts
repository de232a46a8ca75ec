import { gcd, modPow, multiply, poly } from 'seminum';
import { euclid, packedProduct, schoolbook, squareAndMultiply } from './plain';
import type { Contest, Runner } from './timing';

const doublings = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => 2 ** (from + index));

/** An odd integer of exactly this many bits, a multiple of 32. Long ones repeat a random block of odd length. */
function randomInteger(bits: number): bigint {
  const words = crypto.getRandomValues(new Uint32Array(Math.min(bits / 32, 4093)));
  const block = Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
  return BigInt(`0xd${''.padEnd(bits / 4 - 2, block)}7`);
}

/** Coefficients are never 0, so no product has zeros to trim. */
const randomTerms = (length: number) =>
  Array.from({ length }, () => BigInt(1 + Math.floor(Math.random() * (2 ** 32 - 1))));

type Pair<T> = [T, T];
const integerPair = (bits: number): Pair<bigint> => [randomInteger(bits), randomInteger(bits)];

const polynomialContest = (ours: Runner<Pair<bigint[]>>[]): Contest<Pair<bigint[]>> => ({
  unit: 'terms',
  sizes: doublings(2, 16),
  makeInput: (length) => [randomTerms(length), randomTerms(length)],
  runners: [
    ...ours,
    { name: 'bigint, two loops', run: ([f, g]) => schoolbook(f, g) },
    { name: 'bigint, packed', run: ([f, g]) => packedProduct(f, g) },
  ],
});

export const contests = {
  multiply: {
    unit: 'bits',
    sizes: doublings(6, 23),
    makeInput: integerPair,
    runners: [
      { name: 'seminum', run: ([a, b]) => multiply(a, b) },
      { name: 'bigint', run: ([a, b]) => a * b },
    ],
  } satisfies Contest<Pair<bigint>>,
  gcd: {
    unit: 'bits',
    sizes: doublings(6, 20),
    makeInput: integerPair,
    runners: [
      { name: 'seminum', run: ([a, b]) => gcd(a, b) },
      { name: 'bigint', run: ([a, b]) => euclid(a, b) },
    ],
  } satisfies Contest<Pair<bigint>>,
  modpow: {
    unit: 'bits',
    sizes: doublings(6, 13),
    makeInput: (bits) => [randomInteger(bits), randomInteger(bits), randomInteger(bits)],
    runners: [
      { name: 'seminum', run: ([base, exponent, modulus]) => modPow(base, exponent, modulus) },
      { name: 'bigint', run: ([base, exponent, modulus]) => squareAndMultiply(base, exponent, modulus) },
    ],
  } satisfies Contest<[bigint, bigint, bigint]>,
  polymul: polynomialContest([{ name: 'seminum', run: ([f, g]) => poly.mul(f, g) }]),
  polymulAlgorithms: polynomialContest([
    { name: 'FFT', run: ([f, g]) => poly.mul(f, g, { algorithm: 'fft' }) },
    { name: 'Karatsuba', run: ([f, g]) => poly.mul(f, g, { algorithm: 'karatsuba' }) },
    { name: 'classical', run: ([f, g]) => poly.mul(f, g, { algorithm: 'classical' }) },
  ]),
};
