import everyPart from 'generated:code/all';
import { provide } from '../boundary/code.js';
import { spawnInBrowser } from '../worker/browser-thread.js';
import { openPool } from '../worker/pool.js';
import type { Pool, PoolOptions } from '../worker/types.js';

export { Rational, SeminumError } from '../index.js';
export type { CallOptions, Pool, Pooled, PooledGenerator, PoolOptions, Progress } from '../worker/types.js';

provide(everyPart);

/**
 * The whole API as promises, computed on Web Workers or `worker_threads`. Workers start when they are
 * needed, and idle ones do not keep Node alive.
 *
 * @example
 * ```js
 * import { createPool } from 'seminum/worker';
 *
 * const pool = createPool({ size: 2 });
 * await pool.gcd(91, 35, { signal: AbortSignal.timeout(60_000) }); // => 7n
 * await pool.close();
 * ```
 */
export function createPool(options?: PoolOptions): Pool {
  return openPool(spawnInBrowser, () => undefined, globalThis.navigator?.hardwareConcurrency || 2, options);
}
