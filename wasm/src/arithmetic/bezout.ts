import { arithmetic } from '../parts.js';
import type { Int } from '../types.js';

/** `a x + b y = g`. */
export interface Bezout {
  g: bigint;
  x: bigint;
  y: bigint;
}

/**
 * The gcd with the small cofactors that Euclid's algorithm gives.
 *
 * @example
 * ```js
 * import { xgcd } from 'seminum';
 *
 * xgcd(91, 35); // => { g: 7n, x: 2n, y: -5n }
 * ```
 */
export function xgcd(a: Int, b: Int): Bezout {
  return arithmetic.request('xgcd').int(a, 'a').int(b, 'b').send();
}
