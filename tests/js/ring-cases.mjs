// Seeded polynomials over each kind of ring, and PARI's verdict on what the library makes of them.
import assert from 'node:assert/strict';
import { poly } from 'seminum';
import { gp } from './pari.mjs';

/** Primes, prime powers and other composites, in a word and beyond. */
export const RINGS = [
  'integers',
  'rationals',
  1n,
  2n,
  7n,
  16n,
  360n,
  998244353n,
  2n ** 32n,
  2n ** 61n - 1n,
  6n ** 30n,
];

export const ringOf = (ring) => ({ integers: poly, rationals: poly.rational })[ring] ?? poly.mod(ring);

/** A third of the coefficients are zero, and so may the leading one be. */
export function randomPolynomial(random, ring, length) {
  return Array.from({ length }, () => {
    if (random.below(3) === 0) return 0;
    if (typeof ring === 'bigint') return (BigInt(random.below(2 ** 30)) ** 3n + 1n) % ring;
    return ring === 'integers' ? random.below(9) - 4 : `${random.below(9) - 4}/${1 + random.below(4)}`;
  });
}

/**
 * Each case is a ring, a call, its result in GP, and a test in GP of whether it has one. A call without a result, or
 * over the integers with a fraction in it, must fail with NOT_INVERTIBLE.
 */
export function agreeWithPari(prelude, cases) {
  const script = cases.map(([ring, , expected, exists = '1']) => {
    const value = typeof ring === 'string' ? expected : `liftall(Mod(1, ${ring}) * (${expected}))`;
    return `if(${ring === 1n ? 1 : exists}, v = ${ring === 1n ? 0 : value}; print(if(v == 0, [], Vecrev(v))), print("none"))`;
  });
  const answers = gp([prelude, ...script].join('\n')).split('\n');
  assert.equal(answers.length, cases.length);
  for (const [index, [ring, call]] of cases.entries()) {
    const answer = answers[index].replaceAll(' ', '');
    let found;
    try {
      const result = call();
      found = `${result}` === '0' ? '[]' : `[${result}]`;
    } catch (error) {
      found = error.code === 'NOT_INVERTIBLE' ? 'none' : error.message;
    }
    assert.equal(
      found,
      ring === 'integers' && answer.includes('/') ? 'none' : answer,
      `${ring}: ${script[index]}`,
    );
  }
}
