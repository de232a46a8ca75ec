import { integers } from '../parts.js';
import { isSignedWord, isWord, suitsOperators, widened } from '../small.js';
import type { Int, Rat } from '../types.js';

/**
 * The residue of `a` in `[0, m)`. A fraction is its numerator times the inverse of its denominator.
 *
 * @example
 * ```js
 * import { mod } from 'seminum';
 *
 * mod(-7, 5); // => 3n
 * mod('2/3', 7); // => 3n
 * ```
 */
export function mod(a: Rat, m: Int): bigint {
  return isWord(a) && isWord(m) && m !== 0n ? a % m : generalMod(a, m);
}

function generalMod(a: Rat, m: Int): bigint {
  const value = widened(a);
  const modulus = widened(m);
  if (
    typeof value === 'bigint' &&
    typeof modulus === 'bigint' &&
    modulus > 0n &&
    suitsOperators(value, modulus)
  ) {
    const remainder = value % modulus;
    return remainder < 0n ? remainder + modulus : remainder;
  }
  return integers.request('mod').rat(a, 'a').int(m, 'm').send();
}

/**
 * The inverse of `a` modulo `m`. Throws `NOT_INVERTIBLE` when they share a factor.
 *
 * @example
 * ```js
 * import { modInverse } from 'seminum';
 *
 * modInverse(5, 13); // => 8n
 * ```
 */
export function modInverse(a: Int, m: Int): bigint {
  const value = widened(a);
  const modulus = widened(m);
  if (isSignedWord(value) && isSignedWord(modulus) && modulus > 0n) {
    const inverse = integers.words.modInverse(value, modulus);
    if (inverse >= 0n) return inverse;
  }
  return integers.request('modInverse').int(a, 'a').int(m, 'm').send();
}

/**
 * `a^e` modulo any `m`; a negative `e` inverts. It is not constant-time, so keep secret keys away from it.
 *
 * @example
 * ```js
 * import { modPow } from 'seminum';
 *
 * modPow(2, 100, 1000); // => 376n
 * modPow(3, -2, 11); // => 5n
 * ```
 */
export function modPow(a: Int, e: Int, m: Int): bigint {
  const modulus = widened(m);
  if (isSignedWord(modulus) && modulus > 0n && modulus <= 0x1_0000_0000n) {
    const base = widened(a);
    const exponent = widened(e);
    if (isSignedWord(base) && isSignedWord(exponent) && exponent >= 0n)
      return integers.words.modPow(base, exponent, modulus);
  }
  return integers.request('modPow').int(a, 'a').int(e, 'e').int(m, 'm').send();
}
