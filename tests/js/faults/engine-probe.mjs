// Watches Emscripten set up each instance, and so reaches its allocator and stack.

/** The latest instance: `_malloc`, `_free`, `stackSave` and `memory`. */
export let probe;
export let instances = 0;
let ballast = 0;

/** From now on, each instance starts with this many bytes already taken. They are never touched. */
export function takeBallast(bytes) {
  ballast = bytes;
}

Object.defineProperty(Object.prototype, '_malloc', {
  set(malloc) {
    Object.defineProperty(this, '_malloc', { value: malloc, enumerable: true, writable: true });
    probe = this;
    instances++;
    for (let taken = 0; taken < ballast; taken += 2 ** 26) {
      if (malloc(2 ** 26) === 0) throw new Error('There is no room for the ballast');
    }
  },
});

/** Changes if anything has leaked: a large block lands at the end of the heap. */
export function footprint() {
  const block = probe._malloc(2 ** 22);
  probe._free(block);
  return { heapEnd: block >>> 0, stack: probe.stackSave(), instances };
}
