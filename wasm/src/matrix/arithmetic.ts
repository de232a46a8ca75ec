import type { RingCalls } from '../ring.js';
import type { AlgorithmOptions, Int, MatrixInput } from '../types.js';

export const MATRIX_MUL_ALGORITHMS = ['auto', 'classical', 'strassen'] as const;
export type MatrixMulOptions = AlgorithmOptions<'classical' | 'strassen'>;

export const DET_ALGORITHMS = ['auto', 'gauss', 'bareiss', 'crt', 'prime'] as const;
export type DetOptions = AlgorithmOptions<'gauss' | 'bareiss' | 'crt' | 'prime'>;

export interface MatrixArithmetic<Entry> {
  /** The sum of two matrices of one shape. */
  add(A: MatrixInput, B: MatrixInput): Entry[][];
  /** The difference of two matrices of one shape. */
  sub(A: MatrixInput, B: MatrixInput): Entry[][];
  /** The rows as columns. */
  transpose(A: MatrixInput): Entry[][];
  /**
   * The product, exact with every algorithm. `B` has a row for each column of `A`.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.mul([[1, 2], [3, 4]], [[5], [6]]); // => [[17n], [39n]]
   * ```
   */
  mul(A: MatrixInput, B: MatrixInput, options?: MatrixMulOptions): Entry[][];
  /**
   * A power of a square matrix. A negative `e` needs an inverse in the ring.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.pow([[0, 1], [1, 1]], 10); // => [[34n, 55n], [55n, 89n]]
   * ```
   */
  pow(A: MatrixInput, e: Int): Entry[][];
  /**
   * The determinant, proven with every algorithm and for every modulus.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.det([[1, 2, 3], [2, 3, 2], [3, 1, 2]]); // => -13n
   * matrix.mod(26).det([[2, 13], [13, 2]]); // => 17n
   * ```
   */
  det(A: MatrixInput, options?: DetOptions): Entry;
}

export function matrixArithmetic<Entry>({ begin }: RingCalls): MatrixArithmetic<Entry> {
  return {
    add: (A, B) => begin('add').matrix(A, 'A').matrix(B, 'B').send('matrix.add'),
    sub: (A, B) => begin('sub').matrix(A, 'A').matrix(B, 'B').send('matrix.sub'),
    transpose: (A) => begin('transpose').matrix(A, 'A').send('matrix.transpose'),
    mul: (A, B, options) =>
      begin('mul').matrix(A, 'A').matrix(B, 'B').algorithm(options, MATRIX_MUL_ALGORITHMS).send('matrix.mul'),
    pow: (A, e) => begin('pow').matrix(A, 'A').int(e, 'e').send('matrix.pow'),
    det: (A, options) => begin('det').matrix(A, 'A').algorithm(options, DET_ALGORITHMS).send('matrix.det'),
  };
}
