import type { Rational } from './rational.js';

/** An integer: a `bigint`, a safe-integer `number`, or text such as `'2^61 - 1'`. */
export type Int = bigint | number | string;

/** A fraction: an {@link Int}, a `Rational`, text such as `'3/4'`, or a `number` read as the decimal it prints as. */
export type Rat = Int | Rational;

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
