import type { Part } from '../boundary/part.js';
import type { Int } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';

export interface DiscreteLogOptions extends WorkOptions {
  /**
   * `'baby-giant'` and `'rho'` search the subgroups of prime order that Pohlig-Hellman leaves, and
   * `'pohlig-hellman'` takes the faster of the two for each. `'index-calculus'` takes primes of up to 112 bits.
   */
  algorithm?: 'auto' | 'baby-giant' | 'rho' | 'pohlig-hellman' | 'index-calculus' | undefined;
}

const ALGORITHMS = ['auto', 'baby-giant', 'rho', 'pohlig-hellman', 'index-calculus'] as const;

export function findLogarithm<Reply>(
  part: Part,
  caller: string,
  [a, base, m]: readonly [Int, Int, Int],
  options: DiscreteLogOptions | undefined,
): Reply {
  const settings = readWorkOptions(caller, options, ['algorithm']);
  const call = part.request(caller).int(a, 'a').int(base, 'base').int(m, 'm');
  return sendWork(call.choice(settings.algorithm, 'algorithm', ALGORITHMS), caller, settings);
}
