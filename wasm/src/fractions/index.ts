import { fractions } from '../parts.js';
import type { Rat, Rational } from '../rational.js';
import type { Int } from '../types.js';

/** The quotients are `integer`, and then `period` again and again. */
export interface PeriodicContinuedFraction {
  integer: bigint;
  period: bigint[];
}

export interface PellSolution {
  x: bigint;
  y: bigint;
}

/**
 * `rational(x).toRepeating()` as a function, which the pool can run.
 *
 * @example
 * ```js
 * import { toRepeating } from 'seminum';
 *
 * toRepeating('1/6'); // => '0.1(6)'
 * ```
 */
export function toRepeating(x: Rat): string {
  return fractions.request('toRepeating').rat(x, 'x').send();
}

/**
 * The quotients of `x = a0 + 1 / (a1 + 1 / ...)`. The first is the floor of `x`, and the last is above 1 unless
 * it is the only one.
 *
 * @example
 * ```js
 * import { continuedFraction } from 'seminum';
 *
 * continuedFraction('415/93'); // => [4n, 2n, 6n, 7n]
 * ```
 */
export function continuedFraction(x: Rat): bigint[] {
  return fractions.request('continuedFraction').rat(x, 'x').send();
}

/**
 * The fractions that the first one, two, ... quotients of `x` give. The last is `x`.
 *
 * @example
 * ```js
 * import { convergents } from 'seminum';
 *
 * convergents('415/93').join(' '); // => '4 9/2 58/13 415/93'
 * ```
 */
export function convergents(x: Rat): Rational[] {
  return fractions.request('convergents').rat(x, 'x').send();
}

/**
 * The nearest fraction to `x` whose denominator is at most `maxDenominator`. Of two equally near, that with the
 * smaller denominator, and then the smaller.
 *
 * @example
 * ```js
 * import { bestApproximation } from 'seminum';
 *
 * bestApproximation(Math.PI, 1000).toString(); // => '355/113'
 * ```
 */
export function bestApproximation(x: Rat, maxDenominator: Int): Rational {
  return fractions.request('bestApproximation').rat(x, 'x').int(maxDenominator, 'maxDenominator').send();
}

/**
 * The continued fraction of the square root of `n >= 0`. The period is empty for a square.
 *
 * @example
 * ```js
 * import { sqrtContinuedFraction } from 'seminum';
 *
 * sqrtContinuedFraction(23); // => { integer: 4n, period: [1n, 3n, 1n, 8n] }
 * ```
 */
export function sqrtContinuedFraction(n: Int): PeriodicContinuedFraction {
  return fractions.request('sqrtContinuedFraction').int(n, 'n').send();
}

/**
 * The least positive solution of `x^2 - d y^2 = 1` for `d >= 0`, or `null` for a square.
 *
 * @example
 * ```js
 * import { solvePell } from 'seminum';
 *
 * solvePell(61); // => { x: 1766319049n, y: 226153980n }
 * solvePell(49); // => null
 * ```
 */
export function solvePell(d: Int): PellSolution | null {
  return fractions.request('solvePell').int(d, 'd').send();
}
