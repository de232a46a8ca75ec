import type { ClosedFormTerm } from '../closedforms/closed-form.js';
import type { LcgPreset } from '../lcg/presets.js';
import { type FromOutputsOptions, type LcgOptions, sendOutputs } from '../lcg/requests.js';
import { closedFormSteps, sequenceSteps } from '../parts.js';
import type { RecurrenceCost } from '../sequences/master-theorem.js';
import { fibonacciRequest, recurrenceRequest } from '../sequences/requests.js';
import type { SpectralFigure } from '../spectral/index.js';
import { spectralRequest } from '../spectral/requests.js';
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
  /** The first levels of the recursion tree: subproblems, their size over `n`, and the work over the root's. */
  masterTheorem(a: Rat, b: Rat, k: Rat): Explained<RecurrenceCost>;
  /** The shortest normal of the hyperplanes in each dimension. */
  spectralTest(multiplier: Int, modulus: Int, maxDimension?: Int): Explained<SpectralFigure[]>;
  readonly lcg: {
    /**
     * What each output says of its state, the reduced basis if a lattice is used, and the states that are tried.
     * The result is the `state` of the generator that `lcg.fromOutputs` gives.
     */
    fromOutputs(
      source: LcgOptions | LcgPreset,
      outputs: List<Int>,
      options?: FromOutputsOptions,
    ): Explained<bigint | null>;
  };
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
  masterTheorem: (a, b, k) =>
    sequenceSteps.request('explain.masterTheorem').rat(a, 'a').rat(b, 'b').rat(k, 'k').send(),
  spectralTest: (multiplier, modulus, maxDimension) =>
    spectralRequest(sequenceSteps, 'explain.spectralTest', multiplier, modulus, maxDimension).send(),
  lcg: {
    fromOutputs: (source, outputs, options) =>
      sendOutputs(sequenceSteps, 'explain.lcg.fromOutputs', source, outputs, options),
  },
};
