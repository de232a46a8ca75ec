import { polySteps } from '../parts.js';
import { type ComplexRoot, liftRequest, type PolyFactorization, sendFactor } from '../poly/roots.js';
import type { RingCalls } from '../ring.js';
import type { Int, Polynomial } from '../types.js';
import type { WorkOptions } from '../work.js';
import type { Explained } from './steps.js';

export interface ExplainPolyRoots<Coefficient> {
  /** The gcd with `x^p - x`, its random splits, and the roots lifted from them. */
  roots(f: Polynomial): Explained<Coefficient[]>;
  /** The squarefree parts and their splits modulo a prime; over the integers, also lifting and recombination. */
  factor(f: Polynomial, options?: WorkOptions): Explained<PolyFactorization<Coefficient>>;
}

export interface ExplainPolyRootsBeyond {
  /**
   * Newton's steps, each of which doubles the digits, and then the root digit by digit.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.poly.henselLift('x^2 - 2', 3, 7, 16).counts.newtonSteps; // => 4
   * ```
   */
  henselLift(f: Polynomial, root: Int, p: Int, k: Int): Explained<bigint>;
  /** Where every estimate stands after each sweep of Aberth's iteration. */
  complexRoots(f: Polynomial): Explained<ComplexRoot[]>;
}

export function explainPolyRoots<Coefficient>(calls: RingCalls): ExplainPolyRoots<Coefficient> {
  return {
    roots: (f) => calls.begin('roots').poly(f, 'f').send('explain.poly.roots'),
    factor: (f, options) => sendFactor(calls, 'explain.poly.factor', f, options),
  };
}

export const explainPolyRootsBeyond: ExplainPolyRootsBeyond = {
  henselLift: (f, root, p, k) => liftRequest(polySteps, 'explain.poly.henselLift', f, root, p, k).send(),
  complexRoots: (f) => polySteps.request('explain.poly.complexRoots').poly(f, 'f').send(),
};
