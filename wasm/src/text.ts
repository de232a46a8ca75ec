import { request } from './boundary/request.js';
import type { Rational } from './rational.js';
import type { Int } from './types.js';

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
  return request('parseInteger').text(text, 'text').send();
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
  return request('evaluate').text(text, 'text').send();
}

/**
 * The digits of an integer expression in a radix from 2 to 36. They never pass through a `bigint`, so the
 * engine's limit on those does not apply.
 *
 * @example
 * ```js
 * import { evaluateDigits } from 'seminum';
 *
 * evaluateDigits('777!').length; // => 1911
 * evaluateDigits('2^16 - 1', 16); // => 'ffff'
 * ```
 */
export function evaluateDigits(text: string, radix: Int = 10): string {
  return request('evaluateDigits').int(radix, 'radix').text(text, 'text').send();
}
