// What a pool's worker runs in Node. It carries no wasm: the pool sends the compiled pieces.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { serve } from '../../worker/serve.js';

const port = parentPort as MessagePort;
const handle = serve((message, transfer) => port.postMessage(message, transfer));
port.on('message', handle);
// Thrown so that the pool hears of it and fails the call, which would otherwise wait for ever.
port.on('messageerror', (error) => {
  throw error;
});
