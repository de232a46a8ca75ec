import type { PellSolution, PeriodicContinuedFraction } from '../fractions/index.js';
import { fractionSteps } from '../parts.js';
import type { Rat, Rational } from '../rational.js';
import type { Int } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainFractions {
  /**
   * Long division, until a remainder is zero or comes again.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.toRepeating('1/6').lines[2].text; // => '40 = 6 * 6 + 4'
   * ```
   */
  toRepeating(x: Rat): Explained<string>;
  /** The divisions of Euclid's algorithm. */
  continuedFraction(x: Rat): Explained<bigint[]>;
  /** Each division, with the convergent that it gives and how far that is from `x`. */
  convergents(x: Rat): Explained<Rational[]>;
  /** The convergents up to the first past the bound, and the two fractions between which the choice lies. */
  bestApproximation(x: Rat, maxDenominator: Int): Explained<Rational>;
  /** The complete quotients `(sqrt(n) + P) / Q` of one period. */
  sqrtContinuedFraction(n: Int): Explained<PeriodicContinuedFraction>;
  /** The period, and `x^2 - d y^2` at each of its convergents. */
  solvePell(d: Int): Explained<PellSolution | null>;
}

export const explainFractions: ExplainFractions = {
  toRepeating: (x) => fractionSteps.request('explain.toRepeating').rat(x, 'x').send(),
  continuedFraction: (x) => fractionSteps.request('explain.continuedFraction').rat(x, 'x').send(),
  convergents: (x) => fractionSteps.request('explain.convergents').rat(x, 'x').send(),
  bestApproximation: (x, maxDenominator) =>
    fractionSteps
      .request('explain.bestApproximation')
      .rat(x, 'x')
      .int(maxDenominator, 'maxDenominator')
      .send(),
  sqrtContinuedFraction: (n) => fractionSteps.request('explain.sqrtContinuedFraction').int(n, 'n').send(),
  solvePell: (d) => fractionSteps.request('explain.solvePell').int(d, 'd').send(),
};
