// Watches each engine start, and so reaches its allocator and stack.

/** The exports of the latest: `malloc`, `free`, `stackSave` and `memory`. */
export let probe;
export let instances = 0;
let ballast = 0;
let runtime;

/** From now on, each instance starts with this many bytes already taken. They are never touched. */
export function takeBallast(bytes) {
  ballast = bytes;
}

WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const exports = super.exports;
    // The allocator is in the first piece, and the constructors are in the second.
    if (exports.memory) runtime = exports;
    if (!exports.start) return exports;
    const start = () => {
      exports.start();
      probe = runtime;
      instances++;
      for (let taken = 0; taken < ballast; taken += 2 ** 26) {
        if (runtime.malloc(2 ** 26) === 0) throw new Error('There is no room for the ballast');
      }
    };
    return { ...exports, start };
  }
};

/** Changes if anything has leaked: a large block lands at the end of the heap. */
export function footprint() {
  const block = probe.malloc(2 ** 22);
  probe.free(block);
  return { heapEnd: block >>> 0, stack: probe.stackSave(), instances };
}
