import type { BinomialOptions } from '../binomials/index.js';
import { readOptions } from '../boundary/checks.js';
import { multiplicativeSteps } from '../parts.js';
import type { Int } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainMultiplicative {
  /** The value at each prime power of `n`. */
  moebius(n: Int): Explained<number>;
  /** The value at each prime power of `n`. */
  carmichael(n: Int): Explained<bigint>;
  /** The value at each prime power of `n`. */
  divisorSum(n: Int, k?: Int): Explained<bigint>;
  /**
   * Lucas's theorem for a prime modulus below 2^64 and `n, k >= 0`. Otherwise each of `binomial(n, 1)`, ...,
   * `binomial(n, k)` from the one before.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.binomial(100, 30, { modulus: 7 }).lines[0].text; // => '100 = 2 * 7^2 + 0 * 7 + 2'
   * ```
   */
  binomial(n: Int, k: Int, options?: BinomialOptions): Explained<bigint>;
}

export const explainMultiplicative: ExplainMultiplicative = {
  moebius: (n) => multiplicativeSteps.request('explain.moebius').int(n, 'n').send(),
  carmichael: (n) => multiplicativeSteps.request('explain.carmichael').int(n, 'n').send(),
  divisorSum: (n, k = 1) => multiplicativeSteps.request('explain.divisorSum').int(n, 'n').int(k, 'k').send(),
  binomial(n, k, options) {
    const { modulus } = readOptions('explain.binomial', options, ['modulus']);
    return multiplicativeSteps
      .request('explain.binomial')
      .int(n, 'n')
      .int(k, 'k')
      .optionalInt(modulus, 'modulus')
      .send();
  },
};
