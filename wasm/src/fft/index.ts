import { isList, readOptions, refuse, refuseType, typedArrayKind } from '../boundary/checks.js';
import { fourier } from '../parts.js';
import { type ComplexList, type FftOptions, fftRequest, type Reals, type Signal } from './requests.js';

function checkTarget(caller: string, name: string, target: unknown, length: number): Float64Array {
  if (typedArrayKind(target) !== 'Float64Array') refuseType(caller, name, 'a Float64Array', target);
  const array = target as Float64Array;
  if (array.length !== length)
    refuse(caller, name, `has room for ${array.length} values, but x has ${length}`);
  return array;
}

function overlap(a: Float64Array, b: Float64Array): boolean {
  return a.buffer === b.buffer && Math.abs(a.byteOffset - b.byteOffset) < a.byteLength;
}

function transform(
  caller: string,
  x: Signal,
  options: FftOptions | undefined,
  inverse: boolean,
): ComplexList {
  const { sign, out } = readOptions(caller, options, ['sign', 'out']);
  const call = fftRequest(fourier, caller, x, sign, inverse);
  if (out === undefined) return call.send('fft');
  if (typeof out !== 'object' || out === null) refuseType(caller, 'out', '{re, im}', out);
  const { length } = isList(x) ? x : (x as ComplexList).re;
  const re = checkTarget(caller, 'out.re', out.re, length);
  const im = checkTarget(caller, 'out.im', out.im, length);
  if (overlap(re, im)) refuse(caller, 'out', 'has the same memory for re and im');
  call.sendInto('fft', [re, im]);
  return out;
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
  return transform('fft', x, options, false);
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
  return transform('ifft', x, options, true);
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
  return fourier.request('convolve').samples(a, 'a').samples(b, 'b').send();
}

export type { ComplexList, FftOptions, Signal };
