import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What each import may cost in kB, and where that is heading. */
export const DOWNLOADS = [
  { names: ['gcd', 'modPow', 'rational'], most: 75, goal: 40 },
  { names: ['factor', 'isPrime'], most: 115, goal: 70 },
  { names: ['lcg'], most: 130, goal: 70 },
  { names: ['matrix'], most: 180, goal: 110 },
  { names: ['poly'], most: 200, goal: 120 },
  { most: 420, goal: 265 },
];

/** A module that exports these names of the package, or all. */
export const moduleWith = (names) => `export ${names ? `{ ${names.join(', ')} }` : '*'} from 'seminum';`;

export const kilobytesOf = (script) => gzipSync(script, { level: 9 }).length / 1000;

/** Bundled and minified by esbuild, in a folder from which `seminum` can be imported. */
export function bundleOf(contents, resolveDir) {
  const options = { bundle: true, minify: true, format: 'esm', write: false };
  return buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].text;
}
