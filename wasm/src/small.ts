// Which values the engine's own operators, or a raw export, can finish sooner than a message could cross.
import { bigIntSerializer } from './boundary/serialized-bigint.js';

/** Up to here one operand makes a product, a quotient or a remainder quick, whatever the other. */
const SHORT: bigint = /* @__PURE__ */ powerOfTwo(4096);
const MINUS_SHORT: bigint = /* @__PURE__ */ powerOfTwo(4096, -1n);

/** Far enough within every engine's limit on a `bigint` that a product by a short one is too. */
const LONG_BITS = 1_000_000;

function powerOfTwo(exponent: number, sign: bigint = 1n): bigint {
  return sign << BigInt(exponent);
}

export function isShort(value: bigint): boolean {
  return value < SHORT && value > MINUS_SHORT;
}

/** Where a bigint can cross only as text, the operators stay ahead up to this size. */
const MEDIUM_BITS = 24_000;

/** Whether they multiply or divide `long` by `short` sooner than the wasm would. */
export function suitsOperators(long: bigint, short: bigint): boolean {
  const isQuick =
    isShort(short) || (BigInt.asIntN(MEDIUM_BITS, short) === short && bigIntSerializer() === null);
  return isQuick && isBounded(long);
}

export function isBounded(value: bigint): boolean {
  return isShort(value) || BigInt.asIntN(LONG_BITS, value) === value;
}

/** Integers this small need no new `bigint` each. */
export const SHARED: readonly bigint[] = /* @__PURE__ */ Array.from({ length: 32 }, (_, value) =>
  BigInt(value),
);

const long: BigInt64Array = /* @__PURE__ */ new BigInt64Array(1);
const halves: Int32Array = /* @__PURE__ */ new Int32Array(long.buffer);

/** Of a safe integer. V8 compiles this inline, and runs it several times as fast as `BigInt(value)`. */
export function bigintOf(value: number): bigint {
  halves[0] = value;
  halves[1] = Math.floor(value / 0x1_0000_0000);
  return long[0];
}

/** A safe integer as a `bigint`, and any other value as it is. */
export function widened(value: unknown): unknown {
  return typeof value === 'number' && isSafe(value) ? bigintOf(value) : value;
}

/** From 0 to 2^31 - 1. */
export function isHalfWord(value: unknown): value is number {
  return typeof value === 'number' && (value & 0x7fff_ffff) === value;
}

/** From 0 to 2^64 - 1. */
export function isWord(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asUintN(64, value) === value;
}

/** From -2^63 to 2^63 - 1. */
export function isSignedWord(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value;
}

export const isSafe = Number.isSafeInteger as (value: unknown) => value is number;
