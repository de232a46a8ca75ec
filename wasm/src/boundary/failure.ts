import { isList } from './checks.js';
import { type ErrorCode, type PartialFactorization, SeminumError } from './error.js';
import { encoder } from './utf8.js';

export interface Failure {
  /** Such as `invalid-input`. */
  code: string;
  message: string;
  byteOffset: number | null;
  /** The index of the argument and of up to two lists within it, each -1 where there is none. */
  place: number[];
  partial: PartialFactorization | null;
}

/** The index in a string of an offset in its UTF-8 bytes. */
function indexOfByte(text: string, byteOffset: number): number {
  return encoder.encodeInto(text, new Uint8Array(byteOffset)).read;
}

export function failureToError(caller: string, failure: Failure, written: readonly unknown[]): SeminumError {
  const {
    byteOffset,
    place: [argumentIndex, ...indices],
  } = failure;
  let argument = written[2 * argumentIndex] as string | undefined;
  // Text parsed after all the arguments were read is the first text among them.
  let value =
    argument === undefined
      ? written.find((item, at) => at % 2 === 1 && typeof item === 'string')
      : written[2 * argumentIndex + 1];
  for (const index of argument === undefined ? [] : indices.filter((at) => at >= 0)) {
    if (!isList(value)) break;
    argument += `[${index}]`;
    value = value[index];
  }
  const position =
    byteOffset !== null && typeof value === 'string'
      ? indexOfByte(value, byteOffset)
      : (byteOffset ?? undefined);
  const cause = failure.message.replace(
    'work over the rationals',
    `use ${caller.includes('matrix') ? 'matrix' : 'poly'}.rational`,
  );
  const message = argument === undefined ? `${caller}: ${cause}` : `${caller}: in ${argument}, ${cause}`;
  const code = failure.code.toUpperCase().replaceAll('-', '_') as ErrorCode;
  return new SeminumError(code, message, { argument, position, partial: failure.partial ?? undefined });
}
