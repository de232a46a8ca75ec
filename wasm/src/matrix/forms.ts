import { matrixForms } from '../parts.js';
import { type RingCalls, ringCalls } from '../ring.js';
import type { MatrixInput } from '../types.js';

/** `U A = H`, where `U` has determinant 1 or -1. */
export interface HermiteForm {
  H: bigint[][];
  U: bigint[][];
}

/** `U A V = S`, where `U` and `V` have determinant 1 or -1. */
export interface SmithForm {
  S: bigint[][];
  U: bigint[][];
  V: bigint[][];
}

export interface MatrixCharPoly<Entry> {
  /**
   * The characteristic polynomial det(xI - A), constant term first, for every modulus.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.charPoly([[1, 2], [3, 4]]); // => [-2n, -5n, 1n]
   * ```
   */
  charPoly(A: MatrixInput): Entry[];
}

export interface MatrixNormalForms {
  /**
   * The Hermite normal form: row echelon, with positive pivots and the entries above each in `[0, pivot)`.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.hermite([[1, 2], [3, 4]]); // => { H: [[1n, 0n], [0n, 2n]], U: [[-2n, 1n], [3n, -1n]] }
   * ```
   */
  hermite(A: MatrixInput): HermiteForm;
  /**
   * The Smith normal form: diagonal and not negative, with each entry dividing the next.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.smith([[4, 0], [0, 6]]).S; // => [[2n, 0n], [0n, 12n]]
   * ```
   */
  smith(A: MatrixInput): SmithForm;
}

export function matrixCharPoly<Entry>({ ring }: RingCalls): MatrixCharPoly<Entry> {
  const { begin } = ringCalls(matrixForms, 'matrix', ring);
  return { charPoly: (A) => begin('charPoly').matrix(A, 'A').send('matrix.charPoly') };
}

export const matrixNormalForms: MatrixNormalForms = {
  hermite: (A) => matrixForms.request('matrix.hermite').matrix(A, 'A').send(),
  smith: (A) => matrixForms.request('matrix.smith').matrix(A, 'A').send(),
};
