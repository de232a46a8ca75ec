import { powers } from '../parts.js';
import type { Int } from '../types.js';

export interface PerfectPower {
  base: bigint;
  exponent: number;
}

/**
 * Whether `n` is the square of an integer.
 *
 * @example
 * ```js
 * import { isSquare } from 'seminum';
 *
 * isSquare('10^100'); // => true
 * isSquare(-4); // => false
 * ```
 */
export function isSquare(n: Int): boolean {
  return powers.request('isSquare').int(n, 'n').send();
}

/**
 * `n >= 2` as a power with the largest exponent, which is 1 if `n` is no perfect power.
 *
 * @example
 * ```js
 * import { perfectPower } from 'seminum';
 *
 * perfectPower(1296); // => { base: 6n, exponent: 4 }
 * perfectPower(12); // => { base: 12n, exponent: 1 }
 * ```
 */
export function perfectPower(n: Int): PerfectPower {
  return powers.request('perfectPower').int(n, 'n').send();
}

/**
 * The logarithm of `n >= 1` to a `base >= 2`, rounded down.
 *
 * @example
 * ```js
 * import { ilog } from 'seminum';
 *
 * ilog('10^50 - 1', 10); // => 49
 * ```
 */
export function ilog(n: Int, base: Int): number {
  return powers.request('ilog').int(n, 'n').int(base, 'base').send();
}
