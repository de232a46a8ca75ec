import { sequences } from '../parts.js';
import type { Int, List, ModulusOptions } from '../types.js';
import { fibonacciRequest, recurrenceRequest } from './requests.js';

/**
 * The Fibonacci number `F(n)`, for a negative `n` too.
 *
 * @example
 * ```js
 * import { fibonacci } from 'seminum';
 *
 * fibonacci(100); // => 354224848179261915075n
 * fibonacci(10n ** 18n, { modulus: 1e9 + 7 }); // => 209783453n
 * ```
 */
export function fibonacci(n: Int, options?: ModulusOptions): bigint {
  return fibonacciRequest(sequences, 'fibonacci', n, options).send();
}

/**
 * `x(n)`, where `x(n+k) = c[0] x(n+k-1) + ... + c[k-1] x(n)` and `initial` is `x(0)` to `x(k-1)`, in O(log n)
 * polynomial products. A negative `n` needs an invertible last coefficient.
 *
 * @example
 * ```js
 * import { linearRecurrence } from 'seminum';
 *
 * linearRecurrence([2, 1], [0, 1], 10); // => 2378n
 * ```
 */
export function linearRecurrence(
  coefficients: List<Int>,
  initial: List<Int>,
  n: Int,
  options?: ModulusOptions,
): bigint {
  return recurrenceRequest(sequences, 'linearRecurrence', coefficients, initial, n, options).send();
}
