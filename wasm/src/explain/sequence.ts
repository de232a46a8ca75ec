import { request } from '../boundary/request.js';
import { type RecurrenceCost, toRecurrenceCost } from '../sequence/master-theorem.js';
import { fibonacciRequest, type ModulusOptions, recurrenceRequest } from '../sequence/recurrence.js';
import { type SpectralFigure, spectralRequest, toSpectralFigures } from '../sequence/spectral-test.js';
import type { Int, List, Rat } from '../types.js';
import { type Steps, toSteps } from './steps.js';

export interface ExplainSequence {
  /**
   * The pair of neighbouring terms after each bit of `n`.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.fibonacci(10).tables[0].rows.at(-1); // => [0, 10n, 34n, 55n]
   * ```
   */
  fibonacci(n: Int, options?: ModulusOptions): Steps<bigint>;
  /** The first terms one by one, then the powers of the companion matrix by squaring. */
  linearRecurrence(
    coefficients: List<Int>,
    initial: List<Int>,
    n: Int,
    options?: ModulusOptions,
  ): Steps<bigint>;
  /** The first levels of the recursion tree: subproblems, their size over `n`, and the work over the root's. */
  masterTheorem(a: Rat, b: Rat, k: Rat): Steps<RecurrenceCost>;
  /** The shortest normal of the hyperplanes in each dimension. */
  spectralTest(multiplier: Int, modulus: Int, maxDimension?: Int): Steps<SpectralFigure[]>;
}

export const explainSequence: ExplainSequence = {
  fibonacci: (n, options) => toSteps<bigint>(fibonacciRequest('explain.fibonacci', n, options).send()),
  linearRecurrence: (coefficients, initial, n, options) =>
    toSteps<bigint>(recurrenceRequest('explain.linearRecurrence', coefficients, initial, n, options).send()),
  masterTheorem: (a, b, k) =>
    toSteps(request('explain.masterTheorem').rat(a, 'a').rat(b, 'b').rat(k, 'k').send(), toRecurrenceCost),
  spectralTest: (multiplier, modulus, maxDimension) =>
    toSteps(
      spectralRequest('explain.spectralTest', multiplier, modulus, maxDimension).send(),
      toSpectralFigures,
    ),
};
