import { readOptions } from '../boundary/checks.js';
import {
  DET_ALGORITHMS,
  type DetOptions,
  MATRIX_MUL_ALGORITHMS,
  type MatrixMulOptions,
} from '../matrix/arithmetic.js';
import type { HermiteForm, SmithForm } from '../matrix/forms.js';
import { type LllOptions, sendLll } from '../matrix/lattice.js';
import { type Solution, type SolveOptions, solveRequest } from '../matrix/systems.js';
import { eigenSteps, matrixSteps } from '../parts.js';
import type { ExactRoot } from '../poly/exact-roots.js';
import type { Rational } from '../rational.js';
import { modularRings, type RingCalls, ringCalls } from '../ring.js';
import type { Int, MatrixInput, VectorInput } from '../types.js';
import type { Explained } from './steps.js';

const NUMBERINGS = ['standard', 'alternative'] as const;

export interface ExplainMatrixMulOptions extends MatrixMulOptions {
  /** Strassen's first product is (A11 + A22)(B11 + B22) by default, and (A12 - A22)(B21 + B22) in `'alternative'`. */
  numbering?: 'standard' | 'alternative' | undefined;
}

export interface ExplainMatrixRing<Entry, Quotient = Entry> {
  /**
   * Each entry as a sum of products, or Strassen's seven products, down to single entries.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * const { counts } = explain.matrix.mul([[1, 2], [3, 4]], [[5, 6], [7, 8]], { algorithm: 'strassen' });
   * [counts.multiplications, counts.additions]; // => [7, 18]
   * ```
   */
  mul(A: MatrixInput, B: MatrixInput, options?: ExplainMatrixMulOptions): Explained<Entry[][]>;
  /** The squarings and products of the binary method. */
  pow(A: MatrixInput, e: Int): Explained<Entry[][]>;
  /** Every row operation, or for `'crt'` the residue modulo each prime. */
  det(A: MatrixInput, options?: DetOptions): Explained<Entry>;
  /**
   * Every row operation and the back substitution; Cramer's determinants; or Dixon's digits.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.matrix.solve([[1, 1], [2, 3]], [3, 8]).tables[1].rows[0][1]; // => 'R2 := R2 - 2 R1'
   * ```
   */
  solve(A: MatrixInput, b: VectorInput, options?: SolveOptions): Explained<Solution<Quotient>>;
  /** Gauss-Jordan elimination of `[A | I]`. */
  inverse(A: MatrixInput): Explained<Quotient[][]>;
  /** Every row operation of Gauss-Jordan elimination. */
  rref(A: MatrixInput): Explained<Quotient[][]>;
  /** The row operations of `rref`. */
  nullspace(A: MatrixInput): Explained<Quotient[][]>;
  /** The row operations that lead to an echelon form. */
  rank(A: MatrixInput): Explained<number>;
  /**
   * Expansion by cofactors up to 4 rows, and Berkowitz's algorithm beyond.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.matrix.charPoly([[1, 2], [3, 4]]).lines[0].text; // => 'det(x*I - A) = det([[x - 1, -2], [-3, x - 4]])'
   * ```
   */
  charPoly(A: MatrixInput): Explained<Entry[]>;
}

export interface ExplainEigenvalues {
  /** The steps of `charPoly`, its factors over the rationals, and their roots. */
  eigenvalues(A: MatrixInput): Explained<ExactRoot[]>;
}

export interface ExplainMatrix extends ExplainMatrixRing<bigint, Rational>, ExplainEigenvalues {
  /** The same steps over the rationals. */
  readonly rational: ExplainMatrixRing<Rational> & ExplainEigenvalues;
  /** The same steps modulo any `m >= 1`. */
  mod(m: Int): ExplainMatrixRing<bigint>;
  /**
   * Every size reduction and swap, and the basis after each.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.matrix.lll([[5, 3], [8, 5]]).tables[0].rows[0][2]; // => 'b2 := b2 - 2 b1'
   * ```
   */
  lll(A: MatrixInput, options?: LllOptions): Explained<bigint[][]>;
  /** Every row operation, and the matrix after each. */
  hermite(A: MatrixInput): Explained<HermiteForm>;
  /** Every row or column operation, and the matrix after each. */
  smith(A: MatrixInput): Explained<SmithForm>;
}

function explainMatrixRing<Entry, Quotient = Entry>(calls: RingCalls): ExplainMatrixRing<Entry, Quotient> {
  const { begin } = calls;
  return {
    mul: (A, B, options) => {
      const { algorithm, numbering } = readOptions(`${calls.owner}.mul`, options, ['algorithm', 'numbering']);
      return begin('mul')
        .matrix(A, 'A')
        .matrix(B, 'B')
        .choice(algorithm, 'algorithm', MATRIX_MUL_ALGORITHMS)
        .choice(numbering, 'numbering', NUMBERINGS)
        .send('explain.matrix.mul');
    },
    pow: (A, e) => begin('pow').matrix(A, 'A').int(e, 'e').send('explain.matrix.pow'),
    det: (A, options) =>
      begin('det').matrix(A, 'A').algorithm(options, DET_ALGORITHMS).send('explain.matrix.det'),
    solve: (A, b, options) => solveRequest(calls, A, b, options).send('explain.matrix.solve'),
    inverse: (A) => begin('inverse').matrix(A, 'A').send('explain.matrix.inverse'),
    rref: (A) => begin('rref').matrix(A, 'A').send('explain.matrix.rref'),
    nullspace: (A) => begin('nullspace').matrix(A, 'A').send('explain.matrix.nullspace'),
    rank: (A) => begin('rank').matrix(A, 'A').send('explain.matrix.rank'),
    charPoly: (A) => begin('charPoly').matrix(A, 'A').send('explain.matrix.charPoly'),
  };
}

function explainEigenvalues(ring: 'integers' | 'rationals'): ExplainEigenvalues {
  const { begin } = ringCalls(eigenSteps, 'explain.matrix', ring);
  return { eigenvalues: (A) => begin('eigenvalues').matrix(A, 'A').send('explain.matrix.eigenvalues') };
}

export const explainMatrix: ExplainMatrix = {
  ...explainMatrixRing<bigint, Rational>(ringCalls(matrixSteps, 'explain.matrix', 'integers')),
  ...explainEigenvalues('integers'),
  rational: {
    ...explainMatrixRing<Rational>(ringCalls(matrixSteps, 'explain.matrix', 'rationals')),
    ...explainEigenvalues('rationals'),
  },
  mod: modularRings(matrixSteps, 'explain.matrix', explainMatrixRing<bigint>),
  lll: (A, options) => sendLll(matrixSteps, 'explain.matrix.lll', A, options),
  hermite: (A) => matrixSteps.request('explain.matrix.hermite').matrix(A, 'A').send(),
  smith: (A) => matrixSteps.request('explain.matrix.smith').matrix(A, 'A').send(),
};
