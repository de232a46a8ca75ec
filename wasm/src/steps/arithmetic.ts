import type { Division } from '../arithmetic/integer.js';
import { MULTIPLY_ALGORITHMS } from '../arithmetic/requests.js';
import { readOptions } from '../boundary/checks.js';
import { arithmeticSteps } from '../parts.js';
import type { AlgorithmOptions, Int, List } from '../types.js';
import type { Explained } from './steps.js';

const POW_ALGORITHMS = ['auto', 'binary', 'peasant', 'chain'] as const;
export type PowOptions = AlgorithmOptions<'binary' | 'peasant' | 'chain'>;

const PRODUCT_STEPS = [...MULTIPLY_ALGORITHMS, 'convolution', 'karatsuba-carried'] as const;
/** `'convolution'` and `'karatsuba-carried'` exist only as steps. */
export type ProductStepsOptions = AlgorithmOptions<
  'classical' | 'karatsuba' | 'fft' | 'crt' | 'peasant' | 'convolution' | 'karatsuba-carried'
>;

export interface RadixOptions {
  /** The radix of the digits that the steps work on, from 2. The default is 10. */
  radix?: Int | undefined;
}

export interface ExplainArithmetic {
  /**
   * Column addition, with carries.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.add(218, 45).lines[1].text; // => '1 + 4 + 1 = 6'
   * ```
   */
  add(a: Int, b: Int, options?: RadixOptions): Explained<bigint>;
  /** Column subtraction, with borrows. */
  subtract(a: Int, b: Int, options?: RadixOptions): Explained<bigint>;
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
  multiply(a: Int, b: Int, options?: ProductStepsOptions & RadixOptions): Explained<bigint>;
  /**
   * Multiplies modulo each of the moduli, and joins the results. Their lcm must be above `|a b|`.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.multiplyByModuli(16, 24, [5, 7, 11]).lines[1].text; // => '16 * 24 = 1 * 4 = 4 (mod 5)'
   * ```
   */
  multiplyByModuli(a: Int, b: Int, moduli: List<Int>): Explained<bigint>;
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
  /**
   * The steps of `pow` on a letter.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.powOfLetter('x', 5).lines.at(-1).text; // => 'x^4 * x = x^5'
   * ```
   */
  powOfLetter(letter: string, e: Int, options?: PowOptions): Explained<string>;
}

function onDigits<Result>(
  name: string,
  a: Int,
  b: Int,
  options: RadixOptions | undefined,
): Explained<Result> {
  const { radix = 10 } = readOptions(name, options, ['radix']);
  return arithmeticSteps.request(name).int(a, 'a').int(b, 'b').int(radix, 'radix').send();
}

export const explainArithmetic: ExplainArithmetic = {
  add: (a, b, options) => onDigits('explain.add', a, b, options),
  subtract: (a, b, options) => onDigits('explain.subtract', a, b, options),
  multiply: (a, b, options) => {
    const { algorithm, radix = 10 } = readOptions('explain.multiply', options, ['algorithm', 'radix']);
    const call = arithmeticSteps.request('explain.multiply').int(a, 'a').int(b, 'b');
    return call.choice(algorithm, 'algorithm', PRODUCT_STEPS).int(radix, 'radix').send();
  },
  multiplyByModuli: (a, b, moduli) =>
    arithmeticSteps.request('explain.multiplyByModuli').int(a, 'a').int(b, 'b').ints(moduli, 'moduli').send(),
  divMod: (a, b, options) => onDigits('explain.divMod', a, b, options),
  isqrt: (n) => arithmeticSteps.request('explain.isqrt').int(n, 'n').int(2, 'k').send('explain.iroot'),
  iroot: (n, k) => arithmeticSteps.request('explain.iroot').int(n, 'n').int(k, 'k').send(),
  toDigits: (n, radix) => arithmeticSteps.request('explain.toDigits').int(n, 'n').int(radix, 'radix').send(),
  pow: (a, e, options) =>
    arithmeticSteps.request('explain.pow').int(a, 'a').int(e, 'e').algorithm(options, POW_ALGORITHMS).send(),
  powOfLetter: (letter, e, options) =>
    arithmeticSteps
      .request('explain.powOfLetter')
      .text(letter, 'letter')
      .int(e, 'e')
      .algorithm(options, POW_ALGORITHMS)
      .send(),
  modPow: (a, e, m, options) =>
    arithmeticSteps
      .request('explain.modPow')
      .int(a, 'a')
      .int(e, 'e')
      .int(m, 'm')
      .algorithm(options, POW_ALGORITHMS)
      .send(),
};
