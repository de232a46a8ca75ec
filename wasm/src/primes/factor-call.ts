import { checkCallback, readOptions, refuseType } from '../boundary/checks.js';
import { SeminumError } from '../boundary/error.js';
import { errorCodeAt } from '../boundary/failure.js';
import type { Request } from '../boundary/request.js';

export interface PrimePower {
  prime: bigint;
  exponent: number;
}

/** In the order of the C++ `FactorStage`. */
const STAGES = [
  'trial division',
  'perfect power',
  'primality',
  'Fermat',
  'rho',
  'p - 1',
  'elliptic curves',
  'quadratic sieve',
] as const;

export interface FactorProgress {
  readonly stage: (typeof STAGES)[number];
  /** How much of this stage is done, from 0 to 1. A stage ends early when it finds a factor. */
  readonly fraction: number;
  /** The size of the number that the stage works on. */
  readonly bits: number;
}

export interface FactorOptions {
  /** After this long, `TIMEOUT` is thrown with what was found as its `partial`. */
  timeoutMs?: number;
  /** Called as each stage begins and some twenty times a second. If it throws, the call ends with that error. */
  onProgress?: (progress: FactorProgress) => void;
}

export type FactorsReply = [prime: bigint, exponent: number][];

export function toFactors(reply: FactorsReply): PrimePower[] {
  return reply.map(([prime, exponent]) => ({ prime, exponent }));
}

export function readFactorOptions(caller: string, options: FactorOptions | undefined): FactorOptions {
  const { timeoutMs, onProgress } = readOptions(caller, options, ['timeoutMs', 'onProgress']);
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs >= 0))
    refuseType(caller, 'timeoutMs', 'a number that is not negative', timeoutMs);
  checkCallback(caller, 'onProgress', onProgress);
  return { timeoutMs, onProgress };
}

/** Ends a request with the options, and sends it. */
export function sendFactoring<Reply>(call: Request, binding: string, options: FactorOptions): Reply {
  const { timeoutMs = Number.MAX_VALUE, onProgress } = options;
  return call
    .number(Math.min(timeoutMs, Number.MAX_VALUE), 'timeoutMs')
    .flag(onProgress !== undefined)
    .send(
      binding,
      onProgress && ((stage, fraction, bits) => onProgress({ stage: STAGES[stage], fraction, bits })),
    );
}

export type Outcome<Value> = [
  failure: [code: number, message: string, factors: FactorsReply, cofactor: bigint] | null,
  value: Value,
];

/** The value of a reply, or its error with the partial result. */
export function valueOrPartial<Value>(caller: string, [failure, value]: Outcome<Value>): Value {
  if (failure === null) return value;
  const [code, message, factors, cofactor] = failure;
  throw new SeminumError(errorCodeAt(code), `${caller}: ${message}`, {
    partial: { factors: toFactors(factors), cofactor },
  });
}
