import { calculator } from '../parts.js';
import type { Rational } from '../rational.js';

/** An answer as data. A whole number is a `bigint`, and a formula with roots or several variables is text. */
export type CalculatedValue =
  | bigint
  | Rational
  | number
  | boolean
  | string
  | null
  | CalculatedValue[]
  | { [field: string]: CalculatedValue };

export interface Calculation {
  /** Exact, and in the syntax that `calculate` reads. */
  text: string;
  latex: string;
  value: CalculatedValue;
  /** In decimals, where the answer has fractions or roots. Otherwise empty. */
  approximation: string;
  /** A few plain words, such as which unknowns are free. Often empty. */
  note: string;
  /** What was done last: a function's name, or one such as `'product'` or `'system'`. */
  operation: string;
  /** Its arguments, with the calls inside them worked out. */
  inputs: string[];
  modulus: bigint | null;
}

/**
 * Answers what a person types: an expression with the library's functions by their usual names, an equation, a system
 * or a matrix.
 *
 * @example
 * ```js
 * import { calculate } from 'seminum';
 *
 * calculate('factor(360)').text; // => '2^3 * 3^2 * 5'
 * calculate('x^2 = 4').text; // => 'x = -2 or x = 2'
 * calculate('phi(36) + C(10, 3)').value; // => 132n
 * ```
 */
export function calculate(text: string): Calculation {
  return calculator.request('calculate').text(text, 'text').send();
}
