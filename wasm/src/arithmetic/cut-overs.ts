import { arithmetic } from '../parts.js';

/** The sizes of the smaller operand from which `'auto'` uses each algorithm. The values change with tuning. */
export interface CutOvers {
  /** In bits. */
  multiply: { karatsuba: number; fft: number };
  /** In bits. */
  divMod: { newton: number };
  /** In bits. */
  gcd: { halfGcd: number };
  /** In terms: dense products over the integers go through one large integer. */
  polyMul: { kronecker: number };
  /** In terms, for a modulus up to 2^32. */
  convolve: { transform: number };
}

/**
 * Where `'auto'` changes algorithm.
 *
 * @example
 * ```js
 * import { cutOvers } from 'seminum';
 *
 * cutOvers().multiply.karatsuba <= cutOvers().multiply.fft; // => true
 * ```
 */
export function cutOvers(): CutOvers {
  return arithmetic.request('cutOvers').send();
}
