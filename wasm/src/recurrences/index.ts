import { recurrences } from '../parts.js';
import type { Rational } from '../rational.js';
import type { Int, List, ModulusOptions, Rat } from '../types.js';
import { findRecurrenceRequest } from './requests.js';

/**
 * The shortest `c` with `x(n+k) = c[0] x(n+k-1) + ... + c[k-1] x(n)` throughout the terms, as `linearRecurrence`
 * takes it: fractions, or residues of a prime. `2k` terms settle a recurrence of order `k`.
 *
 * @example
 * ```js
 * import { findRecurrence } from 'seminum';
 *
 * findRecurrence([0, 1, 2, 5, 12, 29, 70]).join(); // => '2,1'
 * findRecurrence([1, 2, 4, 1, 2, 4], { modulus: 7 }); // => [2n]
 * ```
 */
export function findRecurrence(terms: List<Rat>, options: { modulus: Int }): bigint[];
export function findRecurrence(terms: List<Rat>, options?: { modulus?: undefined }): Rational[];
export function findRecurrence(terms: List<Rat>, options?: ModulusOptions): Rational[] | bigint[];
export function findRecurrence(terms: List<Rat>, options?: ModulusOptions): Rational[] | bigint[] {
  return findRecurrenceRequest(recurrences, 'findRecurrence', terms, options).send();
}
