/** bindings/parts/integers/kernels/words.cpp. Each `bigint` is a signed 64-bit word. */
export interface IntegerWords {
  /** Of safe integers. */
  gcdOfNumbers(a: number, b: number): number;
  gcdOfWords(a: bigint, b: bigint): bigint;
  /** These read and give unsigned words. */
  gcdOfUnsigned(a: bigint, b: bigint): bigint;
  /** For `m >= 1`; -1 if there is none. */
  modInverse(a: bigint, m: bigint): bigint;
  /** For `e >= 0` and `1 <= m <= 2^32`. */
  modPow(a: bigint, e: bigint, m: bigint): bigint;
}
