// Vite, webpack and plain modules find worker-thread.js from the `new URL` below. esbuild leaves that file
// behind, and a strict Content Security Policy rules out blob: workers. What remains is to load the bundle
// that holds this code a second time, as the worker, and to stop it before the application's own code runs.
import type { Spawn } from './protocol.js';
import { serveInBrowser } from './serve-in-browser.js';

const BUNDLE_WORKER = 'seminum-pool';

// This comes first, because Rollup turns `import.meta.url` into code that needs `document`.
if (!globalThis.document && Reflect.get(globalThis, 'name') === BUNDLE_WORKER) {
  serveInBrowser();
  addEventListener('error', (event) => event.preventDefault(), { once: true });
  throw new Error('seminum: this copy of the bundle is a pool worker, and stops here');
}

// `currentScript` is set only while a classic script first runs.
const bundleUrl = import.meta.url || (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

const fromFile = () => new Worker(new URL('./worker-thread.js', import.meta.url), { type: 'module' });
const fromBundle = () => new Worker(bundleUrl ?? '', { type: 'module', name: BUNDLE_WORKER });

const isFromAnotherOrigin =
  /^https?:/.test(bundleUrl ?? '') && !bundleUrl?.startsWith(`${globalThis.origin}/`);
let loaderUrl: string | undefined;

/** A worker's script must be of the page's origin, but what it imports need not be. */
function fromBlob(): Worker {
  // A classic script, since a page opened from a file cannot start a module from a blob.
  const loader = `import(${JSON.stringify(bundleUrl)}).catch((error) => setTimeout(() => { throw error; }));`;
  loaderUrl ??= URL.createObjectURL(new Blob([loader], { type: 'text/javascript' }));
  return new Worker(loaderUrl, { name: BUNDLE_WORKER });
}

const ADVICE = isFromAnotherOrigin
  ? '; seminum comes from another origin, so a Content Security Policy must allow blob: workers'
  : '';

/** The ways still worth trying. Once one has worked it is the only one. */
let ways = [fromFile, isFromAnotherOrigin ? fromBlob : fromBundle];

export const spawnInBrowser: Spawn = (events) => {
  let worker: Worker | undefined;
  let stopped = false;

  function attempt([way, ...others]: readonly (() => Worker)[]): void {
    let ready = false;
    const fail = (cause: string) => {
      worker?.terminate();
      if (stopped) return;
      if (ready || others.length === 0) events.failure(ready ? cause : cause + ADVICE);
      else attempt(others);
    };
    try {
      worker = way();
    } catch (error) {
      queueMicrotask(() => fail(String(error)));
      return;
    }
    worker.onmessage = ({ data }) => {
      ready = true;
      ways = [way];
      events.message(data);
    };
    worker.onmessageerror = () => fail('a message could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message || 'its script did not load');
    };
  }

  attempt(ways);
  return {
    post: (message, transfer) => worker?.postMessage(message, transfer),
    keepAlive: () => {},
    terminate: () => {
      stopped = true;
      worker?.terminate();
    },
  };
};
