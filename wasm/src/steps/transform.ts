import { indexOfChoice, readOptions } from '../boundary/checks.js';
import { type ComplexList, type FftOptions, fftRequest, type Signal, withSign } from '../fft/requests.js';
import { type NttOptions, nttRequest } from '../ntt/requests.js';
import { transformSteps } from '../parts.js';
import type { Rational } from '../rational.js';
import type { Int, List, Polynomial, Rat } from '../types.js';
import type { Explained } from './steps.js';

type SignOptions = Pick<FftOptions, 'sign'>;

const signOf = (caller: string, options: SignOptions | undefined): unknown =>
  readOptions(caller, options, ['sign']).sign;

const DFT_ALGORITHMS = ['auto', 'butterflies', 'recursive', 'matrix'] as const;

export interface DftOptions extends SignOptions {
  readonly inverse?: boolean | undefined;
  /** `'butterflies'` and `'recursive'` need a power of two of values. `'matrix'` sums the definition. */
  readonly algorithm?: (typeof DFT_ALGORITHMS)[number] | undefined;
}

export interface WrittenTransform {
  input: ComplexList;
  output: ComplexList;
  /** The output as `explain.dft` reads it. */
  text: string;
  /** Whether nothing in `text` is rounded. */
  exact: boolean;
}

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
  /**
   * The transform of a list of complex numbers, read and written as a person writes them.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.dft('10, -2+2i, -2, -2-2i', { inverse: true }).result.text; // => '1, 2, 3, 4'
   * ```
   */
  dft(x: string, options?: DftOptions): Explained<WrittenTransform>;
  /**
   * The exact product of two polynomials, from their values at the powers of a complex root of unity.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.dftProduct('x + 1', 'x - 1').result.join(); // => '-1,0,1'
   * ```
   */
  dftProduct(f: Polynomial, g: Polynomial, options?: SignOptions): Explained<Rational[]>;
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
  dft: (x, options) => {
    const caller = 'explain.dft';
    const { sign, inverse, algorithm } = readOptions(caller, options, ['sign', 'inverse', 'algorithm']);
    return withSign(transformSteps.request(caller), caller, sign)
      .flag(indexOfChoice(caller, 'inverse', inverse, [false, true]) === 1, 'inverse')
      .choice(algorithm, 'algorithm', DFT_ALGORITHMS)
      .text(x, 'x')
      .send();
  },
  dftProduct: (f, g, options) => {
    const caller = 'explain.dftProduct';
    const request = transformSteps.request(caller).poly(f, 'f').poly(g, 'g');
    return withSign(request, caller, signOf(caller, options)).send();
  },
  ntt: (values, modulus, options) =>
    nttRequest(transformSteps, 'explain.ntt', values, modulus, options, false).send('explain.ntt'),
  intt: (values, modulus, options) =>
    nttRequest(transformSteps, 'explain.intt', values, modulus, options, true).send('explain.ntt'),
};
