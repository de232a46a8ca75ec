import { refuseType, typedArrayKind } from '../boundary/checks.js';
import { polynomials } from '../parts.js';
import type { Rational } from '../rational.js';
import { modularRings, type RingCalls, ringCalls } from '../ring.js';
import type { Int } from '../types.js';
import { type PolyAlgebra, polyAlgebra } from './algebra.js';
import { type PolyArithmetic, polyArithmetic } from './arithmetic.js';
import { type PolyDividing, polyDividing } from './division.js';
import { type PolyEvaluation, polyEvaluation } from './evaluation.js';
import { type PolyExactRoots, polyExactRoots } from './exact-roots.js';
import { type PolyRoots, type PolyRootsBeyond, polyRoots, polyRootsBeyond } from './roots.js';
import { type PolySeries, polySeries } from './series.js';
import { type PolyText, polyText } from './text.js';

/** Polynomials over one ring. Results have no trailing zeros, so zero is `[]`. */
export interface PolyRing<Coefficient>
  extends PolyArithmetic<Coefficient>,
    PolyText<Coefficient>,
    PolyDividing<Coefficient>,
    PolyAlgebra<Coefficient>,
    PolySeries<Coefficient>,
    PolyRoots<Coefficient>,
    PolyEvaluation<Coefficient> {}

export interface ModularPolyRing extends PolyRing<bigint> {
  /**
   * The fastest product, for `m <= 2^64`: all `a.length + b.length - 1` terms, not trimmed.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * const a = BigUint64Array.of(2n ** 40n, 3n);
   * [...poly.mod(2n ** 61n - 1n).convolve(a, a)]; // => [524288n, 6597069766656n, 9n]
   * ```
   */
  convolve(a: BigUint64Array, b: BigUint64Array): BigUint64Array;
  /**
   * The fastest product, for `m <= 2^32`: all `a.length + b.length - 1` terms, not trimmed.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * [...poly.mod(998244353).convolve(Uint32Array.of(1, 2, 0), Uint32Array.of(3, 4))]; // => [3, 10, 8, 0]
   * ```
   */
  convolve(a: Uint32Array, b: Uint32Array): Uint32Array;
}

export interface Poly extends PolyRing<bigint>, PolyRootsBeyond, PolyExactRoots {
  /** The same methods over the rationals. */
  readonly rational: PolyRing<Rational> & PolyExactRoots;
  /** The same methods modulo any `m >= 1`. */
  mod(m: Int): ModularPolyRing;
}

function polyRing<Coefficient>(calls: RingCalls): PolyRing<Coefficient> {
  return {
    ...polyArithmetic<Coefficient>(calls),
    ...polyText<Coefficient>(calls),
    ...polyDividing<Coefficient>(calls),
    ...polyAlgebra<Coefficient>(calls),
    ...polySeries<Coefficient>(calls),
    ...polyRoots<Coefficient>(calls),
    ...polyEvaluation<Coefficient>(calls),
  };
}

function modularPolyRing(calls: RingCalls): ModularPolyRing {
  const convolve = (a: unknown, b: unknown): never => {
    const request = polynomials.request('poly.mod(m).convolve').int(calls.ring, 'm');
    const kind = typedArrayKind(a);
    if (kind === 'BigUint64Array') request.wideWords(a, 'a').wideWords(b, 'b');
    else if (kind === 'Uint32Array') request.words(a, 'a').words(b, 'b');
    else refuseType(request.caller, 'a', 'a Uint32Array or a BigUint64Array', a);
    return request.send('poly.convolve');
  };
  return { ...polyRing<bigint>(calls), convolve };
}

/** Polynomials over the integers. */
export const poly: Poly = {
  ...polyRing<bigint>(ringCalls(polynomials, 'poly', 'integers')),
  ...polyRootsBeyond,
  ...polyExactRoots('poly'),
  rational: {
    ...polyRing<Rational>(ringCalls(polynomials, 'poly', 'rationals')),
    ...polyExactRoots('poly.rational'),
  },
  mod: modularRings(polynomials, 'poly', modularPolyRing),
};

export type { PolyBezout, PolyDivision } from './division.js';
export type { ExactRoot, RealRoot } from './exact-roots.js';
export type { ComplexRoot, PolyFactorization } from './roots.js';
export type { PolyFormatOptions } from './text.js';
