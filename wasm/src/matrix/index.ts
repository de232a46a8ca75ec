import { matrices } from '../parts.js';
import type { Rational } from '../rational.js';
import { modularRings, type RingCalls, ringCalls } from '../ring.js';
import type { Int, MatrixInput } from '../types.js';
import { type MatrixArithmetic, matrixArithmetic } from './arithmetic.js';
import { type MatrixEigenvalues, matrixEigenvalues } from './eigenvalues.js';
import { type FloatMatrix, floatMatrix } from './float.js';
import { type MatrixCharPoly, type MatrixNormalForms, matrixCharPoly, matrixNormalForms } from './forms.js';
import { type LllOptions, sendLll } from './lattice.js';
import { type MatrixRows, packedMethods, typedMethods } from './modular.js';
import type { TypedRow } from './packed.js';
import { type MatrixSystems, matrixSystems } from './systems.js';
import { type MatrixText, matrixText } from './text.js';

/** Matrices over one ring. Methods that divide give a `Quotient`: over the integers, a `Rational`. */
export interface MatrixRing<Entry, Quotient = Entry>
  extends MatrixArithmetic<Entry>,
    MatrixCharPoly<Entry>,
    MatrixSystems<Quotient>,
    MatrixText<Quotient> {}

export interface ModularMatrixRing extends MatrixRing<bigint> {
  /**
   * The methods that give a matrix, for `2 <= m <= 2^64`, with typed arrays for its rows: `Uint8Array`s up to
   * `m = 256`, `Uint32Array`s up to 2^32, and `BigUint64Array`s beyond. That spares making a `bigint` for each entry.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * const A = [Uint32Array.of(1, 2), Uint32Array.of(3, 4)];
   * [...matrix.mod(998244353).typed.mul(A, A)[1]]; // => [15, 22]
   * ```
   */
  readonly typed: MatrixRows<TypedRow>;
}

export interface Matrix extends MatrixRing<bigint, Rational>, MatrixNormalForms, MatrixEigenvalues {
  /** The same methods over the rationals. */
  readonly rational: MatrixRing<Rational> & MatrixEigenvalues;
  /** The same methods modulo any `m >= 1`. */
  mod(m: Int): ModularMatrixRing;
  /** Floating-point elimination, to set beside the exact answer. */
  readonly float: FloatMatrix;
  /**
   * An LLL-reduced basis of the lattice of the rows, which may be dependent. It is checked exactly.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.lll([[1, 1, 1], [-1, 0, 2], [3, 5, 6]]); // => [[0n, 1n, 0n], [1n, 0n, 1n], [-1n, 0n, 2n]]
   * ```
   */
  lll(A: MatrixInput, options?: LllOptions): bigint[][];
}

function matrixRing<Entry, Quotient = Entry>(calls: RingCalls): MatrixRing<Entry, Quotient> {
  return {
    ...matrixArithmetic<Entry>(calls),
    ...matrixCharPoly<Entry>(calls),
    ...matrixText<Quotient>(calls),
    ...matrixSystems<Quotient>(calls),
  };
}

function modularMatrixRing(calls: RingCalls): ModularMatrixRing {
  const general = matrixRing<bigint>(calls);
  return { ...general, ...packedMethods(calls, general), typed: Object.freeze(typedMethods(calls)) };
}

/** Matrices over the integers. */
export const matrix: Matrix = {
  ...matrixRing<bigint, Rational>(ringCalls(matrices, 'matrix', 'integers')),
  rational: {
    ...matrixRing<Rational>(ringCalls(matrices, 'matrix', 'rationals')),
    ...matrixEigenvalues('rationals'),
  },
  ...matrixEigenvalues('integers'),
  mod: modularRings(matrices, 'matrix', modularMatrixRing),
  float: floatMatrix,
  ...matrixNormalForms,
  lll: (A, options) => sendLll(matrices, 'matrix.lll', A, options),
};

export type { DetOptions, MatrixMulOptions } from './arithmetic.js';
export type { FloatSolution, FloatSolveOptions } from './float.js';
export type { HermiteForm, SmithForm } from './forms.js';
export type { LllOptions } from './lattice.js';
export type { MatrixRows } from './modular.js';
export type { TypedRow } from './packed.js';
export type { Solution, SolveOptions } from './systems.js';
export type {
  MatrixFormatOptions,
  ParsedSystem,
  ParsedTable,
  ParseSystemOptions,
  TextOrBytes,
} from './text.js';
