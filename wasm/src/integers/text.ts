import { integers } from '../parts.js';
import type { Rational } from '../rational.js';

/**
 * The value of a number or an expression, which must be an integer.
 *
 * @example
 * ```js
 * import { parseInteger } from 'seminum';
 *
 * parseInteger('1,000,000,007'); // => 1000000007n
 * parseInteger('3^(10^30) mod 1000003'); // => 143896n
 * ```
 */
export function parseInteger(text: string): bigint {
  return integers.request('parseInteger').text(text, 'text').send();
}

/**
 * The exact value of an expression.
 *
 * @example
 * ```js
 * import { evaluate } from 'seminum';
 *
 * evaluate('0.1 + 2^-2').toString(); // => '7/20'
 * ```
 */
export function evaluate(text: string): Rational {
  return integers.request('evaluate').text(text, 'text').send();
}
