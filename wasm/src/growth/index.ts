import { growth } from '../parts.js';
import type { Rat } from '../types.js';
import { extendedRequest, growthRequest } from './requests.js';

/** A number that may be too large for a `number`: `top`, with `exp` applied `height` times. */
export interface Tower {
  height: number;
  top: number;
}

export interface GrowthComparison {
  /** As `f / g` tends to zero, to a positive constant or to infinity. It is exact. */
  order: -1 | 0 | 1;
  /** The last `n` from 2 (from 3, beside `log log n`) at which the two change places, found in floating point. */
  crossing: Tower | null;
}

/**
 * Compares two rates of growth, each a product or quotient of numbers and powers of `n`, `log n`, `lg n`,
 * `log log n`, `n!` and exponentials such as `2^n`. `log` is natural, and `lg` is to the base 2.
 *
 * @example
 * ```js
 * import { compareGrowth } from 'seminum';
 *
 * const { order, crossing } = compareGrowth('100N', 'N log log N');
 * [order, crossing.height, Math.round(crossing.top)]; // => [-1, 2, 100]
 * ```
 */
export function compareGrowth(f: string, g: string): GrowthComparison {
  return growthRequest(growth, 'compareGrowth', f, g).send();
}

/** `T(n)` grows as `n^exponent (log n)^logPower`, times `log log n` if `logLogFactor` is set. */
export interface ExtendedRecurrenceCost {
  /** The part of the recursion tree that does most of the work. */
  dominant: 'leaves' | 'balanced' | 'root';
  exponent: number;
  logPower: number;
  logLogFactor: boolean;
}

/**
 * Solves `T(n) = a T(n/b) + c n^k (log n)^p` for `a >= 1`, `b > 1`, `k >= 0` and any `p`.
 *
 * @example
 * ```js
 * import { extendedMasterTheorem } from 'seminum';
 *
 * extendedMasterTheorem(2, 2, 1, 1).logPower; // => 2
 * ```
 */
export function extendedMasterTheorem(a: Rat, b: Rat, k: Rat, p: Rat): ExtendedRecurrenceCost {
  return extendedRequest(growth, 'extendedMasterTheorem', a, b, k, p).send();
}
