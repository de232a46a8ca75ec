// node tests/bench/deep-sieve.mjs [DIGITS = 90] [WORKERS = 2]: factors one balanced semiprime on the pool, with the
// package as it was last built, and prints the time and the memory that it took.
import assert from 'node:assert/strict';
import { syncBuiltinESMExports } from 'node:module';
import threads from 'node:worker_threads';
import { seeded } from './random.mjs';

const [digits = 90, size = 2] = process.argv.slice(2).map(Number);

/** Runs first in each worker. A worker answers while all that it used is still held, so it is measured then. */
function watchMemory() {
  const { parentPort, workerData: peak } = require('node:worker_threads');
  const post = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (...message) => {
    // `external` holds the typed arrays and WebAssembly's memory.
    const { heapTotal, external } = process.memoryUsage();
    peak[0] = Math.max(peak[0], heapTotal + external);
    post(...message);
  };
}

const peaks = [];
threads.Worker = class extends threads.Worker {
  constructor(source, options) {
    const peak = new Float64Array(new SharedArrayBuffer(8));
    super(`(${watchMemory})();\n${source}`, { ...options, workerData: peak });
    peaks.push(peak);
  }
};
syncBuiltinESMExports();
const { nextPrime } = await import('seminum');
const { createPool } = await import('seminum/worker');

const random = seeded(digits);
/** In the upper half of its length, so that the lengths of two add up. */
function primeOf(length) {
  const half = 10n ** BigInt(length) / 2n;
  return nextPrime(half + (random.bits(8 * length) % half));
}
const primes = [primeOf(Math.floor(digits / 2)), primeOf(Math.ceil(digits / 2))].sort((a, b) =>
  a < b ? -1 : 1,
);
const n = primes[0] * primes[1];
console.log(`${n}: ${String(n).length} digits, on ${size} workers`);

const start = performance.now();
const seconds = () => ((performance.now() - start) / 1000).toFixed(1);
let logged = '';
function onProgress({ stage, fraction }) {
  const line = `${stage}, ${5 * Math.floor(20 * fraction)}%`;
  if (line !== logged) console.log(`${seconds().padStart(8)} s  ${line}`);
  logged = line;
}
const pool = createPool({ size });
const factors = await pool.factor(n, { effort: 'deep', onProgress });
assert.deepEqual(
  factors.map(({ prime }) => prime),
  primes,
);

const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
console.log(primes.join(' * '));
console.log(`wall time ${seconds()} s, CPU time ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s`);
console.log(`peak memory of each worker: ${peaks.map(([peak]) => megabytes(peak)).join(', ')}`);
console.log(`peak resident memory of the whole process: ${megabytes(1024 * maxRSS)}`);
await pool.close();
