import {
  type ComplexList,
  type FftOptions,
  fftRequest,
  type NttOptions,
  nttRequest,
  type Signal,
  toComplexList,
} from '../transform.js';
import type { Int, List, Rat } from '../types.js';
import { type Steps, toSteps } from './steps.js';

export interface ExplainTransform {
  /**
   * The roots of unity, then the butterflies if the length is a power of two, and otherwise the sums of the definition.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.fft([3, 1, 4, 1, 5, 9, 2, 6]).counts.multiplications; // => 12
   * ```
   */
  fft(x: Signal, options?: FftOptions): Steps<ComplexList>;
  /** The same with the conjugate roots, and a division by the length. */
  ifft(x: Signal, options?: FftOptions): Steps<ComplexList>;
  /** The tables of `fft`, exactly, modulo a number. */
  ntt(values: List<Rat>, modulus: Int, options?: NttOptions): Steps<bigint[]>;
  /** The same with the inverse of the root, and a division by the length. */
  intt(values: List<Rat>, modulus: Int, options?: NttOptions): Steps<bigint[]>;
}

export const explainTransform: ExplainTransform = {
  fft: (x, options) =>
    toSteps(fftRequest('explain.fft', x, options, false).send('explain.fft'), toComplexList),
  ifft: (x, options) =>
    toSteps(fftRequest('explain.ifft', x, options, true).send('explain.fft'), toComplexList),
  ntt: (values, modulus, options) =>
    toSteps<bigint[]>(nttRequest('explain.ntt', values, modulus, options, false).send('explain.ntt')),
  intt: (values, modulus, options) =>
    toSteps<bigint[]>(nttRequest('explain.intt', values, modulus, options, true).send('explain.ntt')),
};
