import { matrixEigen } from '../parts.js';
import type { ExactRoot } from '../poly/exact-roots.js';
import { ringCalls } from '../ring.js';
import type { MatrixInput } from '../types.js';

export interface MatrixEigenvalues {
  /**
   * `poly.exactRoots` of the characteristic polynomial. The entries may be fractions.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.eigenvalues([[1, 2], [1, 1]]).map((value) => value.text); // => ['1 - sqrt(2)', '1 + sqrt(2)']
   * ```
   */
  eigenvalues(A: MatrixInput): ExactRoot[];
}

export function matrixEigenvalues(ring: 'integers' | 'rationals'): MatrixEigenvalues {
  const { begin } = ringCalls(matrixEigen, 'matrix', ring);
  return { eigenvalues: (A) => begin('eigenvalues').matrix(A, 'A').send('matrix.eigenvalues') };
}
