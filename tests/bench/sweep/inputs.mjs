import * as seminum from 'seminum';

const functions = { ...seminum };
const { nextPrime, previousPrime } = seminum;

/** Bits on both sides of 2^32 and 2^64; then the same and longer ones. */
export const WORDS = [10, 31, 33, 63, 65];
export const ALL = [...WORDS, 128, 512, 4096];

export const odd = (random, bits) => random.bits(bits) | 1n;

/** Of exactly this many bits. */
export function prime(random, bits) {
  const found = nextPrime(random.bits(bits));
  return found >> BigInt(bits) === 0n ? found : previousPrime(found);
}

/** Two primes of about half as many bits each. */
export function semiprime(random, bits) {
  for (;;) {
    const product = prime(random, bits >> 1) * prime(random, (bits + 1) >> 1);
    if (product >> BigInt(bits - 1) === 1n) return product;
  }
}

/** A prime that takes no search to find, where it is long. */
export const somePrime = (random, bits) => (bits === 4096 ? 2n ** 4096n - 2549n : prime(random, bits));

/** For `count`: fewer calls where each is long. */
export const fewerFrom =
  (bits, few = 2) =>
  (size) =>
    size >= bits ? few : 16;

/** A job for the export of this name, at all sizes. */
export const job = (name, input, pari, more) => ({
  name,
  sizes: ALL,
  input,
  ours: functions[name],
  pari,
  ...more,
});
