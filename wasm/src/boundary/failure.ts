import { type ErrorCode, SeminumError } from './error.js';

/** The place is the index of the argument and of up to two lists within it, each -1 where there is none. */
export type Failure = [code: number, message: string, byteOffset: number | null, ...place: number[]];

/** In the order of the C++ `ErrorCode`. */
const CODES: readonly ErrorCode[] = [
  'INVALID_INPUT',
  'DIVISION_BY_ZERO',
  'NOT_INVERTIBLE',
  'LIMIT_EXCEEDED',
  'TIMEOUT',
];

export function errorCodeAt(index: number): ErrorCode {
  return CODES[index] ?? 'OUT_OF_MEMORY';
}

/** The index in a string of an offset in its UTF-8 bytes. */
function indexOfByte(text: string, byteOffset: number): number {
  return new TextEncoder().encodeInto(text, new Uint8Array(byteOffset)).read;
}

export function failureToError(caller: string, failure: Failure, written: readonly unknown[]): SeminumError {
  const [code, coreMessage, byteOffset, argumentIndex = -1, ...indices] = failure;
  let argument = written[2 * argumentIndex] as string | undefined;
  // Text parsed after all the arguments were read is the first text among them.
  let value =
    argument === undefined
      ? written.find((item, at) => at % 2 === 1 && typeof item === 'string')
      : written[2 * argumentIndex + 1];
  for (const index of argument === undefined ? [] : indices.filter((at) => at >= 0)) {
    argument += `[${index}]`;
    value = (value as ArrayLike<unknown> | undefined)?.[index];
  }
  const position =
    byteOffset !== null && typeof value === 'string'
      ? indexOfByte(value, byteOffset)
      : (byteOffset ?? undefined);
  const cause = coreMessage.replace(
    'work over the rationals',
    `use ${caller.includes('matrix') ? 'matrix' : 'poly'}.rational`,
  );
  const message = argument === undefined ? `${caller}: ${cause}` : `${caller}: in ${argument}, ${cause}`;
  return new SeminumError(errorCodeAt(code), message, { argument, position });
}
