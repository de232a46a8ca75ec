import { polySeriesPart } from '../parts.js';
import type { RingCalls } from '../ring.js';
import type { Int, Polynomial, Rat } from '../types.js';

/** Power series modulo `x^n`. Over the integers a result must be whole. */
export interface PolySeries<Coefficient> {
  /**
   * `exp(f)` modulo `x^n`, for an `f` without a constant term.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.rational.expSeries('x', 5).join(); // => '1,1,1/2,1/6,1/24'
   * ```
   */
  expSeries(f: Polynomial, n: Int): Coefficient[];
  /**
   * `log(f)` modulo `x^n`, for an `f` that begins with 1.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.rational.logSeries('1 + x', 4).join(); // => '0,1,-1/2,1/3'
   * ```
   */
  logSeries(f: Polynomial, n: Int): Coefficient[];
  /**
   * `f^e` modulo `x^n`. `e` may be huge; negative if the constant term is a unit; and a fraction if that is 1.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.powSeries('1 - 4x', '-1/2', 5); // => [1n, 2n, 6n, 20n, 70n]
   * ```
   */
  powSeries(f: Polynomial, e: Rat, n: Int): Coefficient[];
  /**
   * `f(g(x))` modulo `x^n`. If `g` has a constant term, every term of `f` counts.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.composeSeries('1 + x + x^2', 'x + x^2', 4); // => [1n, 1n, 2n, 2n]
   * ```
   */
  composeSeries(f: Polynomial, g: Polynomial, n: Int): Coefficient[];
  /**
   * The `g` with `f(g(x)) = x` modulo `x^n`. `f` has no constant term, and its coefficient of `x` is a unit.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.revertSeries('x - x^2', 6); // => [0n, 1n, 1n, 2n, 5n, 14n]
   * ```
   */
  revertSeries(f: Polynomial, n: Int): Coefficient[];
}

export function polySeries<Coefficient>({ begin }: RingCalls): PolySeries<Coefficient> {
  return {
    expSeries: (f, n) => begin('expSeries', polySeriesPart).poly(f, 'f').int(n, 'n').send('poly.expSeries'),
    logSeries: (f, n) => begin('logSeries', polySeriesPart).poly(f, 'f').int(n, 'n').send('poly.logSeries'),
    powSeries: (f, e, n) =>
      begin('powSeries', polySeriesPart).poly(f, 'f').rat(e, 'e').int(n, 'n').send('poly.powSeries'),
    composeSeries: (f, g, n) =>
      begin('composeSeries', polySeriesPart).poly(f, 'f').poly(g, 'g').int(n, 'n').send('poly.composeSeries'),
    revertSeries: (f, n) =>
      begin('revertSeries', polySeriesPart).poly(f, 'f').int(n, 'n').send('poly.revertSeries'),
  };
}
