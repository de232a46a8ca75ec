import type { Congruence, DiophantineSolutions } from '../congruences/congruence.js';
import { arithmeticSteps } from '../parts.js';
import type { Rational } from '../rational.js';
import type { Int, List } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainCongruence {
  /**
   * Takes in one congruence a row, and stops at the first that contradicts those before it.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.crt([2, 3, 2], [3, 5, 7]).tables[0].rows.map((row) => row[4]); // => [2n, 8n, 23n]
   * ```
   */
  crt(residues: List<Int>, moduli: List<Int>): Explained<Congruence | null>;
  /** The table of `xgcd`, then how the solutions follow from it. */
  solveCongruence(a: Int, b: Int, m: Int): Explained<Congruence | null>;
  /** The table of `xgcd`, then how the solutions follow from it. */
  solveDiophantine(a: Int, b: Int, c: Int): Explained<DiophantineSolutions | null>;
  /** Euclid's algorithm, stopped half way. */
  rationalReconstruct(a: Int, m: Int): Explained<Rational | null>;
  /**
   * `p^-v` for the highest power `p^v` that divides `a - b`, and 0 for equal numbers. `p` need not be prime.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * String(explain.padicDistance(17, 9, 2).result); // => '1/8'
   * ```
   */
  padicDistance(a: Int, b: Int, p: Int): Explained<Rational>;
  /**
   * The residues that have an inverse modulo `m`. Each other one is shown with a partner that takes it to 0.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.units(10).result; // => [1n, 3n, 7n, 9n]
   * ```
   */
  units(m: Int): Explained<bigint[]>;
}

export const explainCongruence: ExplainCongruence = {
  crt: (residues, moduli) =>
    arithmeticSteps.request('explain.crt').ints(residues, 'residues').ints(moduli, 'moduli').send(),
  solveCongruence: (a, b, m) =>
    arithmeticSteps.request('explain.solveCongruence').int(a, 'a').int(b, 'b').int(m, 'm').send(),
  solveDiophantine: (a, b, c) =>
    arithmeticSteps.request('explain.solveDiophantine').int(a, 'a').int(b, 'b').int(c, 'c').send(),
  rationalReconstruct: (a, m) =>
    arithmeticSteps.request('explain.rationalReconstruct').int(a, 'a').int(m, 'm').send(),
  padicDistance: (a, b, p) =>
    arithmeticSteps.request('explain.padicDistance').int(a, 'a').int(b, 'b').int(p, 'p').send(),
  units: (m) => arithmeticSteps.request('explain.units').int(m, 'm').send(),
};
