import { logarithms } from '../parts.js';
import type { Int } from '../types.js';
import { type DiscreteLogOptions, findLogarithm } from './requests.js';

export type { DiscreteLogOptions } from './requests.js';

/**
 * The least `x >= 0` with `base^x = a (mod m)`, or `null` where there is proven to be none. Any modulus and any base
 * will do. A problem that is out of reach throws `LIMIT_EXCEEDED`.
 *
 * @example
 * ```js
 * import { discreteLog } from 'seminum';
 *
 * discreteLog(13, 3, 17); // => 4n
 * discreteLog(3, 2, 7); // => null
 * discreteLog(0, 2, 1024); // => 10n
 * ```
 */
export function discreteLog(a: Int, base: Int, m: Int, options?: DiscreteLogOptions): bigint | null {
  return findLogarithm(logarithms, 'discreteLog', [a, base, m], options);
}
