import integers from 'generated:code/part-integers';
import loaders from 'generated:loaders';
import { provide } from '../boundary/code.js';
import { spawnInBrowser } from '../worker/browser-thread.js';
import { openPool } from '../worker/pool.js';
import type { Pool, PoolOptions } from '../worker/types.js';

export { Rational, SeminumError } from '../index.js';
export type { CallOptions, Pool, Pooled, PooledGenerator, PoolOptions, Progress } from '../worker/types.js';

// A `Rational` that comes back has methods that run on this thread.
provide(integers);

const loadPart = async (part: string): Promise<void> => provide((await loaders[part]()).default);

/**
 * The pool of `seminum/worker`, except that it fetches each part's code when a call first needs it. That takes a
 * bundler that splits code at `import()`, or none.
 *
 * @example
 * ```js
 * import { createPool } from 'seminum/worker/on-demand';
 *
 * const pool = createPool();
 * await pool.totient(36); // => 12n
 * await pool.close();
 * ```
 */
export function createPool(options?: PoolOptions): Pool {
  return openPool(spawnInBrowser, loadPart, globalThis.navigator?.hardwareConcurrency || 2, options);
}
