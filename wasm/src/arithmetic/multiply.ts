import { arithmetic } from '../parts.js';
import { isShort, suitsOperators, widened } from '../small.js';
import type { AlgorithmOptions, Int } from '../types.js';
import { MULTIPLY_ALGORITHMS } from './requests.js';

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
  if (options === undefined && typeof a === 'bigint' && typeof b === 'bigint' && isShort(a)) {
    // Looking at the size of b too would add a quarter to a small product, so here only the engine limits it.
    try {
      return a * b;
    } catch {
      // It is too large, which the general path puts into words.
    }
  }
  return generalProduct(a, b, options);
}

function generalProduct(a: Int, b: Int, options: MultiplyOptions | undefined): bigint {
  const first = widened(a);
  const second = widened(b);
  if (options === undefined && typeof first === 'bigint' && typeof second === 'bigint') {
    if (suitsOperators(first, second) || suitsOperators(second, first)) return first * second;
  }
  return arithmetic
    .request('multiply')
    .int(a, 'a')
    .int(b, 'b')
    .algorithm(options, MULTIPLY_ALGORITHMS)
    .send();
}
