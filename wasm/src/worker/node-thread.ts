import source from 'generated:node-thread';
import { Worker } from 'node:worker_threads';
import type { Spawn } from './protocol.js';

export const spawnInNode: Spawn = (events) => {
  // From text, so that it survives bundling. Flags such as --input-type must not reach the worker.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  worker.on('message', events.message);
  worker.on('messageerror', (error) => events.failure(error.message));
  worker.on('error', (error) => events.failure(error.message));
  worker.on('exit', (code) => events.failure(`exit code ${code}`));
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    keepAlive: (enabled) => (enabled ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
};
