import { numberTheoretic } from '../parts.js';
import type { Int, List, Rat } from '../types.js';
import { type NttOptions, nttRequest } from './requests.js';

/**
 * The values at `1, root, root^2, ...` of the polynomial with these coefficients, for any length that has a root.
 *
 * @example
 * ```js
 * import { ntt } from 'seminum';
 *
 * ntt([1, 2, 3, 4], 17, { root: 4 }); // => [10n, 7n, 15n, 6n]
 * ```
 */
export function ntt(values: List<Rat>, modulus: Int, options?: NttOptions): bigint[] {
  return nttRequest(numberTheoretic, 'ntt', values, modulus, options, false).send('ntt');
}

/**
 * Undoes the `ntt` with the same modulus and root.
 *
 * @example
 * ```js
 * import { intt } from 'seminum';
 *
 * intt([10, 7, 15, 6], 17, { root: 4 }); // => [1n, 2n, 3n, 4n]
 * ```
 */
export function intt(values: List<Rat>, modulus: Int, options?: NttOptions): bigint[] {
  return nttRequest(numberTheoretic, 'intt', values, modulus, options, true).send('ntt');
}

export type { NttOptions };
