import { seriesSteps } from '../parts.js';
import type { Rational } from '../rational.js';
import { findRecurrenceRequest } from '../recurrences/requests.js';
import type { RingCalls } from '../ring.js';
import type { Int, List, ModulusOptions, Polynomial, Rat } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainPolySeries<Coefficient> {
  /**
   * Newton's iteration on `log y = f`.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.poly.rational.expSeries('x', 4).counts.newtonSteps; // => 2
   * ```
   */
  expSeries(f: Polynomial, n: Int): Explained<Coefficient[]>;
  /** Newton's iteration for `1 / f`, and the integral of `f' / f`. */
  logSeries(f: Polynomial, n: Int): Explained<Coefficient[]>;
  /** Each square and product, or the steps of `exp(e log f)`. */
  powSeries(f: Polynomial, e: Rat, n: Int): Explained<Coefficient[]>;
  /** Horner's rule, cut off at every step. */
  composeSeries(f: Polynomial, g: Polynomial, n: Int): Explained<Coefficient[]>;
  /** Newton's iteration on `f(y) = x`. */
  revertSeries(f: Polynomial, n: Int): Explained<Coefficient[]>;
  /** Each square and product with its remainder, after the inverse if `e` is negative. */
  powMod(f: Polynomial, e: Int, g: Polynomial): Explained<Coefficient[]>;
  /** Euclid's divisions with the cofactor of `f`. */
  inverseMod(f: Polynomial, g: Polynomial): Explained<Coefficient[]>;
  /** Euclid's divisions with the factor that each contributes. */
  resultant(f: Polynomial, g: Polynomial): Explained<Coefficient>;
}

export function explainPolySeries<C>(calls: RingCalls): ExplainPolySeries<C> {
  const begin = (method: string, f: Polynomial) => calls.begin(method, seriesSteps).poly(f, 'f');
  return {
    expSeries: (f, n) => begin('expSeries', f).int(n, 'n').send('explain.poly.expSeries'),
    logSeries: (f, n) => begin('logSeries', f).int(n, 'n').send('explain.poly.logSeries'),
    powSeries: (f, e, n) => begin('powSeries', f).rat(e, 'e').int(n, 'n').send('explain.poly.powSeries'),
    composeSeries: (f, g, n) =>
      begin('composeSeries', f).poly(g, 'g').int(n, 'n').send('explain.poly.composeSeries'),
    revertSeries: (f, n) => begin('revertSeries', f).int(n, 'n').send('explain.poly.revertSeries'),
    powMod: (f, e, g) => begin('powMod', f).int(e, 'e').poly(g, 'g').send('explain.poly.powMod'),
    inverseMod: (f, g) => begin('inverseMod', f).poly(g, 'g').send('explain.poly.inverseMod'),
    resultant: (f, g) => begin('resultant', f).poly(g, 'g').send('explain.poly.resultant'),
  };
}

export interface ExplainRecurrences {
  /**
   * The Berlekamp-Massey algorithm: what the rule so far predicts for each term, and how a miss corrects it.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.findRecurrence([0, 1, 2, 5, 12]).lines.at(-1).text; // => 'a_n = 2 * a_(n-1) + a_(n-2)'
   * ```
   */
  findRecurrence(terms: List<Rat>, options?: ModulusOptions): Explained<Rational[] | bigint[]>;
}

export const explainRecurrences: ExplainRecurrences = {
  findRecurrence: (terms, options) =>
    findRecurrenceRequest(seriesSteps, 'explain.findRecurrence', terms, options).send(),
};
