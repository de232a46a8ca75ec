import { primes } from '../parts.js';
import { isWord, widened } from '../small.js';
import type { Int } from '../types.js';
import { type PrimalityOptions, testPrimality } from './requests.js';

/**
 * Whether `n` is prime, by the Baillie-PSW test: certain below 2^64, and no composite is known to pass it.
 *
 * @example
 * ```js
 * import { isPrime } from 'seminum';
 *
 * isPrime(2n ** 127n - 1n); // => true
 * isPrime(2047); // => false
 * isPrime(2047, { algorithm: 'miller-rabin', bases: [2] }); // => true
 * ```
 */
export function isPrime(n: Int, options?: PrimalityOptions): boolean {
  const value = widened(n);
  if (options === undefined && isWord(value)) return primes.words.isPrime(value) !== 0;
  return testPrimality(primes, 'isPrime', n, options);
}

/**
 * The least prime above `n`.
 *
 * @example
 * ```js
 * import { nextPrime } from 'seminum';
 *
 * nextPrime(13); // => 17n
 * ```
 */
export function nextPrime(n: Int): bigint {
  return primes.request('nextPrime').int(n, 'n').send();
}

/**
 * The greatest prime below `n`, or `null` when `n` is 2 or less.
 *
 * @example
 * ```js
 * import { previousPrime } from 'seminum';
 *
 * previousPrime(2n ** 64n); // => 18446744073709551557n
 * previousPrime(2); // => null
 * ```
 */
export function previousPrime(n: Int): bigint | null {
  return primes.request('previousPrime').int(n, 'n').send();
}
