// The options of calls that may take long.
import { checkCallback, readOptions, refuseType } from './boundary/checks.js';
import type { Request } from './boundary/request.js';

export interface WorkProgress {
  /** A few words on what is being done. */
  readonly stage: string;
  /** How much of this stage is done, from 0 to 1. */
  readonly fraction: number;
}

export interface WorkOptions<Progress = WorkProgress> {
  /** After this long, `TIMEOUT` is thrown. */
  timeoutMs?: number | undefined;
  /** Called as each stage begins and some twenty times a second. If it throws, the call ends with that error. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Checks the two options above. `others` are the names of the caller's own. */
export function readWorkOptions<Options extends WorkOptions<never>>(
  caller: string,
  options: Options | undefined,
  others: readonly (keyof Options & string)[] = [],
): Partial<Options> {
  const given = readOptions(caller, options, [...others, 'timeoutMs', 'onProgress']);
  const { timeoutMs, onProgress } = given;
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs >= 0))
    refuseType(caller, 'timeoutMs', 'a number that is not negative', timeoutMs);
  checkCallback(caller, 'onProgress', onProgress);
  return given;
}

/** Ends a request with the arguments `timeoutMs onProgress`, and sends it. */
export function sendWork<Reply>(call: Request, operation: string, options: WorkOptions<never>): Reply {
  const { timeoutMs = Number.MAX_VALUE, onProgress } = options;
  return call
    .number(Math.min(timeoutMs, Number.MAX_VALUE), 'timeoutMs')
    .flag(onProgress !== undefined, 'onProgress')
    .send(operation, onProgress);
}
