// node peak-memory.mjs JOB SIZE: prints the bytes of wasm memory after one call. Wasm memory never shrinks, so
// that is its peak.
const memories = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...parameters) {
    super(...parameters);
    if (this.exports.memory) memories.push(this.exports.memory);
  }
};
const { jobs } = await import('./jobs.mjs');
jobs[process.argv[2]](Number(process.argv[3]))();
console.log(Math.max(...memories.map((memory) => memory.buffer.byteLength)));
