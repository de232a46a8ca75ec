import { primes } from '../parts.js';
import { isWord, widened } from '../small.js';
import type { Int } from '../types.js';
import { type FactorOptions, factorWhole, type PrimePower } from './requests.js';

function factorWord(n: bigint): PrimePower[] {
  const { channel } = primes;
  const first = channel.borrow();
  const count = primes.words.factor(n, 8 * first);
  const factors: PrimePower[] = [];
  for (let cell = first; cell < first + 2 * count; cell += 2)
    factors.push({ prime: channel.longs[cell], exponent: channel.words[2 * cell + 2] });
  return factors;
}

/**
 * The prime factors of `abs(n)`, ascending. When they are out of reach it ends by itself with `LIMIT_EXCEEDED`;
 * that error and `TIMEOUT` carry what was found as `partial`.
 *
 * @example
 * ```js
 * import { factor } from 'seminum';
 *
 * factor(-45); // => [{ prime: 3n, exponent: 2 }, { prime: 5n, exponent: 1 }]
 * factor(2n ** 128n + 1n, { timeoutMs: 60_000 })[0].prime; // => 59649589127497217n
 * ```
 */
export function factor(n: Int, options?: FactorOptions): PrimePower[] {
  const value = widened(n);
  if (options === undefined && isWord(value) && value !== 0n) return factorWord(value);
  return factorWhole(primes, 'factor', n, options);
}

/**
 * The positive divisors of `n`, ascending.
 *
 * @example
 * ```js
 * import { divisors } from 'seminum';
 *
 * divisors(12); // => [1n, 2n, 3n, 4n, 6n, 12n]
 * ```
 */
export function divisors(n: Int): bigint[] {
  return primes.request('divisors').int(n, 'n').send();
}

/**
 * Euler's function: how many of 1, ..., n are coprime to `n`.
 *
 * @example
 * ```js
 * import { totient } from 'seminum';
 *
 * totient(36); // => 12n
 * ```
 */
export function totient(n: Int): bigint {
  return primes.request('totient').int(n, 'n').send();
}
