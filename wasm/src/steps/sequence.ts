import type { ClosedFormTerm } from '../closedforms/closed-form.js';
import { closedFormSteps, sequenceSteps } from '../parts.js';
import { fibonacciRequest, recurrenceRequest } from '../sequences/requests.js';
import type { Int, List, ModulusOptions, Rat } from '../types.js';
import type { Explained } from './steps.js';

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
  fibonacci(n: Int, options?: ModulusOptions): Explained<bigint>;
  /** The first terms one by one, then the powers of the companion matrix by squaring. */
  linearRecurrence(
    coefficients: List<Int>,
    initial: List<Int>,
    n: Int,
    options?: ModulusOptions,
  ): Explained<bigint>;
  /** The characteristic equation, its roots, the constants that the first terms settle, and the formula. */
  recurrenceClosedForm(coefficients: List<Rat>, initial: List<Rat>): Explained<ClosedFormTerm[]>;
}

export const explainSequence: ExplainSequence = {
  fibonacci: (n, options) => fibonacciRequest(sequenceSteps, 'explain.fibonacci', n, options).send(),
  linearRecurrence: (coefficients, initial, n, options) =>
    recurrenceRequest(sequenceSteps, 'explain.linearRecurrence', coefficients, initial, n, options).send(),
  recurrenceClosedForm: (coefficients, initial) =>
    closedFormSteps
      .request('explain.recurrenceClosedForm')
      .rats(coefficients, 'coefficients')
      .rats(initial, 'initial')
      .send(),
};
