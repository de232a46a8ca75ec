import { arithmetic } from '../parts.js';
import { isWord, suitsOperators, widened } from '../small.js';
import type { Int, List } from '../types.js';

export interface Division<Value = bigint> {
  quotient: Value;
  remainder: Value;
}

/**
 * Euclidean division: `0 <= remainder < abs(b)`.
 *
 * @example
 * ```js
 * import { divMod } from 'seminum';
 *
 * divMod(-7, 2); // => { quotient: -4n, remainder: 1n }
 * ```
 */
export function divMod(a: Int, b: Int): Division {
  return isWord(a) && isWord(b) && b !== 0n ? { quotient: a / b, remainder: a % b } : generalDivMod(a, b);
}

function generalDivMod(a: Int, b: Int): Division {
  const dividend = widened(a);
  const divisor = widened(b);
  if (
    typeof dividend === 'bigint' &&
    typeof divisor === 'bigint' &&
    divisor !== 0n &&
    suitsOperators(dividend, divisor)
  ) {
    const quotient = dividend / divisor;
    const remainder = dividend - quotient * divisor;
    if (remainder >= 0n) return { quotient, remainder };
    if (divisor > 0n) return { quotient: quotient - 1n, remainder: remainder + divisor };
    return { quotient: quotient + 1n, remainder: remainder - divisor };
  }
  return arithmetic.request('divMod').int(a, 'a').int(b, 'b').send();
}

/**
 * `a^e` for `e >= 0`.
 *
 * @example
 * ```js
 * import { pow } from 'seminum';
 *
 * pow(2, 13); // => 8192n
 * ```
 */
export function pow(a: Int, e: Int): bigint {
  return arithmetic.request('pow').int(a, 'a').int(e, 'e').send();
}

/**
 * The number of bits of `abs(n)`; 0 has none.
 *
 * @example
 * ```js
 * import { bitLength } from 'seminum';
 *
 * bitLength(255); // => 8
 * ```
 */
export function bitLength(n: Int): number {
  return arithmetic.request('bitLength').int(n, 'n').send();
}

/**
 * The digits of `n >= 0` in any radix from 2, least significant first. Zero has none.
 *
 * @example
 * ```js
 * import { toDigits } from 'seminum';
 *
 * toDigits(13, 2); // => [1n, 0n, 1n, 1n]
 * ```
 */
export function toDigits(n: Int, radix: Int): bigint[] {
  return arithmetic.request('toDigits').int(n, 'n').int(radix, 'radix').send();
}

/**
 * The number with these digits, least significant first.
 *
 * @example
 * ```js
 * import { fromDigits } from 'seminum';
 *
 * fromDigits([1, 0, 1, 1], 2); // => 13n
 * ```
 */
export function fromDigits(digits: List<Int>, radix: Int): bigint {
  return arithmetic.request('fromDigits').ints(digits, 'digits').int(radix, 'radix').send();
}
