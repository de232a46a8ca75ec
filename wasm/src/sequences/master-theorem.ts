import { sequences } from '../parts.js';
import type { Rat } from '../types.js';

/** `T(n)` grows as `n^exponent`, times `log n` if `logFactor` is set. */
export interface RecurrenceCost {
  /** The part of the recursion tree that does most of the work. */
  dominant: 'leaves' | 'balanced' | 'root';
  exponent: number;
  logFactor: boolean;
}

/**
 * Solves `T(n) = a T(n/b) + c n^k` for `a >= 1`, `b > 1` and `k >= 0`. The case is decided exactly.
 *
 * @example
 * ```js
 * import { masterTheorem } from 'seminum';
 *
 * masterTheorem(2, 2, 1); // => { dominant: 'balanced', exponent: 1, logFactor: true }
 * masterTheorem(8, 4, 1); // => { dominant: 'leaves', exponent: 1.5, logFactor: false }
 * ```
 */
export function masterTheorem(a: Rat, b: Rat, k: Rat): RecurrenceCost {
  return sequences.request('masterTheorem').rat(a, 'a').rat(b, 'b').rat(k, 'k').send();
}
