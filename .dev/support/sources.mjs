import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from './paths.mjs';

/**
 * The files under a folder whose names match, as paths from the root.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesUnder(folder, pattern) {
  const names = readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => pattern.test(name) && !name.includes('node_modules'))
    .map((name) => join(folder, name))
    .sort();
}

export const cppFiles = () =>
  ['core', 'wasm/bindings', 'wasm/packer', 'tests'].flatMap((folder) => filesUnder(folder, /\.[ch]pp$/));
