import { type DiscreteLogOptions, findLogarithm } from '../logarithms/requests.js';
import { logarithmSteps } from '../parts.js';
import type { Int } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainLogarithms {
  /**
   * A table for each stage that runs: powers, baby and giant steps, the walk of rho, the digits of Pohlig-Hellman, or
   * the relations of index calculus.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.discreteLog(13, 3, 17).tables[0].rows.map((row) => row[1]); // => [1n, 3n, 9n, 10n, 13n]
   * ```
   */
  discreteLog(a: Int, base: Int, m: Int, options?: DiscreteLogOptions): Explained<bigint | null>;
}

export const explainLogarithms: ExplainLogarithms = {
  discreteLog: (a, base, m, options) =>
    findLogarithm(logarithmSteps, 'explain.discreteLog', [a, base, m], options),
};
