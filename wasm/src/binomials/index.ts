import { readOptions } from '../boundary/checks.js';
import { binomials } from '../parts.js';
import type { Int } from '../types.js';

export interface BinomialOptions {
  /** Gives the residue. `n` may then be huge, if `k` or `n - k` is moderate or the modulus has small primes. */
  modulus?: Int | undefined;
}

/**
 * `n (n - 1) ... (n - k + 1) / k!` for any `n`; 0 for a negative `k`.
 *
 * @example
 * ```js
 * import { binomial } from 'seminum';
 *
 * binomial(52, 5); // => 2598960n
 * binomial(-2, 3); // => -4n
 * binomial(1000, 300, { modulus: 360360 }); // => 95040n
 * ```
 */
export function binomial(n: Int, k: Int, options?: BinomialOptions): bigint {
  const { modulus } = readOptions('binomial', options, ['modulus']);
  return binomials.request('binomial').int(n, 'n').int(k, 'k').optionalInt(modulus, 'modulus').send();
}
