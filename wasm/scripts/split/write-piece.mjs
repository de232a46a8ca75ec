// Writes some of a program's functions and objects as a wasm module. Addresses and table slots stay as the linker
// chose them, so only calls are renumbered. The first piece defines the memory, table, globals and tags; the others
// import those, and the functions of earlier pieces, from the module "".
import {
  Cursor,
  constant,
  HEADER,
  INDEX_WIDTH,
  join,
  Kind,
  leb,
  list,
  name,
  Section,
  section,
  sized,
} from './binary.mjs';

/**
 * @typedef {import('./read-program.mjs').Func} Func
 * @typedef {import('./read-program.mjs').Node} Node
 * @typedef {import('./read-program.mjs').Program} Program
 *
 * @typedef {object} Links
 * @property {import('./entries.mjs').Entry[]} entries
 * @property {Map<Func, string>} shared the short names of functions that another piece calls
 */

const FUNCTION_NAMES = 1;

/**
 * @param {Program} program
 * @param {Node[]} nodes
 * @param {Links} links
 * @param {boolean} isFirst
 */
export function writePiece(program, nodes, { entries, shared }, isFirst) {
  const own = new Set(nodes);
  const functions = nodes.filter((node) => 'calls' in node);
  const bodies = functions.filter(({ isImport }) => !isImport);
  const called = bodies.flatMap(({ calls }) => calls.map(([, callee]) => callee));
  const needed = new Set([...functions, ...called].filter((func) => func.isImport || !own.has(func)));
  // In one order for all pieces, which makes their lists of imports pack well.
  const imported = [
    ...new Set([...program.functions.filter(({ isImport }) => isImport), ...shared.keys()]),
  ].filter((func) => needed.has(func));
  const indices = new Map([...imported, ...bodies].map((func, index) => [func, index]));
  /** @param {Func} func */
  const indexOf = (func) => /** @type {number} */ (indices.get(func));

  const state = sharedState(program);
  const imports = [
    ...imported.map((func) => {
      const names = func.isImport ? func.bytes : join([name(''), name(`${shared.get(func)}`)]);
      return join([names, Kind.function, func.type]);
    }),
    ...(isFirst ? [] : state.map((item) => join([name(''), name(item.name), item.kind, item.type]))),
  ];
  const exports = [
    ...[...entries, ...[...shared].map(([func, name]) => ({ name, func }))]
      .filter(({ func }) => own.has(func))
      .map(({ name, func }) => ({ name, kind: Kind.function, index: indexOf(func) })),
    ...(isFirst ? [...state, ...program.exports.filter(({ kind }) => kind !== Kind.function)] : []),
  ];
  /** @param {number | string} key */
  const copy = (key) => {
    const content = program.sections.get(key);
    if (!content) return [];
    return [typeof key === 'number' ? section(key, content) : section(Section.custom, name(key), content)];
  };
  const names = bodies.map((func) => join([indexOf(func), name(func.name)]));

  return join([
    HEADER,
    ...copy(Section.type),
    section(Section.import, list(imports)),
    section(Section.function, list(bodies.map(({ type }) => type))),
    ...(isFirst ? [Section.table, Section.memory, Section.tag, Section.global].flatMap(copy) : []),
    section(Section.export, list(exports.map((item) => join([name(item.name), item.kind, item.index])))),
    section(Section.element, list(elementSegments(functions, indexOf))),
    section(Section.code, list(bodies.map((func) => sized(renumbered(func, indexOf))))),
    section(Section.data, list(dataSegments(nodes.filter((node) => 'address' in node)))),
    section(Section.custom, name('name'), FUNCTION_NAMES, sized(list(names))),
    ...copy('target_features'),
  ]);
}

/**
 * The tables, memories, globals and tags, each with its type as an import states it.
 * @param {Program} program
 */
function sharedState({ sections }) {
  /** @type {[number, number, (cursor: Cursor) => unknown][]} */
  const kinds = [
    [Kind.table, Section.table, (cursor) => [cursor.byte(), cursor.skipLimits()]],
    [Kind.memory, Section.memory, (cursor) => cursor.skipLimits()],
    [Kind.global, Section.global, (cursor) => [cursor.byte(), cursor.byte()]],
    [Kind.tag, Section.tag, (cursor) => [cursor.byte(), cursor.number()]],
  ];
  return kinds.flatMap(([kind, id, skipType]) => {
    const cursor = new Cursor(sections.get(id) ?? Uint8Array.of(0));
    const types = cursor.list(() => {
      const type = cursor.capture(() => skipType(cursor));
      if (kind === Kind.global) cursor.constant();
      return type;
    });
    return types.map((type, index) => ({ name: `${kind}.${index}`, kind, index, type }));
  });
}

/**
 * @param {Func} func
 * @param {(func: Func) => number} indexOf
 */
function renumbered({ bytes, calls }, indexOf) {
  const body = Uint8Array.from(bytes);
  for (const [offset, callee] of calls) body.set(leb(indexOf(callee), INDEX_WIDTH), offset);
  return body;
}

/**
 * @param {Func[]} functions
 * @param {(func: Func) => number} indexOf
 */
function elementSegments(functions, indexOf) {
  const filled = functions.flatMap((func) => func.slots.map((slot) => ({ slot, index: indexOf(func) })));
  /** @type {{first: number, indices: number[]}[]} */
  const runs = [];
  for (const { slot, index } of filled.sort((a, b) => a.slot - b.slot)) {
    const last = runs.at(-1);
    if (last && last.first + last.indices.length === slot) last.indices.push(index);
    else runs.push({ first: slot, indices: [index] });
  }
  return runs.map(({ first, indices }) => join([0, constant(first), list(indices)]));
}

/** @param {import('./read-program.mjs').StaticObject[]} objects in the order of their addresses */
function dataSegments(objects) {
  /** @type {{start: number, end: number, chunks: Uint8Array[]}[]} */
  const runs = [];
  for (const { address, padding, bytes } of objects) {
    const last = runs.at(-1);
    // Only padding may be written over: a gap that is any longer holds an object of another piece.
    if (last?.end === address - padding) last.chunks.push(new Uint8Array(padding), bytes);
    else runs.push({ start: address, end: address, chunks: [bytes] });
    runs[runs.length - 1].end = address + bytes.length;
  }
  return runs.map(({ start, chunks }) => join([0, constant(start), sized(join(chunks))]));
}
