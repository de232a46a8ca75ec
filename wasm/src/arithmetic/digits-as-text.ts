import { arithmetic } from '../parts.js';
import type { Int } from '../types.js';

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
  return arithmetic.request('evaluateDigits').int(radix, 'radix').text(text, 'text').send();
}
