import { congruences } from '../parts.js';
import type { Rational } from '../rational.js';
import type { Int, List } from '../types.js';

/** All the integers congruent to `value`, which is in `[0, modulus)`. */
export interface Congruence {
  value: bigint;
  modulus: bigint;
}

/** The points `(x + t dx, y + t dy)` for all integers `t`. */
export interface DiophantineSolutions {
  x: bigint;
  y: bigint;
  dx: bigint;
  dy: bigint;
}

/**
 * The `x` congruent to each residue modulo its modulus, or `null`. The moduli need not be coprime.
 *
 * @example
 * ```js
 * import { crt } from 'seminum';
 *
 * crt([2, 3, 2], [3, 5, 7]); // => { value: 23n, modulus: 105n }
 * crt([1, 2], [4, 6]); // => null
 * ```
 */
export function crt(residues: List<Int>, moduli: List<Int>): Congruence | null {
  return congruences.request('crt').ints(residues, 'residues').ints(moduli, 'moduli').send();
}

/**
 * The `x` with `a x = b (mod m)`, or `null`.
 *
 * @example
 * ```js
 * import { solveCongruence } from 'seminum';
 *
 * solveCongruence(6, 4, 10); // => { value: 4n, modulus: 5n }
 * ```
 */
export function solveCongruence(a: Int, b: Int, m: Int): Congruence | null {
  return congruences.request('solveCongruence').int(a, 'a').int(b, 'b').int(m, 'm').send();
}

/**
 * The integer solutions of `a x + b y = c`, or `null`. `x` is the least that is not negative, unless `b` is 0.
 *
 * @example
 * ```js
 * import { solveDiophantine } from 'seminum';
 *
 * solveDiophantine(91, 35, 7); // => { x: 2n, y: -5n, dx: 5n, dy: -13n }
 * ```
 */
export function solveDiophantine(a: Int, b: Int, c: Int): DiophantineSolutions | null {
  return congruences.request('solveDiophantine').int(a, 'a').int(b, 'b').int(c, 'c').send();
}

/**
 * The fraction congruent to `a` modulo `m` whose numerator and denominator are at most `sqrt(m / 2)` in size,
 * or `null`.
 *
 * @example
 * ```js
 * import { mod, rationalReconstruct } from 'seminum';
 *
 * rationalReconstruct(mod('-22/7', 10007), 10007); // => -22/7
 * ```
 */
export function rationalReconstruct(a: Int, m: Int): Rational | null {
  return congruences.request('rationalReconstruct').int(a, 'a').int(m, 'm').send();
}
