import { type ErrorCode, SeminumError } from './error.js';

/** A short description of any value. It runs none of the value's own code. */
function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
    case 'bigint':
      return BigInt.asIntN(128, value) === value ? `${value}n` : 'a bigint';
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    case 'object':
      if (value === null) return 'null';
      if (ArrayBuffer.isView(value)) return `a ${Object.prototype.toString.call(value).slice(8, -1)}`;
      return Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

export function refuse(
  caller: string,
  argument: string,
  cause: string,
  code: ErrorCode = 'INVALID_INPUT',
): never {
  throw new SeminumError(code, `${caller}: ${argument} ${cause}`, { argument });
}

export function refuseType(caller: string, argument: string, expected: string, value: unknown): never {
  return refuse(caller, argument, `must be ${expected}, but is ${describe(value)}`);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The options object, or an empty one. A name it does not know is refused, so that a typo is not ignored. */
export function readOptions<Options extends object>(
  caller: string,
  options: Options | undefined,
  known: readonly (keyof Options & string)[],
): Partial<Options> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || isList(options))
    refuseType(caller, 'options', 'an object', options);
  for (const name of Object.keys(options)) {
    if ((known as readonly string[]).includes(name) || options[name as keyof Options] === undefined) continue;
    refuse(caller, 'options', `has no setting ${describe(name)}; it takes ${known.join(', ')}`);
  }
  return options;
}

/** The index of a choice, where the first is the default. */
export function indexOfChoice(
  caller: string,
  argument: string,
  value: unknown,
  choices: readonly unknown[],
): number {
  const index = value === undefined ? 0 : choices.indexOf(value);
  if (index < 0) refuseType(caller, argument, `one of ${choices.map(describe).join(', ')}`, value);
  return index;
}

/** The kind of a typed array, by its tag, since it may come from another realm. */
export function typedArrayKind(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** Refuses anything but a function or `undefined`. */
export function checkCallback(caller: string, argument: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') refuseType(caller, argument, 'a function', value);
}
