import { serve } from './serve.js';

export function serveInBrowser(): void {
  const handle = serve((message, transfer) => postMessage(message, { transfer }));
  addEventListener('message', (event) => handle(event.data));
  // Thrown so that the pool hears of it and fails the call, which would otherwise wait for ever.
  addEventListener('messageerror', () => {
    throw new Error('a request could not be read');
  });
}
