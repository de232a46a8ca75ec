import { POLY_MUL_ALGORITHMS, type PolyMulOptions } from '../poly/arithmetic.js';
import type { Rational } from '../rational.js';
import { modularCalls, type RingCalls, ringCalls } from '../ring.js';
import type { Int, Polynomial } from '../types.js';
import { type Steps, toSteps } from './steps.js';

export interface ExplainPolyRing<Coefficient> {
  /**
   * The schoolbook grid; Karatsuba's splits; or, for `'fft'`, evaluate, multiply and interpolate modulo a prime.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.poly.mul([1, 0, 1], [1, -1, 2]).counts.multiplications; // => 9
   * ```
   */
  mul(f: Polynomial, g: Polynomial, options?: PolyMulOptions): Steps<Coefficient[]>;
}

export interface ExplainPoly extends ExplainPolyRing<bigint> {
  /** The same steps over the rationals. */
  readonly rational: ExplainPolyRing<Rational>;
  /** The same steps modulo any `m >= 1`. */
  mod(m: Int): ExplainPolyRing<bigint>;
}

function explainPolyRing<Coefficient>(calls: RingCalls): ExplainPolyRing<Coefficient> {
  const { begin } = calls;
  return {
    mul: (f, g, options) =>
      toSteps<Coefficient[]>(
        begin('mul')
          .poly(f, 'f')
          .poly(g, 'g')
          .algorithm(options, POLY_MUL_ALGORITHMS)
          .send('explain.poly.mul'),
      ),
  };
}

export const explainPoly: ExplainPoly = {
  ...explainPolyRing<bigint>(ringCalls('explain.poly', 'integers')),
  rational: explainPolyRing<Rational>(ringCalls('explain.poly', 'rationals')),
  mod: (m) => explainPolyRing<bigint>(modularCalls('explain.poly', m)),
};
