import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export const sourceUrl = (path) => new URL(`../../../web/src/${path}`, import.meta.url);

/** Loads a module of web/src that needs no browser. */
export function importSource(path) {
  const entryPoints = [fileURLToPath(sourceUrl(path))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
