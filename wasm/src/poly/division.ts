import type { RingCalls } from '../ring.js';
import type { AlgorithmOptions, Int, Polynomial, Rat } from '../types.js';

export const POLY_DIV_ALGORITHMS = ['auto', 'classical', 'newton'] as const;
export type PolyDivOptions = AlgorithmOptions<'classical' | 'newton'>;

export interface PolyDivision<Coefficient> {
  quotient: Coefficient[];
  remainder: Coefficient[];
}

/** The monic gcd `g` of two polynomials is `x` times the first plus `y` times the second. */
export interface PolyBezout<Coefficient> {
  g: Coefficient[];
  x: Coefficient[];
  y: Coefficient[];
}

export interface PolyDividing<Coefficient> {
  /**
   * Division with a remainder of lower degree than `g`. Modulo m, `g` must lead with a unit.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.divRem([1, 0, 0, 1], [-1, 1]); // => { quotient: [1n, 1n, 1n], remainder: [2n] }
   * ```
   */
  divRem(f: Polynomial, g: Polynomial, options?: PolyDivOptions): PolyDivision<Coefficient>;
  /**
   * The inverse modulo `x^n`. The constant term must be a unit.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.inverseSeries([1, -1, -1], 6); // => [1n, 1n, 2n, 3n, 5n, 8n]
   * ```
   */
  inverseSeries(f: Polynomial, n: Int): Coefficient[];
  /**
   * `y(x)` modulo `x^n` with `phi[0] + phi[1] y + phi[2] y^2 + ... = 0` and `y(0) = y0`, a simple root.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.seriesRoot([[1], [-1], [0, 1]], 1, 5); // => [1n, 1n, 2n, 5n, 14n]
   * ```
   */
  seriesRoot(phi: readonly Polynomial[], y0: Rat, n: Int): Coefficient[];
  /**
   * Monic over the rationals and modulo a prime; with a positive leading coefficient over the integers.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.gcd([-2, 0, 2], [4, 4]); // => [2n, 2n]
   * ```
   */
  gcd(f: Polynomial, g: Polynomial): Coefficient[];
  /**
   * The monic gcd with its cofactors of least degree, over the rationals or modulo a prime.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.mod(5).xgcd([1, 0, 1], [1, 1]); // => { g: [1n], x: [3n], y: [3n, 2n] }
   * ```
   */
  xgcd(f: Polynomial, g: Polynomial): PolyBezout<Coefficient>;
}

export function polyDividing<Coefficient>({ begin }: RingCalls): PolyDividing<Coefficient> {
  return {
    divRem: (f, g, options) =>
      begin('divRem').poly(f, 'f').poly(g, 'g').algorithm(options, POLY_DIV_ALGORITHMS).send('poly.divRem'),
    inverseSeries: (f, n) => begin('inverseSeries').poly(f, 'f').int(n, 'n').send('poly.inverseSeries'),
    seriesRoot: (phi, y0, n) =>
      begin('seriesRoot').lists(phi, 'phi', true).rat(y0, 'y0').int(n, 'n').send('poly.seriesRoot'),
    gcd: (f, g) => begin('gcd').poly(f, 'f').poly(g, 'g').send('poly.gcd'),
    xgcd: (f, g) => begin('xgcd').poly(f, 'f').poly(g, 'g').send('poly.xgcd'),
  };
}
