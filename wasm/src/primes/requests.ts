import { indexOfChoice, readOptions, refuse } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Int, List } from '../types.js';
import { readWorkOptions, sendWork } from '../work.js';

export interface PrimePower {
  prime: bigint;
  exponent: number;
}

export interface FactorProgress {
  readonly stage:
    | 'algebraic'
    | 'trial division'
    | 'perfect power'
    | 'primality'
    | 'Fermat'
    | 'rho'
    | 'p - 1'
    | 'p + 1'
    | 'elliptic curves'
    | 'quadratic sieve';
  /** How much of this stage is done, from 0 to 1. A stage ends early when it finds a factor. */
  readonly fraction: number;
  /** The size of the number that the stage works on. */
  readonly bits: number;
}

export const EFFORTS = ['normal', 'deep'] as const;

export interface FactorOptions {
  /**
   * `'normal'`, the default, looks for factors of about 20 digits and sieves composites of up to 81. `'deep'`
   * goes on to factors of 35 digits and composites of 100, however long that takes.
   */
  effort?: 'normal' | 'deep';
  /** After this long, `TIMEOUT` is thrown with what was found as its `partial`. */
  timeoutMs?: number;
  /** Called as each stage begins and some twenty times a second. If it throws, the call ends with that error. */
  onProgress?: (progress: FactorProgress) => void;
}

export interface PrimalityOptions {
  /** `'auto'` is Baillie-PSW. Giving `bases` or `rounds` chooses `'miller-rabin'`. */
  algorithm?: 'auto' | 'trial' | 'miller-rabin';
  /** The bases of the Miller-Rabin test. */
  bases?: List<Int>;
  /** Or how many bases to draw, from a seed that depends on `n` alone. The default is 32. */
  rounds?: number;
}

const TESTS = ['auto', 'trial', 'miller-rabin'] as const;

const DEFAULT_ROUNDS = 32;

export function testPrimality<Reply>(
  part: Part,
  caller: string,
  n: Int,
  options: PrimalityOptions | undefined,
): Reply {
  const { algorithm, bases, rounds } = readOptions(caller, options, ['algorithm', 'bases', 'rounds']);
  let test = TESTS[indexOfChoice(caller, 'algorithm', algorithm, TESTS)];
  if (bases !== undefined && rounds !== undefined)
    refuse(caller, 'options', 'takes bases or rounds, not both');
  if (bases !== undefined || rounds !== undefined) {
    if (test === 'trial') refuse(caller, 'options', "takes bases and rounds only for 'miller-rabin'");
    test = 'miller-rabin';
  }
  const call = part.request(caller).int(n, 'n').choice(test, 'algorithm', TESTS);
  return (bases === undefined ? call.nothing('bases') : call.ints(bases, 'bases'))
    .int(rounds === undefined ? DEFAULT_ROUNDS : rounds, 'rounds')
    .send();
}

export function factorWhole<Reply>(
  part: Part,
  caller: string,
  n: Int,
  options: FactorOptions | undefined,
): Reply {
  const settings = readWorkOptions(caller, options, ['effort']);
  return sendWork(
    part.request(caller).int(n, 'n').choice(settings.effort, 'effort', EFFORTS),
    caller,
    settings,
  );
}
