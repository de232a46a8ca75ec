import { request } from '../boundary/request.js';
import type { StepsReply } from '../explain/steps.js';
import type { Int } from '../types.js';
import {
  type FactorOptions,
  type FactorsReply,
  type PrimePower,
  readFactorOptions,
  sendFactoring,
  toFactors,
  valueOrPartial,
} from './factor-call.js';

export function factorWhole(
  caller: string,
  n: Int,
  options: FactorOptions | undefined,
  withSteps: boolean,
): StepsReply<FactorsReply> {
  const settings = readFactorOptions(caller, options);
  return valueOrPartial(
    caller,
    sendFactoring(request(caller).int(n, 'n').flag(withSteps), 'factor', settings),
  );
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
  return toFactors(factorWhole('factor', n, options, false)[0]);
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
  return request('divisors').int(n, 'n').send();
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
  return request('totient').int(n, 'n').send();
}
