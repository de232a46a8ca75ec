// A plain static host for web/dist, under a sub-path and with the policy that the site must run under.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const dist = fileURLToPath(new URL('../../../web/dist', import.meta.url));
const subPath = '/some/course/';
const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

export const readBuilt = (name) => readFile(join(dist, name));

/** `read` gives a file's content by its name in the site, so that a test can serve another release. */
export async function serveSite(read = readBuilt) {
  if (!existsSync(dist)) throw new Error('Build the site first: npm run build');
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const name = pathname.slice(subPath.length) || 'index.html';
    const content = pathname.startsWith(subPath) ? await read(name).catch(() => null) : null;
    response.writeHead(content === null ? 404 : 200, {
      'Content-Type': types[extname(name)] ?? 'text/plain',
      'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'",
      'Cache-Control': name.startsWith('assets/') ? 'max-age=3600' : 'no-cache',
    });
    response.end(content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${subPath}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
