import { readOptions } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { List, ModulusOptions, Rat } from '../types.js';

export function findRecurrenceRequest(
  part: Part,
  caller: string,
  terms: List<Rat>,
  options: ModulusOptions | undefined,
): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  return part.request(caller).optionalInt(modulus, 'modulus').rats(terms, 'terms');
}
