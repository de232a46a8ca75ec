import { sequences } from '../parts.js';
import type { List, Rat } from '../types.js';

export interface ComplexNumber {
  re: number;
  im: number;
}

/** `(coefficients[0] + coefficients[1] n + ...) root^n`. */
export interface ClosedFormTerm {
  root: ComplexNumber;
  /** As many as the root's multiplicity. For the root 0, item `j` is what `x(j)` has beyond the other terms. */
  coefficients: ComplexNumber[];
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
 * ```
 */
export function recurrenceClosedForm(coefficients: List<Rat>, initial: List<Rat>): ClosedFormTerm[] {
  return sequences
    .request('recurrenceClosedForm')
    .rats(coefficients, 'coefficients')
    .rats(initial, 'initial')
    .send();
}
