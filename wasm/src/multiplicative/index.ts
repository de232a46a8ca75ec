import { multiplicative } from '../parts.js';
import type { Int } from '../types.js';

/**
 * For `n >= 1`: 0 if a square above 1 divides `n`, and otherwise -1 to the number of its prime factors.
 *
 * @example
 * ```js
 * import { moebius } from 'seminum';
 *
 * moebius(30); // => -1
 * ```
 */
export function moebius(n: Int): number {
  return multiplicative.request('moebius').int(n, 'n').send();
}

/**
 * For `n >= 1`: the least positive `e` with `a^e = 1` modulo `n` for every `a` coprime to `n`.
 *
 * @example
 * ```js
 * import { carmichael } from 'seminum';
 *
 * carmichael(561); // => 80n
 * ```
 */
export function carmichael(n: Int): bigint {
  return multiplicative.request('carmichael').int(n, 'n').send();
}

/**
 * The sum of the `k`-th powers of the divisors of `n >= 1`. With `k` of 0, how many there are.
 *
 * @example
 * ```js
 * import { divisorSum } from 'seminum';
 *
 * divisorSum(12); // => 28n
 * divisorSum(12, 0); // => 6n
 * ```
 */
export function divisorSum(n: Int, k: Int = 1): bigint {
  return multiplicative.request('divisorSum').int(n, 'n').int(k, 'k').send();
}

/**
 * Every `[a, b]` with `a^2 + b^2 = n` and `0 <= a <= b`, ascending.
 *
 * @example
 * ```js
 * import { sumOfTwoSquares } from 'seminum';
 *
 * sumOfTwoSquares(25); // => [[0n, 5n], [3n, 4n]]
 * sumOfTwoSquares(21); // => []
 * ```
 */
export function sumOfTwoSquares(n: Int): [bigint, bigint][] {
  return multiplicative.request('sumOfTwoSquares').int(n, 'n').send();
}
