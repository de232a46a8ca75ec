import type { Request } from '../boundary/request.js';
import type { RingCalls } from '../ring.js';
import type { AlgorithmOptions, MatrixInput, VectorInput } from '../types.js';

const SOLVE_ALGORITHMS = ['auto', 'gauss', 'cramer', 'dixon', 'bareiss'] as const;
export type SolveOptions = AlgorithmOptions<'gauss' | 'cramer' | 'dixon' | 'bareiss'>;

/**
 * All the solutions of a linear system. `'infinite'` means more than one, modulo m too: they are `x` plus the
 * combinations of the vectors in `nullspace`.
 */
export type Solution<Entry> =
  { kind: 'unique'; x: Entry[] } | { kind: 'infinite'; x: Entry[]; nullspace: Entry[][] } | { kind: 'none' };

export interface MatrixSystems<Entry> {
  /**
   * Solves `A x = b`, for any shape and any modulus. Free unknowns are 0 in `x`.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.solve([[2, 1], [1, 3]], [1, 2]).x.map(String); // => ['1/5', '3/5']
   * matrix.solve([[1, 2], [2, 4]], [2, 3]); // => { kind: 'none' }
   * ```
   */
  solve(A: MatrixInput, b: VectorInput, options?: SolveOptions): Solution<Entry>;
  /**
   * The inverse, or `NOT_INVERTIBLE` with the determinant.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.mod(26).inverse([[2, 13], [13, 2]]); // => [[20n, 13n], [13n, 20n]]
   * ```
   */
  inverse(A: MatrixInput): Entry[][];
  /** The reduced row echelon form, in the shape of `A`. */
  rref(A: MatrixInput): Entry[][];
  /** A basis of the solutions of `A x = 0`. Each vector has one free unknown 1 and the others 0. */
  nullspace(A: MatrixInput): Entry[][];
  /**
   * The number of independent rows.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.rank([[1, 2, 3], [4, 5, 6], [7, 8, 9]]); // => 2
   * ```
   */
  rank(A: MatrixInput): number;
  /** `A x - b`, exactly. */
  residual(A: MatrixInput, x: VectorInput, b: VectorInput): Entry[];
}

export function solveRequest(
  calls: RingCalls,
  A: MatrixInput,
  b: VectorInput,
  options?: SolveOptions,
): Request {
  return calls.begin('solve').matrix(A, 'A').vector(b, 'b').algorithm(options, SOLVE_ALGORITHMS);
}

export function matrixSystems<Entry>(calls: RingCalls): MatrixSystems<Entry> {
  return {
    solve: (A, b, options) => solveRequest(calls, A, b, options).send('matrix.solve'),
    inverse: (A) => calls.begin('inverse').matrix(A, 'A').send('matrix.inverse'),
    rref: (A) => calls.begin('rref').matrix(A, 'A').send('matrix.rref'),
    nullspace: (A) => calls.begin('nullspace').matrix(A, 'A').send('matrix.nullspace'),
    rank: (A) => calls.begin('rank').matrix(A, 'A').send('matrix.rank'),
    residual: (A, x, b) =>
      calls.begin('residual').matrix(A, 'A').vector(x, 'x').vector(b, 'b').send('matrix.residual'),
  };
}
