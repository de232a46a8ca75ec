import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { Int } from '../types.js';

export function spectralRequest(
  part: Part,
  caller: string,
  multiplier: Int,
  modulus: Int,
  maxDimension: Int = 6,
): Request {
  return part
    .request(caller)
    .int(multiplier, 'multiplier')
    .int(modulus, 'modulus')
    .int(maxDimension, 'maxDimension');
}
