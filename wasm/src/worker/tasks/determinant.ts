import type { Congruence } from '../../congruences/index.js';
import { DET_ALGORITHMS, type DetOptions } from '../../matrix/arithmetic.js';
import { matrices } from '../../parts.js';
import type { Rational } from '../../rational.js';
import { ringCalls } from '../../ring.js';
import type { TaskContext } from './context.js';

export type ExactRing = 'integers' | 'rationals';
type Determinant = bigint | Rational;

/** The matrix times a number that clears its denominators; `sampleBits` is 0 where lifting does not pay. */
export interface Plan {
  packed: Uint32Array;
  denominator: bigint;
  boundBits: number;
  sampleBits: number;
}

const CALLER = 'matrix.det';

const bytesOf = (words: Uint32Array): Uint8Array =>
  new Uint8Array(words.buffer, words.byteOffset, words.byteLength);

const reporter =
  ({ report }: TaskContext) =>
  (fraction: number): void =>
    report?.({ stage: '', fraction });

/** The pieces of one determinant, in the order they run. core/src/matrix/determinant/determinant.hpp explains them. */
export const determinantTasks = {
  /** Gives the determinant itself where sharing the work would not pay. */
  planDeterminant: (
    _: TaskContext,
    ring: ExactRing,
    A: unknown,
    options: unknown,
    workers: number,
  ): Plan | Determinant =>
    ringCalls(matrices, 'matrix', ring)
      .begin('det')
      .matrix(A, 'A')
      .algorithm(options as DetOptions, DET_ALGORITHMS)
      .int(workers, 'size')
      .send('det.plan'),

  /** Null if the matrix is singular modulo the prime of this index. */
  liftSample: (context: TaskContext, packed: Uint32Array, index: number, bits: number): Congruence | null =>
    matrices
      .request(CALLER)
      .bytes(bytesOf(packed), 'A')
      .int(index, 'index')
      .number(bits, 'bits')
      .send('det.lift', reporter(context)),

  choosePrimes: (
    _: TaskContext,
    values: bigint[],
    moduli: bigint[],
    boundBits: number,
  ): { divisor: bigint; primes: Uint32Array } =>
    matrices
      .request(CALLER)
      .ints(values, 'values')
      .ints(moduli, 'moduli')
      .number(boundBits, 'bits')
      .send('det.primes'),

  takeResidues: (context: TaskContext, packed: Uint32Array, primes: Uint32Array): Uint32Array =>
    matrices
      .request(CALLER)
      .bytes(bytesOf(packed), 'A')
      .words(primes, 'primes')
      .send('det.residues', reporter(context)),

  joinResidues: (
    _: TaskContext,
    ring: ExactRing,
    primes: Uint32Array,
    residues: Uint32Array,
    divisor: bigint,
    denominator: bigint,
  ): Determinant =>
    ringCalls(matrices, 'matrix', ring)
      .begin('det')
      .words(primes, 'primes')
      .words(residues, 'residues')
      .int(divisor, 'divisor')
      .int(denominator, 'denominator')
      .send('det.join'),
};
