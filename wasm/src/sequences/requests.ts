import { readOptions } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { Int, List, ModulusOptions } from '../types.js';

export function fibonacciRequest(
  part: Part,
  caller: string,
  n: Int,
  options: ModulusOptions | undefined,
): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  return part.request(caller).int(n, 'n').optionalInt(modulus, 'modulus');
}

export function recurrenceRequest(
  part: Part,
  caller: string,
  coefficients: List<Int>,
  initial: List<Int>,
  n: Int,
  options: ModulusOptions | undefined,
): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  const call = part.request(caller).ints(coefficients, 'coefficients').ints(initial, 'initial');
  return call.int(n, 'n').optionalInt(modulus, 'modulus');
}
