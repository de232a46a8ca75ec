let stopFlag: Int32Array | undefined;

/** In a worker: the pool raises this flag, in shared memory, when it ends the worker. */
export function watchStopFlag(flag: Int32Array): void {
  stopFlag = flag;
}

/**
 * Long work in wasm calls this every millisecond or so, and stops unless the answer is zero. That is for Deno,
 * which ends a worker only once it is idle.
 */
export function heartbeat(): number {
  // JavaScriptCore notices that a worker is to end inside a built-in function, but not in wasm or in optimized code.
  // Its result is used so that no minifier drops it.
  return stopFlag?.[0] || JSON.parse('0');
}
