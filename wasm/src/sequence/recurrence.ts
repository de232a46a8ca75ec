import { readOptions } from '../boundary/checks.js';
import { type Request, request } from '../boundary/request.js';
import type { Int, List } from '../types.js';

export interface ModulusOptions {
  readonly modulus?: Int | undefined;
}

export function fibonacciRequest(caller: string, n: Int, options: ModulusOptions | undefined): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  return request(caller).int(n, 'n').optionalInt(modulus, 'modulus');
}

export function recurrenceRequest(
  caller: string,
  coefficients: List<Int>,
  initial: List<Int>,
  n: Int,
  options: ModulusOptions | undefined,
): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  const call = request(caller).ints(coefficients, 'coefficients').ints(initial, 'initial');
  return call.int(n, 'n').optionalInt(modulus, 'modulus');
}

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
  return fibonacciRequest('fibonacci', n, options).send();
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
  return recurrenceRequest('linearRecurrence', coefficients, initial, n, options).send();
}
