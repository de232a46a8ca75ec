import { readOptions } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { Int, List, Rat } from '../types.js';

export interface NttOptions {
  /** A root of unity whose order is the number of values. One is found if none is given. */
  readonly root?: Int | undefined;
}

export function nttRequest(
  part: Part,
  caller: string,
  values: List<Rat>,
  modulus: Int,
  options: NttOptions | undefined,
  inverse: boolean,
): Request {
  const { root } = readOptions(caller, options, ['root']);
  return part
    .request(caller)
    .int(modulus, 'modulus')
    .rats(values, 'values')
    .optionalInt(root, 'root')
    .flag(inverse, 'inverse');
}
