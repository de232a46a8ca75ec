import { mkdirSync, writeFileSync } from 'node:fs';
import { packageProgram, run } from '../../../.dev/support/run.mjs';
import { dist, entries } from './layout.mjs';

/** Writes one tree of declarations that every entry re-exports, so that a type is the same from each. */
export function writeDeclarations() {
  // The step `types` of npm test checks the sources.
  run(packageProgram('tsc'), ['-p', 'wasm/tsconfig.types.json', '--noCheck']);
  mkdirSync(`${dist}/node`, { recursive: true });
  // CommonJS declarations can be reached from both `import` and `require`; ES ones cannot.
  writeFileSync(`${dist}/types/package.json`, '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    writeFileSync(`${dist}/${name}.d.ts`, `export * from './types/${source}.js';\n`);
    for (const extension of ['mts', 'cts']) {
      writeFileSync(`${dist}/node/${name}.d.${extension}`, `export * from '../types/${source}.js';\n`);
    }
  }
}
