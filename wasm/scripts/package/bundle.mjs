import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { fromRoot } from '../support/paths.mjs';
import { dist, entries } from './layout.mjs';
import { encodeBytes } from './text-code.mjs';

/** @param {string} name */
const entryPath = (name) => fromRoot('wasm/src/entries', `${name}.ts`);

/**
 * Serves the modules that wasm/src/generated.d.ts declares.
 * @param {Record<string, string>} sources
 * @returns {import('rolldown').Plugin}
 */
const generatedModules = (sources) => ({
  name: 'generated-modules',
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id] ?? null,
});

/**
 * @param {{glue: string, wasm: string}} engine
 * @returns {Record<string, string>}
 */
function generatedSources(engine) {
  const { text, bytesByFrequency } = encodeBytes(readFileSync(engine.wasm));
  return {
    // Users' bundlers would go looking for the file behind `new URL(..., import.meta.url)`.
    'generated:glue': readFileSync(engine.glue, 'utf8').replaceAll('import.meta.url', '""'),
    'generated:inlined-wasm': `export const text = ${JSON.stringify(text)};
      export const bytesByFrequency = ${JSON.stringify(bytesByFrequency)};`,
  };
}

/**
 * Node's `import` goes through the CommonJS build, so that it shares its classes with `require`.
 * @param {import('rolldown').OutputChunk} entry
 */
function writeImportFacade({ name, exports }) {
  const source = `import entry from './${name}.cjs';\nexport const { ${exports.join(', ')} } = entry;\n`;
  writeFileSync(`${dist}/node/${name}.mjs`, source);
}

/**
 * Writes the ES modules for browsers and bundlers to dist/, and the CommonJS for Node to dist/node/.
 * @param {{glue: string, wasm: string}} engine
 */
export async function bundle(engine) {
  const sources = generatedSources(engine);
  const plugins = [generatedModules(sources)];
  const input = Object.fromEntries(entries.map((name) => [name, entryPath(name)]));
  const comments = { jsdoc: false };
  await build({
    input: { ...input, 'worker-thread': entryPath('worker-thread') },
    plugins,
    output: { dir: dist, chunkFileNames: 'chunks/[name].js', comments },
  });

  const thread = await build({
    input: entryPath('node-worker-thread'),
    plugins,
    platform: 'node',
    write: false,
    output: { format: 'cjs', strict: true, comments },
  });
  sources['generated:node-thread'] = `export const source = ${JSON.stringify(thread.output[0].code)};`;
  const { output } = await build({
    input: { ...input, worker: entryPath('node-worker') },
    plugins,
    platform: 'node',
    output: {
      dir: `${dist}/node`,
      format: 'cjs',
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      comments,
    },
  });
  for (const file of output) {
    if (file.type === 'chunk' && file.isEntry) writeImportFacade(file);
  }
}
