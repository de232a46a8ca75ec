import { channel } from '../boundary/channel.js';
import { indexOfChoice, readOptions, refuse } from '../boundary/checks.js';
import { request } from '../boundary/request.js';
import type { Int, List } from '../types.js';

export interface PrimalityOptions {
  /** `'auto'` is Baillie-PSW. Giving `bases` or `rounds` chooses `'miller-rabin'`. */
  algorithm?: 'auto' | 'trial' | 'miller-rabin';
  /** The bases of the Miller-Rabin test. */
  bases?: List<Int>;
  /** Or how many bases to draw, from a seed that depends on `n` alone. The default is 32. */
  rounds?: number;
}

/** In the order of the binding's `PrimalityTest`. */
const TESTS = ['auto', 'trial', 'miller-rabin'] as const;
const DEFAULT_ROUNDS = 32;

export function testPrimality<Reply>(
  caller: string,
  n: Int,
  options: PrimalityOptions | undefined,
  withSteps: boolean,
): Reply {
  const { algorithm, bases, rounds } = readOptions(caller, options, ['algorithm', 'bases', 'rounds']);
  let test = TESTS[indexOfChoice(caller, 'algorithm', algorithm, TESTS)];
  if (bases !== undefined && rounds !== undefined)
    refuse(caller, 'options', 'takes bases or rounds, not both');
  if (bases !== undefined || rounds !== undefined) {
    if (test === 'trial') refuse(caller, 'options', "takes bases and rounds only for 'miller-rabin'");
    test = 'miller-rabin';
  }
  const call = request(caller).int(n, 'n').choice(test, 'algorithm', TESTS);
  return (bases === undefined ? call.nothing() : call.ints(bases, 'bases'))
    .int(rounds === undefined ? DEFAULT_ROUNDS : rounds, 'rounds')
    .flag(withSteps)
    .send('isPrime');
}

/**
 * Whether `n` is prime, by the Baillie-PSW test: certain below 2^64, and no composite is known to pass it.
 *
 * @example
 * ```js
 * import { isPrime } from 'seminum';
 *
 * isPrime(2n ** 127n - 1n); // => true
 * isPrime(2047); // => false
 * isPrime(2047, { algorithm: 'miller-rabin', bases: [2] }); // => true
 * ```
 */
export function isPrime(n: Int, options?: PrimalityOptions): boolean {
  const value = Number.isSafeInteger(n) ? BigInt(n as number) : n;
  if (options === undefined && typeof value === 'bigint' && BigInt.asUintN(64, value) === value)
    return channel().exports.seminum_is_prime_word(value) !== 0;
  return testPrimality('isPrime', n, options, false);
}

/**
 * The least prime above `n`.
 *
 * @example
 * ```js
 * import { nextPrime } from 'seminum';
 *
 * nextPrime(13); // => 17n
 * ```
 */
export function nextPrime(n: Int): bigint {
  return request('nextPrime').int(n, 'n').send();
}

/**
 * The greatest prime below `n`, or `null` when `n` is 2 or less.
 *
 * @example
 * ```js
 * import { previousPrime } from 'seminum';
 *
 * previousPrime(2n ** 64n); // => 18446744073709551557n
 * previousPrime(2); // => null
 * ```
 */
export function previousPrime(n: Int): bigint | null {
  return request('previousPrime').int(n, 'n').send();
}

/**
 * The bases from 1 to `n - 1` to which a composite `n` passes the Miller-Rabin test. None for an even or prime `n`.
 *
 * @example
 * ```js
 * import { strongLiars } from 'seminum';
 *
 * strongLiars(25); // => [1n, 7n, 18n, 24n]
 * ```
 */
export function strongLiars(n: Int): bigint[] {
  return request('strongLiars').int(n, 'n').send();
}
