import { isList, readOptions, refuse, refuseType } from './boundary/checks.js';
import { type Request, request } from './boundary/request.js';
import type { Int, List, Rat } from './types.js';

/** An array or a typed array of finite numbers. */
export type Reals = ArrayLike<number>;

/** Real numbers, or the parts of complex ones. */
export type Signal = Reals | { readonly re: Reals; readonly im: Reals };

export interface ComplexList {
  re: Float64Array;
  im: Float64Array;
}

export interface FftOptions {
  /** The sign in `exp(sign 2 pi i j k / n)`. The default, -1, is NumPy's. */
  readonly sign?: -1 | 1 | undefined;
}

export interface NttOptions {
  /** A root of unity whose order is the number of values. One is found if none is given. */
  readonly root?: Int | undefined;
}

export function fftRequest(
  caller: string,
  x: Signal,
  options: FftOptions | undefined,
  inverse: boolean,
): Request {
  const { sign } = readOptions(caller, options, ['sign']);
  const isReal = isList(x);
  if (typeof x !== 'object' || x === null) refuseType(caller, 'x', 'an array of numbers or {re, im}', x);
  const { re, im } = isReal ? { re: x, im: [] } : (x as { re: unknown; im: unknown });
  if (!isReal && isList(re) && isList(im) && re.length !== im.length)
    refuse(caller, 'x', `has ${re.length} real parts but ${im.length} imaginary parts`);
  // The null leaves the arrays where the reply will have them.
  return request(caller)
    .nothing()
    .samples(re, isReal ? 'x' : 'x.re')
    .samples(im, 'x.im')
    .choice(sign, 'sign', [-1, 1])
    .flag(inverse);
}

export function toComplexList([re, im]: [Float64Array, Float64Array]): ComplexList {
  return { re, im };
}

export function nttRequest(
  caller: string,
  values: List<Rat>,
  modulus: Int,
  options: NttOptions | undefined,
  inverse: boolean,
): Request {
  const { root } = readOptions(caller, options, ['root']);
  return request(caller)
    .int(modulus, 'modulus')
    .rats(values, 'values')
    .optionalInt(root, 'root')
    .flag(inverse);
}

/**
 * The discrete Fourier transform of any length, not scaled.
 *
 * @example
 * ```js
 * import { fft } from 'seminum';
 *
 * [...fft([1, 2, 3, 4]).re]; // => [10, -2, -2, -2]
 * ```
 */
export function fft(x: Signal, options?: FftOptions): ComplexList {
  return toComplexList(fftRequest('fft', x, options, false).send('fft'));
}

/**
 * Undoes the `fft` of the same sign.
 *
 * @example
 * ```js
 * import { fft, ifft } from 'seminum';
 *
 * [...ifft(fft([1, 2, 3, 4])).re]; // => [1, 2, 3, 4]
 * ```
 */
export function ifft(x: Signal, options?: FftOptions): ComplexList {
  return toComplexList(fftRequest('ifft', x, options, true).send('fft'));
}

/**
 * All `a.length + b.length - 1` terms of the convolution, in floating point. `poly.mul` is the exact one.
 *
 * @example
 * ```js
 * import { convolve } from 'seminum';
 *
 * [...convolve([1, 2, 3], [0.5, 0.5])]; // => [0.5, 1.5, 2.5, 1.5]
 * ```
 */
export function convolve(a: Reals, b: Reals): Float64Array {
  return request('convolve').samples(a, 'a').samples(b, 'b').send();
}

/**
 * The values at `1, root, root^2, ...` of the polynomial with these coefficients, for any length that has a root.
 *
 * @example
 * ```js
 * import { ntt } from 'seminum';
 *
 * ntt([1, 2, 3, 4], 17, { root: 4 }); // => [10n, 7n, 15n, 6n]
 * ```
 */
export function ntt(values: List<Rat>, modulus: Int, options?: NttOptions): bigint[] {
  return nttRequest('ntt', values, modulus, options, false).send('ntt');
}

/**
 * Undoes the `ntt` with the same modulus and root.
 *
 * @example
 * ```js
 * import { intt } from 'seminum';
 *
 * intt([10, 7, 15, 6], 17, { root: 4 }); // => [1n, 2n, 3n, 4n]
 * ```
 */
export function intt(values: List<Rat>, modulus: Int, options?: NttOptions): bigint[] {
  return nttRequest('intt', values, modulus, options, true).send('ntt');
}
