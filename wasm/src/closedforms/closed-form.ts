import { closedForms } from '../parts.js';
import type { List, Rat } from '../types.js';

export interface ComplexNumber {
  re: number;
  im: number;
}

/** The same numbers in the radicals of `poly.exactRoots`. */
export interface ExactTerm {
  root: string;
  coefficients: string[];
  /** The whole term as a formula in `n`, where `delta_(n, j)` is 1 at `n = j` and otherwise 0. */
  text: string;
  latex: string;
}

/** `(coefficients[0] + coefficients[1] n + ...) root^n`. */
export interface ClosedFormTerm {
  root: ComplexNumber;
  /** As many as the root's multiplicity. For the root 0, item `j` is what `x(j)` has beyond the other terms. */
  coefficients: ComplexNumber[];
  /** `null` for a root without radicals, and for a very large recurrence. */
  exact: ExactTerm | null;
}

/**
 * `x(n)` of `linearRecurrence` as a sum with one term for each distinct characteristic root, by `re`, then `im`.
 *
 * @example
 * ```js
 * import { recurrenceClosedForm } from 'seminum';
 *
 * const [{ root, coefficients }] = recurrenceClosedForm([4, -4], [1, 6]);
 * root.re; // => 2
 * coefficients.map(({ re }) => re); // => [1, 2]
 * recurrenceClosedForm([1, 1], [0, 1])[1].exact.text; // => 'sqrt(5)/5 * ((1 + sqrt(5))/2)^n'
 * ```
 */
export function recurrenceClosedForm(coefficients: List<Rat>, initial: List<Rat>): ClosedFormTerm[] {
  return closedForms
    .request('recurrenceClosedForm')
    .rats(coefficients, 'coefficients')
    .rats(initial, 'initial')
    .send();
}
