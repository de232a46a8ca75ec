// Which values the engine's own operators, or a raw export, can finish sooner than a message could cross.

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

export function isBounded(value: bigint): boolean {
  return isShort(value) || BigInt.asIntN(LONG_BITS, value) === value;
}

/** A safe integer as a `bigint`, and any other value as it is. */
export function widened(value: unknown): unknown {
  return Number.isSafeInteger(value) ? BigInt(value as number) : value;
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
