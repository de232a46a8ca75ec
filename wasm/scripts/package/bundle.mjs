import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { fromRoot } from '../../../.dev/support/paths.mjs';
import { compress } from './compress/compress.mjs';
import { dist, entries } from './layout.mjs';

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
 * Node's `import` goes through the CommonJS build, so that it shares its classes with `require`.
 * @param {import('rolldown').OutputChunk} entry
 */
function writeImportFacade({ name, exports }) {
  const source = `import entry from './${name}.cjs';\nexport const { ${exports.join(', ')} } = entry;\n`;
  writeFileSync(`${dist}/node/${name}.mjs`, source);
}

/** @param {unknown} value */
const moduleOf = (value) => `export default ${JSON.stringify(value)};`;

const comments = { jsdoc: false };

/**
 * @typedef {object} Parts
 * @property {string} glue Emscripten's JavaScript
 * @property {Buffer} wasm
 * @property {Buffer} unpacker the wasm that unpacks it in browsers
 * @property {boolean} dev whether to compress hardly at all, to save time
 */

/**
 * Writes the ES modules for browsers and bundlers to dist/.
 * @param {Parts} parts
 */
export async function bundleForBrowsers({ glue, wasm, unpacker, dev }) {
  const sources = {
    'generated:glue': glue,
    'generated:compressed-wasm': moduleOf({
      size: wasm.length,
      packed: compress(wasm, dev ? 0 : 4).toString('base64'),
      unpacker: unpacker.toString('base64'),
    }),
  };
  await build({
    input: Object.fromEntries([...entries, 'worker-thread'].map((name) => [name, entryPath(name)])),
    plugins: [generatedModules(sources)],
    output: { dir: dist, chunkFileNames: 'chunks/[name].js', comments },
  });
}

/**
 * Writes the CommonJS for Node, and its facades, to dist/node/.
 * @param {Parts} parts
 */
export async function bundleForNode({ glue, wasm }) {
  /** @type {import('rolldown').OutputOptions} */
  const commonJs = { format: 'cjs', strict: true, comments };
  const thread = await build({
    input: entryPath('node/worker-thread'),
    plugins: [generatedModules({ 'generated:glue': glue })],
    platform: 'node',
    write: false,
    output: commonJs,
  });
  const sources = {
    'generated:glue': glue,
    'generated:base64-wasm': moduleOf(wasm.toString('base64')),
    'generated:node-thread': moduleOf(thread.output[0].code),
  };
  const { output } = await build({
    input: {
      index: entryPath('node/index'),
      external: entryPath('external'),
      worker: entryPath('node/worker'),
    },
    plugins: [generatedModules(sources)],
    platform: 'node',
    output: {
      ...commonJs,
      dir: `${dist}/node`,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
    },
  });
  for (const file of output) {
    if (file.type === 'chunk' && file.isEntry) writeImportFacade(file);
  }
}
