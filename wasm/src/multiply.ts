import { request } from './boundary/request.js';
import type { AlgorithmOptions, Int } from './types.js';

export const MULTIPLY_ALGORITHMS = ['auto', 'classical', 'karatsuba', 'fft', 'crt', 'peasant'] as const;
export type MultiplyOptions = AlgorithmOptions<'classical' | 'karatsuba' | 'fft' | 'crt' | 'peasant'>;

/**
 * The product, exact with every algorithm. A slow algorithm on huge operands throws `LIMIT_EXCEEDED`.
 *
 * @example
 * ```js
 * import { multiply } from 'seminum';
 *
 * multiply(218, -45); // => -9810n
 * multiply(13, 5, { algorithm: 'peasant' }); // => 65n
 * ```
 */
export function multiply(a: Int, b: Int, options?: MultiplyOptions): bigint {
  return request('multiply').int(a, 'a').int(b, 'b').algorithm(options, MULTIPLY_ALGORITHMS).send();
}
