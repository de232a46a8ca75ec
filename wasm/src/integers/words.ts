/** bindings/parts/integers/kernels/words.cpp. Each `bigint` is a signed 64-bit word. */
export interface IntegerWords {
  /** For both from 0 to 2^31 - 1. */
  gcdOfHalves(a: number, b: number): number;
  gcdOfWords(a: bigint, b: bigint): bigint;
  /** These read and give unsigned words. */
  gcdOfUnsigned(a: bigint, b: bigint): bigint;
  /** For `m >= 1`; -1 if there is none. */
  modInverse(a: bigint, m: bigint): bigint;
  /** For `e >= 0` and `1 <= m <= 2^32`. */
  modPow(a: bigint, e: bigint, m: bigint): bigint;
}
