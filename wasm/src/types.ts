import type { Int } from './int.js';
import type { Rat } from './rational.js';

export type { Int, Rat };

/** An array or a typed array. */
export type List<T> = readonly T[] | (ArrayBufferView & ArrayLike<number | bigint>);

/** Coefficients, constant term first, or text such as `'2x^2 - x + 1'`. */
export type Polynomial = List<Rat> | string;

/** Rows of equal length, or text such as `'1 2; 3 4'`. */
export type MatrixInput = readonly List<Rat>[] | string;

/** Entries, or text that holds one row or one column. */
export type VectorInput = List<Rat> | string;

export interface AlgorithmOptions<Name extends string> {
  /** `'auto'`, the default, is the fastest. */
  readonly algorithm?: 'auto' | Name | undefined;
}

export interface ModulusOptions {
  readonly modulus?: Int | undefined;
}
