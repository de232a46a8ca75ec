import { readOptions } from '../boundary/checks.js';
import { type ComplexList, type FftOptions, fftRequest, type Signal } from '../fft/requests.js';
import { type NttOptions, nttRequest } from '../ntt/requests.js';
import { transformSteps } from '../parts.js';
import type { Int, List, Rat } from '../types.js';
import type { Explained } from './steps.js';

type SignOptions = Pick<FftOptions, 'sign'>;

const signOf = (caller: string, options: SignOptions | undefined): unknown =>
  readOptions(caller, options, ['sign']).sign;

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
  fft(x: Signal, options?: SignOptions): Explained<ComplexList>;
  /** The same with the conjugate roots, and a division by the length. */
  ifft(x: Signal, options?: SignOptions): Explained<ComplexList>;
  /** The tables of `fft`, exactly, modulo a number. */
  ntt(values: List<Rat>, modulus: Int, options?: NttOptions): Explained<bigint[]>;
  /** The same with the inverse of the root, and a division by the length. */
  intt(values: List<Rat>, modulus: Int, options?: NttOptions): Explained<bigint[]>;
}

export const explainTransform: ExplainTransform = {
  fft: (x, options) =>
    fftRequest(transformSteps, 'explain.fft', x, signOf('explain.fft', options), false).send('explain.fft'),
  ifft: (x, options) =>
    fftRequest(transformSteps, 'explain.ifft', x, signOf('explain.ifft', options), true).send('explain.fft'),
  ntt: (values, modulus, options) =>
    nttRequest(transformSteps, 'explain.ntt', values, modulus, options, false).send('explain.ntt'),
  intt: (values, modulus, options) =>
    nttRequest(transformSteps, 'explain.intt', values, modulus, options, true).send('explain.ntt'),
};
