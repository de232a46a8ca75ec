import { indexOfChoice, isList, refuse, refuseType } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';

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
  /** Arrays as long as the signal, which take the result in place of new ones. They may be the signal's own. */
  readonly out?: ComplexList | undefined;
}

const SIGNS = ['negative', 'positive'] as const;

export const withSign = (request: Request, caller: string, sign: unknown): Request =>
  request.choice(SIGNS[indexOfChoice(caller, 'sign', sign, [-1, 1])], 'sign', SIGNS);

export function fftRequest(part: Part, caller: string, x: Signal, sign: unknown, inverse: boolean): Request {
  const isReal = isList(x);
  if (typeof x !== 'object' || x === null) refuseType(caller, 'x', 'an array of numbers or {re, im}', x);
  const { re, im } = isReal ? { re: x, im: [] } : (x as { re: unknown; im: unknown });
  if (!isReal && isList(re) && isList(im) && re.length !== im.length)
    refuse(caller, 'x', `has ${re.length} real parts but ${im.length} imaginary parts`);
  // The flag leaves the arrays where the reply will have them.
  const request = part
    .request(caller)
    .flag(inverse, 'inverse')
    .samples(re, isReal ? 'x' : 'x.re')
    .samples(im, 'x.im');
  return withSign(request, caller, sign);
}
