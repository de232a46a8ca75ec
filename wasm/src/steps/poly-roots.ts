import { polySteps } from '../parts.js';
import { type ExactRoot, exactRootCalls, type RealRoot } from '../poly/exact-roots.js';
import { type ComplexRoot, liftRequest, type PolyFactorization } from '../poly/roots.js';
import type { Rational } from '../rational.js';
import type { RingCalls } from '../ring.js';
import type { Int, Polynomial, Rat } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';
import type { Explained } from './steps.js';

const ROOTS_ALGORITHMS = ['auto', 'trial'] as const;

export interface ExplainRootsOptions {
  /** `'trial'` tries every residue, or every fraction that the rational root theorem allows, and divides out each root. */
  algorithm?: 'auto' | 'trial' | undefined;
}

export interface ExplainExactRoots {
  /**
   * The factors, and the quadratic formula for each of degree 2.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.poly.exactRoots('x^2 - 2x - 1').lines[1].text; // => 'D = (-2)^2 - 4 * 1 * (-1) = 8'
   * ```
   */
  exactRoots(f: Polynomial): Explained<ExactRoot[]>;
  /** Descartes' rule on each interval, then the bisections and Newton's steps that narrow it. */
  realRoots(f: Polynomial, places: Int): Explained<RealRoot[]>;
  /** Each tangent. */
  newtonIterates(f: Polynomial, start: Rat, steps: Int, places: Int): Explained<Rational[]>;
}

export interface ExplainPolyRoots<Coefficient> {
  /** The gcd with `x^p - x`, its random splits, and the roots lifted from them. */
  roots(f: Polynomial, options?: ExplainRootsOptions): Explained<Coefficient[]>;
  /** The squarefree parts and their splits modulo a prime; over the integers, also lifting and recombination. */
  factor(
    f: Polynomial,
    options?: WorkOptions & ExplainRootsOptions,
  ): Explained<PolyFactorization<Coefficient>>;
}

export interface ExplainPolyRootsBeyond extends ExplainExactRoots {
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
    roots: (f, options) =>
      calls.begin('roots').poly(f, 'f').algorithm(options, ROOTS_ALGORITHMS).send('explain.poly.roots'),
    factor: (f, options) => {
      const given = readWorkOptions(`${calls.owner}.factor`, options, ['algorithm']);
      const call = calls
        .begin('factor')
        .poly(f, 'f')
        .algorithm({ algorithm: given.algorithm }, ROOTS_ALGORITHMS);
      return sendWork(call, 'explain.poly.factor', given);
    },
  };
}

export function explainExactRoots(owner: string): ExplainExactRoots {
  return exactRootCalls(polySteps, 'explain.poly', owner);
}

export const explainPolyRootsBeyond: ExplainPolyRootsBeyond = {
  ...explainExactRoots('explain.poly'),
  henselLift: (f, root, p, k) => liftRequest(polySteps, 'explain.poly.henselLift', f, root, p, k).send(),
  complexRoots: (f) => polySteps.request('explain.poly.complexRoots').poly(f, 'f').send(),
};
