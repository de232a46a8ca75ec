import type { Congruence, DiophantineSolutions } from '../congruences/congruence.js';
import { integerSteps } from '../parts.js';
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
}

export const explainCongruence: ExplainCongruence = {
  crt: (residues, moduli) =>
    integerSteps.request('explain.crt').ints(residues, 'residues').ints(moduli, 'moduli').send(),
  solveCongruence: (a, b, m) =>
    integerSteps.request('explain.solveCongruence').int(a, 'a').int(b, 'b').int(m, 'm').send(),
  solveDiophantine: (a, b, c) =>
    integerSteps.request('explain.solveDiophantine').int(a, 'a').int(b, 'b').int(c, 'c').send(),
  rationalReconstruct: (a, m) =>
    integerSteps.request('explain.rationalReconstruct').int(a, 'a').int(m, 'm').send(),
};
