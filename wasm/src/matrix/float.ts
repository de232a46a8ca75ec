import { readOptions } from '../boundary/checks.js';
import { matrices } from '../parts.js';
import type { MatrixInput, VectorInput } from '../types.js';

export interface FloatSolveOptions {
  /** `'partial'`, the default, takes the largest entry of each column as its pivot. */
  readonly pivoting?: 'partial' | 'none' | undefined;
}

export interface FloatSolution {
  x: number[];
  /** The largest entry of `abs(A x - b)`, computed in doubles. */
  residual: number;
  /** An estimate, from below, of the condition number in the 1-norm. */
  condition: number;
}

export interface FloatMatrix {
  /**
   * Gaussian elimination in doubles. A zero pivot, or a matrix that is singular to working precision, is
   * `NOT_INVERTIBLE`.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * const A = [[1e-20, 1], [1, 1]];
   * matrix.float.solve(A, [1, 2]).x; // => [1, 1]
   * matrix.float.solve(A, [1, 2], { pivoting: 'none' }).x; // => [0, 1]
   * ```
   */
  solve(A: MatrixInput, b: VectorInput, options?: FloatSolveOptions): FloatSolution;
}

export const floatMatrix: FloatMatrix = {
  solve(A, b, options) {
    const caller = 'matrix.float.solve';
    const { pivoting } = readOptions(caller, options, ['pivoting']);
    return matrices
      .request(caller)
      .inDoubles()
      .matrix(A, 'A')
      .vector(b, 'b')
      .choice(pivoting, 'pivoting', ['partial', 'none'])
      .send();
  },
};
