import { polySteps } from '../parts.js';
import { POLY_MUL_ALGORITHMS, type PolyMulOptions } from '../poly/arithmetic.js';
import {
  POLY_DIV_ALGORITHMS,
  type PolyBezout,
  type PolyDivision,
  type PolyDivOptions,
} from '../poly/division.js';
import type { Rational } from '../rational.js';
import { modularRings, type RingCalls, ringCalls } from '../ring.js';
import type { Int, List, Polynomial, Rat } from '../types.js';
import {
  type ExplainExactRoots,
  type ExplainPolyRoots,
  type ExplainPolyRootsBeyond,
  explainExactRoots,
  explainPolyRoots,
  explainPolyRootsBeyond,
} from './poly-roots.js';
import { type ExplainPolySeries, explainPolySeries } from './series.js';
import type { Explained } from './steps.js';

export interface ExplainPolyRing<Coefficient>
  extends ExplainPolyRoots<Coefficient>,
    ExplainPolySeries<Coefficient> {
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
  mul(f: Polynomial, g: Polynomial, options?: PolyMulOptions): Explained<Coefficient[]>;
  /**
   * The product from the values of `f` and `g` at the points `xs`. If those are too few, small integers are added.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.poly.mulAtPoints('x^2 + 1', '2x^2 - x + 1', [-1, 0, 1]).lines[3].text; // => 'h(-1) = 2 * 4 = 8'
   * ```
   */
  mulAtPoints(f: Polynomial, g: Polynomial, xs: List<Rat>): Explained<Coefficient[]>;
  /** Each square and product of the binary method. */
  pow(f: Polynomial, e: Int): Explained<Coefficient[]>;
  /** Where each term goes. */
  derivative(f: Polynomial): Explained<Coefficient[]>;
  /** Where each term goes. */
  reverse(f: Polynomial, degree?: Int): Explained<Coefficient[]>;
  /** The tableau of long division or, for `'newton'`, the doubling inverse and the reversals around it. */
  divRem(f: Polynomial, g: Polynomial, options?: PolyDivOptions): Explained<PolyDivision<Coefficient>>;
  /** The inverse at each precision of Newton's iteration. */
  inverseSeries(f: Polynomial, n: Int): Explained<Coefficient[]>;
  /** The root at each precision of Newton's iteration. */
  seriesRoot(phi: readonly Polynomial[], y0: Rat, n: Int): Explained<Coefficient[]>;
  /** Euclid's divisions. Over the integers they are taken in the rationals. */
  gcd(f: Polynomial, g: Polynomial): Explained<Coefficient[]>;
  /** Euclid's divisions with both cofactor sequences. */
  xgcd(f: Polynomial, g: Polynomial): Explained<PolyBezout<Coefficient>>;
  /** Horner's table. */
  evaluate(f: Polynomial, x: Rat): Explained<Coefficient>;
  /** Horner's table at each point in turn. */
  evaluateMany(f: Polynomial, xs: List<Rat>): Explained<Coefficient[]>;
  /** Newton's divided differences. */
  interpolate(xs: List<Rat>, ys: List<Rat>): Explained<Coefficient[]>;
  /** Horner's table at the polynomial `g`. */
  compose(f: Polynomial, g: Polynomial): Explained<Coefficient[]>;
}

export interface ExplainPoly extends ExplainPolyRing<bigint>, ExplainPolyRootsBeyond {
  /** The same steps over the rationals. */
  readonly rational: ExplainPolyRing<Rational> & ExplainExactRoots;
  /** The same steps modulo any `m >= 1`. */
  mod(m: Int): ExplainPolyRing<bigint>;
}

function explainPolyRing<C>(calls: RingCalls): ExplainPolyRing<C> {
  const { begin } = calls;
  return {
    ...explainPolyRoots<C>(calls),
    ...explainPolySeries<C>(calls),
    mul: (f, g, options) =>
      begin('mul').poly(f, 'f').poly(g, 'g').algorithm(options, POLY_MUL_ALGORITHMS).send('explain.poly.mul'),
    mulAtPoints: (f, g, xs) =>
      begin('mulAtPoints').poly(f, 'f').poly(g, 'g').rats(xs, 'xs').send('explain.poly.mulAtPoints'),
    pow: (f, e) => begin('pow').poly(f, 'f').int(e, 'e').send('explain.poly.pow'),
    derivative: (f) => begin('derivative').poly(f, 'f').send('explain.poly.derivative'),
    reverse: (f, degree) =>
      begin('reverse').poly(f, 'f').optionalInt(degree, 'degree').send('explain.poly.reverse'),
    divRem: (f, g, options) =>
      begin('divRem')
        .poly(f, 'f')
        .poly(g, 'g')
        .algorithm(options, POLY_DIV_ALGORITHMS)
        .send('explain.poly.divRem'),
    inverseSeries: (f, n) =>
      begin('inverseSeries').poly(f, 'f').int(n, 'n').send('explain.poly.inverseSeries'),
    seriesRoot: (phi, y0, n) =>
      begin('seriesRoot').lists(phi, 'phi', true).rat(y0, 'y0').int(n, 'n').send('explain.poly.seriesRoot'),
    gcd: (f, g) => begin('gcd').poly(f, 'f').poly(g, 'g').send('explain.poly.gcd'),
    xgcd: (f, g) => begin('xgcd').poly(f, 'f').poly(g, 'g').send('explain.poly.xgcd'),
    evaluate: (f, x) => begin('evaluate').poly(f, 'f').rat(x, 'x').send('explain.poly.evaluate'),
    evaluateMany: (f, xs) =>
      begin('evaluateMany').poly(f, 'f').rats(xs, 'xs').send('explain.poly.evaluateMany'),
    interpolate: (xs, ys) =>
      begin('interpolate').rats(xs, 'xs').rats(ys, 'ys').send('explain.poly.interpolate'),
    compose: (f, g) => begin('compose').poly(f, 'f').poly(g, 'g').send('explain.poly.compose'),
  };
}

export const explainPoly: ExplainPoly = {
  ...explainPolyRing<bigint>(ringCalls(polySteps, 'explain.poly', 'integers')),
  ...explainPolyRootsBeyond,
  rational: {
    ...explainPolyRing<Rational>(ringCalls(polySteps, 'explain.poly', 'rationals')),
    ...explainExactRoots('explain.poly.rational'),
  },
  mod: modularRings(polySteps, 'explain.poly', explainPolyRing<bigint>),
};
