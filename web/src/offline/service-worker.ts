// A classic script that imports nothing. The build puts RELEASE in front of it.
declare const RELEASE: { id: string; files: string[] };

// TypeScript cannot load the DOM and worker libraries together, so the few members used are declared here.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const home = worker.registration.scope;
// Several copies of the site may share one origin.
const cachePrefix = `seminum ${home} `;
const cacheName = cachePrefix + RELEASE.id;
const networkPatienceMs = 3000;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  const fresh = (file: string) =>
    new Request(file, { cache: file.startsWith('assets/') ? 'default' : 'reload' });
  await cache.addAll(RELEASE.files.map(fresh));
  await worker.skipWaiting();
}

/** Keeps the release before this one, because open tabs still load their lazy code from it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The page comes from the network when there is one, so a reload always shows the newest release. */
async function loadPage(): Promise<Response> {
  const network = fetch(home, { cache: 'no-cache' });
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, networkPatienceMs));
  const response = await Promise.race([network, patience]).catch(() => undefined);
  if (response?.ok && !response.redirected) {
    return response;
  }
  return (await caches.match(home, { cacheName, ignoreVary: true })) ?? network;
}

async function loadFile(request: Request): Promise<Response> {
  const current = await caches.match(request, { cacheName, ignoreVary: true });
  return current ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (address === home || address === `${home}index.html`) {
    event.respondWith(loadPage());
  } else if (event.request.method === 'GET' && address.startsWith(home)) {
    event.respondWith(loadFile(event.request));
  }
});
