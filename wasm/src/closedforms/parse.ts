import { closedForms } from '../parts.js';
import type { Rational } from '../rational.js';
import type { List, Rat } from '../types.js';

/** The arguments of `recurrenceClosedForm`, and of `linearRecurrence` where they are whole. */
export interface ParsedRecurrence {
  coefficients: Rational[];
  initial: Rational[];
}

/**
 * A linear rule as people write it, with the terms from index 0 that it needs. A constant raises the order by one and a
 * multiple of `n` by two, with as many more initial terms.
 *
 * @example
 * ```js
 * import { parseRecurrence } from 'seminum';
 *
 * const { coefficients, initial } = parseRecurrence('T(n) = 2T(n-1) + 1', [0]);
 * [coefficients.join(), initial.join()]; // => ['3,-2', '0,1']
 * ```
 */
export function parseRecurrence(rule: string, initial: List<Rat>): ParsedRecurrence {
  return closedForms.request('parseRecurrence').rats(initial, 'initial').text(rule, 'rule').send();
}
