import { arithmetic } from '../parts.js';
import type { Int } from '../types.js';

/**
 * The square root of `n >= 0`, rounded down.
 *
 * @example
 * ```js
 * import { isqrt } from 'seminum';
 *
 * isqrt(99); // => 9n
 * ```
 */
export function isqrt(n: Int): bigint {
  return arithmetic.request('isqrt').int(n, 'n').send();
}

/**
 * The `k`-th root for `k >= 1`, rounded toward zero. A negative `n` needs an odd `k`.
 *
 * @example
 * ```js
 * import { iroot } from 'seminum';
 *
 * iroot(1000, 3); // => 10n
 * iroot(-28, 3); // => -3n
 * ```
 */
export function iroot(n: Int, k: Int): bigint {
  return arithmetic.request('iroot').int(n, 'n').int(k, 'k').send();
}

/**
 * `n!` for `n >= 0`.
 *
 * @example
 * ```js
 * import { factorial } from 'seminum';
 *
 * factorial(20); // => 2432902008176640000n
 * ```
 */
export function factorial(n: Int): bigint {
  return arithmetic.request('factorial').int(n, 'n').send();
}

/**
 * The largest `e` for which `p^e` divides `n`. `n` is not 0, and `p` is at least 2 but need not be prime.
 *
 * @example
 * ```js
 * import { valuation } from 'seminum';
 *
 * valuation(48, 2); // => 4
 * ```
 */
export function valuation(n: Int, p: Int): number {
  return arithmetic.request('valuation').int(n, 'n').int(p, 'p').send();
}
