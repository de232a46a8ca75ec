import type { Division } from '../arithmetic/integer.js';
import type { MultiplyOptions } from '../arithmetic/multiply.js';
import { MULTIPLY_ALGORITHMS } from '../arithmetic/requests.js';
import { readOptions } from '../boundary/checks.js';
import { integerSteps } from '../parts.js';
import type { AlgorithmOptions, Int } from '../types.js';
import type { Explained } from './steps.js';

const POW_ALGORITHMS = ['auto', 'binary', 'peasant', 'chain'] as const;
export type PowOptions = AlgorithmOptions<'binary' | 'peasant' | 'chain'>;

export interface RadixOptions {
  /** The radix of the digits that the steps work on, from 2. The default is 10. */
  radix?: Int | undefined;
}

export interface ExplainArithmetic {
  /**
   * Schoolbook multiplication with carries, or the named algorithm.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.multiply(1234, 5678).counts.multiplications; // => 16
   * explain.multiply(1234, 5678, { algorithm: 'karatsuba' }).counts.multiplications; // => 9
   * ```
   */
  multiply(a: Int, b: Int, options?: MultiplyOptions & RadixOptions): Explained<bigint>;
  /** Long division. */
  divMod(a: Int, b: Int, options?: RadixOptions): Explained<Division>;
  /** Newton's iteration. */
  isqrt(n: Int): Explained<bigint>;
  /** Newton's iteration. */
  iroot(n: Int, k: Int): Explained<bigint>;
  /** Repeated division by the radix. */
  toDigits(n: Int, radix: Int): Explained<bigint[]>;
  /**
   * One row for each multiplication. `'binary'`, the default, reads the exponent from its highest bit,
   * `'peasant'` from its lowest, and `'chain'` follows `additionChain`.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.pow(2, 15).counts.multiplications; // => 6
   * explain.pow(2, 15, { algorithm: 'chain' }).counts.multiplications; // => 5
   * ```
   */
  pow(a: Int, e: Int, options?: PowOptions): Explained<bigint>;
  /** The steps of `pow`, with each product reduced. */
  modPow(a: Int, e: Int, m: Int, options?: PowOptions): Explained<bigint>;
}

export const explainArithmetic: ExplainArithmetic = {
  multiply: (a, b, options) => {
    const { algorithm, radix = 10 } = readOptions('explain.multiply', options, ['algorithm', 'radix']);
    const call = integerSteps.request('explain.multiply').int(a, 'a').int(b, 'b');
    return call.choice(algorithm, 'algorithm', MULTIPLY_ALGORITHMS).int(radix, 'radix').send();
  },
  divMod: (a, b, options) => {
    const { radix = 10 } = readOptions('explain.divMod', options, ['radix']);
    return integerSteps.request('explain.divMod').int(a, 'a').int(b, 'b').int(radix, 'radix').send();
  },
  isqrt: (n) => integerSteps.request('explain.isqrt').int(n, 'n').int(2, 'k').send('explain.iroot'),
  iroot: (n, k) => integerSteps.request('explain.iroot').int(n, 'n').int(k, 'k').send(),
  toDigits: (n, radix) => integerSteps.request('explain.toDigits').int(n, 'n').int(radix, 'radix').send(),
  pow: (a, e, options) =>
    integerSteps.request('explain.pow').int(a, 'a').int(e, 'e').algorithm(options, POW_ALGORITHMS).send(),
  modPow: (a, e, m, options) =>
    integerSteps
      .request('explain.modPow')
      .int(a, 'a')
      .int(e, 'e')
      .int(m, 'm')
      .algorithm(options, POW_ALGORITHMS)
      .send(),
};
