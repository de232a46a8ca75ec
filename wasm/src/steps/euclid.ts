import type { Bezout } from '../arithmetic/bezout.js';
import { integerSteps } from '../parts.js';
import type { Int } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainEuclid {
  /** Euclid's divisions, one table for each value after the first. */
  gcd(...values: Int[]): Explained<bigint>;
  /** The same divisions, each gcd followed by the lcm that it gives. */
  lcm(...values: Int[]): Explained<bigint>;
  /**
   * The quotients, the remainders and both cofactor sequences. The lines substitute back up to Bezout's identity.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.xgcd(91, 35).counts.divisions; // => 4
   * ```
   */
  xgcd(a: Int, b: Int): Explained<Bezout>;
  /** The table of `xgcd` for `m` and the residue of `a`. */
  modInverse(a: Int, m: Int): Explained<bigint>;
}

export const explainEuclid: ExplainEuclid = {
  gcd: (...values) => integerSteps.request('explain.gcd').ints(values, 'values').send(),
  lcm: (...values) => integerSteps.request('explain.lcm').ints(values, 'values').send(),
  xgcd: (a, b) => integerSteps.request('explain.xgcd').int(a, 'a').int(b, 'b').send(),
  modInverse: (a, m) => integerSteps.request('explain.modInverse').int(a, 'a').int(m, 'm').send(),
};
