import { productSteps } from '../parts.js';
import type { AdditionChain } from '../sequences/addition-chain.js';
import type { Int } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainProducts {
  /**
   * Each term of the chain as a sum.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.additionChain(15).lines[4].text; // => '10 + 5 = 15'
   * ```
   */
  additionChain(n: Int): Explained<AdditionChain>;
  /** The running product. */
  factorial(n: Int): Explained<bigint>;
  /** The divisions by `p`, up to the first with a remainder. */
  valuation(n: Int, p: Int): Explained<number>;
}

export const explainProducts: ExplainProducts = {
  additionChain: (n) => productSteps.request('explain.additionChain').int(n, 'n').send(),
  factorial: (n) => productSteps.request('explain.factorial').int(n, 'n').send(),
  valuation: (n, p) => productSteps.request('explain.valuation').int(n, 'n').int(p, 'p').send(),
};
