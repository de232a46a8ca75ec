import { checkCallback, refuseType } from '../boundary/checks.js';
import { Rational } from '../rational.js';
import { isRecord } from './packing.js';
import type { CallOptions } from './types.js';

/** By its members, since it may come from another realm or a polyfill. */
function isSignal(value: unknown): boolean {
  const signal = value as AbortSignal | null;
  return typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function';
}

/** The oldest browsers that run the wasm keep no reason. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason === undefined ? new DOMException('The call was aborted', 'AbortError') : signal.reason;
}

/** Separates `signal` and `onProgress` from the arguments that the synchronous function takes. */
export function separateOptions(name: string, given: readonly unknown[]): [readonly unknown[], CallOptions] {
  const last = given.at(-1);
  if (!isRecord(last) || Rational.is(last)) return [given, {}];
  // Alone, an object without these two is the function's first argument.
  if (given.length === 1 && !('signal' in last || 'onProgress' in last)) return [given, {}];
  const { signal, onProgress, ...others } = last;
  if (signal !== undefined && !isSignal(signal)) refuseType(name, 'signal', 'an AbortSignal', signal);
  checkCallback(name, 'onProgress', onProgress);
  // An object with nothing else in it goes altogether, since the function may have no options of its own.
  const args = Object.keys(others).length > 0 ? [...given.slice(0, -1), others] : given.slice(0, -1);
  return [args, { signal, onProgress } as CallOptions];
}

/** Settles as `promise` does, or with the signal's reason as soon as it aborts. */
export function untilAborted<Result>(promise: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = () => reject(reasonOf(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
