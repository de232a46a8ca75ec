import { sieves } from '../parts.js';
import type { Int } from '../types.js';

export interface FactorStatistics {
  /** Entry `k` is how many of 1, ..., n have exactly `k` distinct prime factors. */
  counts: number[];
  /** The mean number of distinct prime factors of 1, ..., upTo beside ln ln upTo, at 4, 8, 16, ... and at n. */
  averages: { upTo: number; average: number; logLog: number }[];
}

/**
 * The primes from `lo` to `hi`, both included, however far from zero.
 *
 * @example
 * ```js
 * import { primesBetween } from 'seminum';
 *
 * primesBetween(10, 23); // => [11n, 13n, 17n, 19n, 23n]
 * ```
 */
export function primesBetween(lo: Int, hi: Int): bigint[] {
  return sieves.request('primesBetween').int(lo, 'lo').int(hi, 'hi').send();
}

/**
 * How many primes are at most `n`, without listing them.
 *
 * @example
 * ```js
 * import { primeCount } from 'seminum';
 *
 * primeCount(10 ** 10); // => 455052511
 * ```
 */
export function primeCount(n: Int): number {
  return sieves.request('primeCount').int(n, 'n').send();
}

/**
 * The `n`-th prime, where the first is 2, without listing those before it.
 *
 * @example
 * ```js
 * import { nthPrime } from 'seminum';
 *
 * nthPrime(10 ** 7); // => 179424673n
 * ```
 */
export function nthPrime(n: Int): bigint {
  return sieves.request('nthPrime').int(n, 'n').send();
}

/**
 * The primes up to `hi < 2^32`, at four bytes each.
 *
 * @example
 * ```js
 * import { primeTable } from 'seminum';
 *
 * [...primeTable(20)]; // => [2, 3, 5, 7, 11, 13, 17, 19]
 * ```
 */
export function primeTable(hi: Int): Uint32Array {
  return sieves.request('primeTable').int(hi, 'hi').send();
}

/**
 * How many distinct prime factors the numbers from 1 to `n` have.
 *
 * @example
 * ```js
 * import { factorStatistics } from 'seminum';
 *
 * factorStatistics(30).counts; // => [1, 16, 12, 1]
 * ```
 */
export function factorStatistics(n: Int): FactorStatistics {
  return sieves.request('factorStatistics').int(n, 'n').send();
}

/**
 * The bases from 1 to `n - 1` to which a composite `n` passes the Miller-Rabin test. None for an even or prime `n`.
 *
 * @example
 * ```js
 * import { strongLiars } from 'seminum';
 *
 * strongLiars(25); // => [1n, 7n, 18n, 24n]
 * ```
 */
export function strongLiars(n: Int): bigint[] {
  return sieves.request('strongLiars').int(n, 'n').send();
}
