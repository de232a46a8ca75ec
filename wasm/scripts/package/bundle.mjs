import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { hostModules, inlinedPieces, moduleOf, serve, sourcePath, tyingModules } from './generated.mjs';
import { dist, subjects } from './layout.mjs';

const comments = { jsdoc: false };

/**
 * Bundlers keep modules in the order of their imports. With the pieces side by side, the script is too, and gzip
 * finds its repeats. These imports are never used, so they keep no piece in a bundle.
 * @type {import('rolldown').Plugin}
 */
const piecesFirst = {
  name: 'pieces-first',
  generateBundle(_, files) {
    const chunks = Object.values(files).filter((file) => file.type === 'chunk');
    const imports = chunks
      .filter(({ moduleIds }) => moduleIds.some((id) => id.startsWith('generated:code/piece-')))
      .map(({ fileName }, index) => `import * as piece${index} from './${fileName}';\n`);
    for (const chunk of chunks) if (chunk.fileName === 'index.js') chunk.code = imports.join('') + chunk.code;
  },
};

/**
 * Writes the ES modules for browsers and bundlers to dist/.
 * @param {import('./link.mjs').Engine} engine
 */
export async function bundleForBrowsers(engine) {
  const named = ['external', 'worker', 'on-demand-worker', 'worker-thread'];
  await build({
    input: {
      index: 'generated:index',
      ...Object.fromEntries(named.map((name) => [name, sourcePath(`entries/${name}`)])),
      // As entries of their own, they keep each subject's code in files that no other subject needs.
      ...Object.fromEntries(
        subjects.map((subject) => [`subjects/${subject}`, `generated:subject/${subject}`]),
      ),
    },
    plugins: [serve({ ...(await tyingModules(engine)), ...inlinedPieces(engine) }), piecesFirst],
    preserveEntrySignatures: 'strict',
    output: {
      dir: dist,
      // The pool looks for worker-thread.js beside its own file.
      chunkFileNames: ({ moduleIds }) =>
        moduleIds.includes(sourcePath('worker/browser-thread')) ? 'pool.js' : 'chunks/[name].js',
      comments,
    },
  });
}

/**
 * Writes the CommonJS for Node, and its facades, to dist/node/.
 * @param {import('./link.mjs').Engine} engine
 */
export async function bundleForNode(engine) {
  /** @type {import('rolldown').OutputOptions} */
  const commonJs = { format: 'cjs', strict: true, comments };
  const thread = await build({
    input: sourcePath('entries/node/worker-thread'),
    plugins: [serve(hostModules(engine.glue))],
    platform: 'node',
    write: false,
    output: commonJs,
  });
  const sources = {
    ...(await tyingModules(engine)),
    ...writeRequiredPieces(engine),
    // A bundler that is handed this build would try to follow a plain `require`.
    'generated:require': 'export default (name) => module.require?.(name);',
    'generated:node-thread': moduleOf(thread.output[0].code),
  };
  const { output } = await build({
    input: {
      index: 'generated:index',
      external: sourcePath('entries/external'),
      worker: sourcePath('entries/node/worker'),
    },
    external: /^\.\/piece-/,
    makeAbsoluteExternalsRelative: false,
    plugins: [serve(sources)],
    platform: 'node',
    output: {
      ...commonJs,
      dir: `${dist}/node`,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
    },
  });
  for (const file of output) {
    if (file.type === 'chunk' && file.isEntry) writeImportFacade(file);
  }
}

/**
 * Node reads a piece only when it is needed, and from base64, which it decodes natively.
 * @param {import('./link.mjs').Engine} engine
 */
function writeRequiredPieces({ pieces }) {
  mkdirSync(`${dist}/node`, { recursive: true });
  /** @type {import('./generated.mjs').Sources} */
  const sources = { 'generated:code-of': 'export default (code) => code;' };
  for (const [id, { wasm }] of pieces.entries()) {
    writeFileSync(`${dist}/node/piece-${id}.cjs`, `module.exports = '${wasm.toString('base64')}';\n`);
    sources[`generated:code/piece-${id}`] =
      `export default [${id}, () => Buffer.from(require('./piece-${id}.cjs'), 'base64')];`;
  }
  return sources;
}

/**
 * Node's `import` goes through the CommonJS build, so that it shares its classes with `require`.
 * @param {import('rolldown').OutputChunk} entry
 */
function writeImportFacade({ name, exports }) {
  // Node scans an imported CommonJS file for its exports, which is quick for one that shows none.
  writeFileSync(
    `${dist}/node/unscanned-${name}.cjs`,
    `const entry = require('./${name}.cjs');\nmodule.exports = entry;\n`,
  );
  const source = `import entry from './unscanned-${name}.cjs';\nexport const { ${exports.join(', ')} } = entry;\n`;
  writeFileSync(`${dist}/node/${name}.mjs`, source);
}
