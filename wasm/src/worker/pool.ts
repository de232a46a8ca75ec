import { refuseType } from '../boundary/checks.js';
import { mirrorApi } from './mirror.js';
import { isRecord } from './packing.js';
import type { LoadPart, Spawn } from './protocol.js';
import { Scheduler } from './scheduler.js';
import type { Pool, PoolOptions } from './types.js';

const MAX_SIZE = 256;

export function openPool(spawn: Spawn, loadPart: LoadPart, cores: number, options: PoolOptions = {}): Pool {
  if (!isRecord(options)) refuseType('createPool', 'options', 'an object, such as { size: 2 }', options);
  const { size = Math.min(cores, MAX_SIZE) } = options;
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 1 || size > MAX_SIZE)
    refuseType('createPool', 'size', `a whole number from 1 to ${MAX_SIZE}`, size);
  const scheduler = new Scheduler(size, spawn, loadPart);
  const close = async () => scheduler.close();
  return Object.assign(mirrorApi(scheduler), { size, close }) as Pool;
}
