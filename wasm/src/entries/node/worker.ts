// seminum/worker in Node. Its published types are those of ../worker.ts.
import everyPart from 'generated:code/all';
import { availableParallelism } from 'node:os';
import { provide } from '../../boundary/code.js';
import { spawnInNode } from '../../worker/node-thread.js';
import { openPool } from '../../worker/pool.js';
import type { Pool, PoolOptions } from '../../worker/types.js';

export { Rational, SeminumError } from '../../index.js';

provide(everyPart);

export function createPool(options?: PoolOptions): Pool {
  return openPool(spawnInNode, () => undefined, availableParallelism(), options);
}
