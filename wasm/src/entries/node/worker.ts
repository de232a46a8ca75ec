// seminum/worker in Node. Its published types are those of ../worker.ts.
import '../../boundary/inlined-node.js';
import { availableParallelism } from 'node:os';
import { spawnInNode } from '../../worker/node-thread.js';
import { openPool } from '../../worker/pool.js';
import type { Pool, PoolOptions } from '../../worker/types.js';

export { Rational, SeminumError } from '../../index.js';

export function createPool(options?: PoolOptions): Pool {
  return openPool(spawnInNode, availableParallelism(), options);
}
