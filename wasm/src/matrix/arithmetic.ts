import type { RingCalls } from '../ring.js';
import type { MatrixInput } from '../types.js';

export interface MatrixArithmetic<Entry> {
  /** The sum of two matrices of one shape. */
  add(A: MatrixInput, B: MatrixInput): Entry[][];
  /** The difference of two matrices of one shape. */
  sub(A: MatrixInput, B: MatrixInput): Entry[][];
  /** The rows as columns. */
  transpose(A: MatrixInput): Entry[][];
}

export function matrixArithmetic<Entry>({ begin }: RingCalls): MatrixArithmetic<Entry> {
  return {
    add: (A, B) => begin('add').matrix(A, 'A').matrix(B, 'B').send('matrix.add'),
    sub: (A, B) => begin('sub').matrix(A, 'A').matrix(B, 'B').send('matrix.sub'),
    transpose: (A) => begin('transpose').matrix(A, 'A').send('matrix.transpose'),
  };
}
