// The modules that tie the wasm to the API. wasm/src/generated.d.ts declares those that the source imports.
import { build } from 'rolldown';
import { fromRoot } from '../../../.dev/support/paths.mjs';
import { parts, partsOf, subjects } from './layout.mjs';

/** @typedef {Record<string, string>} Sources by the names that they are imported by */

/** @param {string} name */
export const sourcePath = (name) => fromRoot('wasm/src', `${name}.ts`);

/** @param {string} name */
const from = (name) => JSON.stringify(sourcePath(name));

/** @param {unknown} value */
export const moduleOf = (value) => `export default ${JSON.stringify(value)};`;

/**
 * @param {Sources} sources
 * @returns {import('rolldown').Plugin}
 */
export const serve = (sources) => ({
  name: 'generated-modules',
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id] ?? null,
});

/**
 * What the boundary imports, as browsers get it.
 * @param {string} glue
 * @returns {Sources}
 */
export const hostModules = (glue) => ({ 'generated:glue': glue, 'generated:require': moduleOf(undefined) });

/**
 * A module `generated:code/piece-<number>` for each piece, which holds it as text. The runtime is not packed, so
 * that a call on words need not wait for the unpacker.
 * @param {import('./link.mjs').Engine} engine
 * @returns {Sources}
 */
export function inlinedPieces({ pieces, unpacker }) {
  /** @type {Sources} */
  const sources = {
    'generated:code-of': `import { unpackerOf } from ${from('boundary/unpack')};
      export default /* @__PURE__ */ unpackerOf('${unpacker.toString('base64')}');`,
  };
  for (const [id, { packed, parent, isWorthKeeping }] of pieces.entries()) {
    const text = `'${id.toString(36).padStart(2, '0')}${Number(isWorthKeeping)}${packed.toString('base64')}'`;
    sources[`generated:code/piece-${id}`] =
      parent === 0
        ? `export default [${text}];`
        : `import parent from 'generated:code/piece-${parent}'; export default [${text}, parent];`;
  }
  return sources;
}

/**
 * Everything but the pieces. Each export of a subject is wrapped in a pure call that provides the subject's code, so
 * a bundler keeps that code just if one of those exports is used.
 * @param {import('./link.mjs').Engine} engine
 * @returns {Promise<Sources>}
 */
export async function tyingModules({ glue, pieces }) {
  /** @param {string[]} wanted */
  function codeOf(wanted) {
    /** @param {string} part */
    const idsOf = (part) => [...pieces.keys()].filter((id) => pieces[id].parts.includes(part));
    const imports = [...new Set(wanted.flatMap(idsOf))].map(
      (id) => `import p${id} from 'generated:code/piece-${id}';`,
    );
    const lists = wanted.map((part) => `${part}: [${idsOf(part).map((id) => `p${id}`)}]`);
    return `import codeOf from 'generated:code-of';
      ${imports.join('\n')}
      const code = /* @__PURE__ */ codeOf({ ${lists} });\n`;
  }
  /** @type {Sources} */
  const sources = {
    ...hostModules(glue),
    'generated:code/all': `${codeOf(parts)}export default code;`,
    'generated:loaders': `export default { ${parts.map((part) => `${part}: () => import('generated:code/part-${part}')`)} };`,
    'generated:index': subjects.map((subject) => `export * from 'generated:subject/${subject}';`).join('\n'),
  };
  for (const part of parts) sources[`generated:code/part-${part}`] = `${codeOf([part])}export default code;`;
  for (const [subject, names] of await exportsBySubject(glue)) {
    const wrapped = names.map(
      (name) => `export const ${name} = /* @__PURE__ */ withCode(api.${name}, code);`,
    );
    sources[`generated:subject/${subject}`] = `import * as api from ${from(`${subject}/index`)};
      import { withCode } from ${from('boundary/code')};
      ${codeOf(partsOf(subject))}${wrapped.join('\n')}`;
  }
  return sources;
}

/**
 * @param {string} glue
 * @returns {Promise<[subject: string, names: string[]][]>}
 */
async function exportsBySubject(glue) {
  const { output } = await build({
    input: Object.fromEntries(subjects.map((subject) => [subject, sourcePath(`${subject}/index`)])),
    plugins: [serve(hostModules(glue))],
    write: false,
  });
  return output.flatMap((file) => (file.type === 'chunk' && file.isEntry ? [[file.name, file.exports]] : []));
}
