import type { Channel } from './channel.js';
import type { Operation } from './engine.js';
import { SeminumError } from './error.js';
import type { Reader } from './reader.js';
import { Tag } from './wire.js';

/** Takes what the binding passes to `report_progress`. */
export type ProgressCallback = (report: never) => void;

function parametersOf(channel: Channel, operation: Operation): string[] {
  const { words, start } = channel;
  const firstTag = words[2 * start];
  words[2 * start] = Tag.describe;
  const address = operation() >>> 0;
  words[2 * start] = firstTag;
  return channel.namesAt(address);
}

/** `written` holds the name and the value of each argument in turn. An `x.re` stands for the parameter `x`. */
export function findOperation(channel: Channel, name: string, written: readonly unknown[]): Operation {
  const operation = channel.engine.operation(name);
  const given = written.flatMap((item, at) => (at % 2 === 0 ? `${item}`.split('.', 1) : [])).join(', ');
  const declared = operation && parametersOf(channel, operation).join(', ');
  if (!operation || given !== declared) {
    const found = operation ? `only ${name}(${declared})` : 'no such operation';
    throw new TypeError(`seminum calls ${name}(${given}), but its wasm has ${found}`);
  }
  channel.operations.set(name, operation);
  return operation;
}

/** Runs an operation on the message just written, and returns the address of its reply. */
export function enter(channel: Channel, caller: string, operation: Operation): number {
  try {
    return operation();
  } catch (error) {
    // The host's stack has run out, or a heartbeat has stopped the work. Both skip C++ destructors, so start afresh.
    channel.abandon();
    if (error instanceof RangeError) throw new SeminumError('LIMIT_EXCEEDED', `${caller}: ${error.message}`);
    throw error;
  }
}

/** An error from the callback is held back while the C++ unwinds, and thrown once it has. */
export function enterReporting(
  channel: Channel,
  caller: string,
  operation: Operation,
  readerAt: (address: number) => Reader,
  onProgress: ProgressCallback,
): number {
  const { host } = channel.engine;
  const outer = host.onProgress;
  const thrown: unknown[] = [];
  // The arguments have been read by the first report, so calls from the callback may use the buffer.
  host.onProgress = (address): number => {
    try {
      onProgress(readerAt(address).value() as never);
    } catch (error) {
      thrown.push(error);
    }
    return thrown.length;
  };
  try {
    const address = enter(channel, caller, operation);
    if (thrown.length > 0) throw thrown[0];
    return address;
  } finally {
    host.onProgress = outer;
  }
}
