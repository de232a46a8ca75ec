import type { Channel } from './channel.js';
import { SeminumError } from './error.js';
import { type Failure, failureToError } from './failure.js';
import { Reader } from './reader.js';

/** Takes what the binding passes to `report_progress`. */
export type ProgressCallback = (first: number, second: number, third: number) => void;

/** Runs a binding on the message just written. `written` holds the name and the value of each argument in turn. */
export function runBinding(
  channel: Channel,
  caller: string,
  binding: string,
  written: readonly unknown[],
  onProgress: ProgressCallback | undefined,
): unknown {
  try {
    channel.moveTo(
      onProgress === undefined
        ? enter(channel, caller, binding)
        : enterReporting(channel, caller, binding, onProgress),
    );
    const reader = new Reader(channel, caller);
    if (reader.skipFailureMark()) throw failureToError(caller, reader.value() as Failure, written);
    return reader.value();
  } finally {
    channel.release();
  }
}

function enter(channel: Channel, caller: string, binding: string): number {
  const { host, bindingIndices } = channel.engine;
  const index = bindingIndices.get(binding);
  if (index === undefined) throw new TypeError(`${caller}: the wasm has no binding ${binding}`);
  try {
    return host.runBinding(index) >>> 0;
  } catch (error) {
    // Only the host throws through wasm, when its own stack runs out. That skips C++ destructors, so start afresh.
    channel.abandon();
    if (error instanceof RangeError) throw new SeminumError('LIMIT_EXCEEDED', `${caller}: ${error.message}`);
    throw error;
  }
}

/** An error from the callback is held back while the C++ unwinds, and thrown once it has. */
function enterReporting(
  channel: Channel,
  caller: string,
  binding: string,
  onProgress: ProgressCallback,
): number {
  const { host } = channel.engine;
  const outer = host.onProgress ?? ((): number => 0);
  const thrown: unknown[] = [];
  // The arguments have been read by the first report, so calls from the callback may use the buffer.
  host.onProgress = (first = 0, second = 0, third = 0): number => {
    try {
      onProgress(first, second, third);
    } catch (error) {
      thrown.push(error);
    }
    return thrown.length;
  };
  try {
    const address = enter(channel, caller, binding);
    if (thrown.length > 0) throw thrown[0];
    return address;
  } finally {
    host.onProgress = outer;
  }
}
