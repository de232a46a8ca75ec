// Reads a piece into the parts that are packed in different ways.
import { Cursor, Kind, Section } from '../split/binary.mjs';
import { readSections, readSegments } from '../split/read-program.mjs';

/**
 * @typedef {{module: string, field: string, kind: number, type: number, limits: Uint8Array}} Import functions and tags
 *   have a type, and the rest have limits
 * @typedef {{params: Uint8Array, results: Uint8Array, key: string}} Type
 * @typedef {ReturnType<typeof readPiece>} Contents
 * @typedef {{number: number, type: number}} Callee
 * @typedef {{first: number, callees: Callee[]}} Numbering the piece's first number, and its functions by their indices
 */

/** The names by which pieces call each other's functions, as split.mjs gives them. */
export const isSharedName = (/** @type {string} */ name) => /^[0-9a-z]{1,3}$/.test(name);

/** @param {Import} item */
export const isShared = ({ module, kind }) => kind === Kind.function && module === '';

/** @param {Uint8Array} wasm */
export function readPiece(wasm) {
  const sections = readSections(wasm);
  /**
   * @template Item
   * @param {number} id
   * @param {(cursor: Cursor) => Item} read
   */
  function listIn(id, read) {
    const cursor = new Cursor(sections.get(id) ?? Uint8Array.of(0));
    return cursor.list(() => read(cursor));
  }
  const bodies = listIn(Section.code, (cursor) => cursor.sized());
  return {
    types: listIn(Section.type, (cursor) => {
      cursor.byte();
      const [params, results] = [cursor.sized(), cursor.sized()];
      return { params, results, key: `${params.join()} ${results.join()}` };
    }),
    imports: listIn(Section.import, readImport),
    functions: listIn(Section.function, (cursor) => cursor.number()).map((type, index) => ({
      type,
      body: bodies[index],
    })),
    exports: listIn(Section.export, (cursor) => ({
      name: cursor.name(),
      kind: cursor.byte(),
      index: cursor.number(),
    })),
    elements: listIn(Section.element, (cursor) => {
      if (cursor.number() !== 0) throw new Error('a piece has a passive or second table');
      return { slot: cursor.constant(), indices: cursor.list(() => cursor.number()) };
    }),
    segments: readSegments(new Cursor(sections.get(Section.data) ?? Uint8Array.of(0))),
  };
}

/**
 * @param {Cursor} cursor
 * @returns {Import}
 */
function readImport(cursor) {
  const [module, field, kind] = [cursor.name(), cursor.name(), cursor.byte()];
  const limits = cursor.capture(() => {
    if (kind === Kind.table || kind === Kind.global || kind === Kind.tag) cursor.byte();
    if (kind === Kind.global) cursor.byte();
    if (kind === Kind.table || kind === Kind.memory) cursor.skipLimits();
  });
  const type = kind === Kind.function || kind === Kind.tag ? cursor.number() : -1;
  return { module, field, kind, type, limits };
}

/**
 * Numbers the functions through all pieces. Each piece has a run of numbers: first for what it imports from
 * JavaScript, and then for its own. The runtime is not packed, so its shared functions keep the names that they have.
 * @param {Contents} runtime
 * @param {Contents[]} pieces
 * @returns {Numbering[]}
 */
export function numberFunctions(runtime, pieces) {
  /** @param {Contents} piece */
  const sharedBy = ({ exports }) => exports.filter(({ name }) => isSharedName(name));
  const numbers = new Map(sharedBy(runtime).map(({ name }) => [name, Number.parseInt(name, 36)]));
  let next = Math.max(-1, ...numbers.values()) + 1;
  return pieces.map((piece) => {
    const first = next;
    const callees = [
      ...piece.imports
        .filter(({ kind }) => kind === Kind.function)
        .map((item) => ({
          number: isShared(item) ? Number(numbers.get(item.field)) : next++,
          type: item.type,
        })),
      ...piece.functions.map(({ type }) => ({ number: next++, type })),
    ];
    for (const { name, index } of sharedBy(piece)) numbers.set(name, callees[index].number);
    return { first, callees };
  });
}
