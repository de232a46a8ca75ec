// Reads a wasm file that was linked with --emit-relocs as a graph of functions and static objects. The symbol
// table and the relocations are those of WebAssembly's tool conventions, so no instruction need be decoded.
import { Cursor, HEADER, Kind, Opcode, Section } from './binary.mjs';

/**
 * @typedef {object} Func
 * @property {string} name
 * @property {number} type
 * @property {Uint8Array} bytes the body; for an import, its module and field
 * @property {boolean} isImport
 * @property {[offset: number, callee: Func][]} calls
 * @property {number[]} slots its places in the table
 * @property {Set<Node>} uses
 *
 * @typedef {object} StaticObject
 * @property {number} address
 * @property {number} padding the unused bytes before it
 * @property {Uint8Array} bytes
 * @property {Set<Node>} uses
 *
 * @typedef {Func | StaticObject} Node
 *
 * @typedef {object} Program
 * @property {Map<number | string, Uint8Array>} sections by id, or by name for custom ones
 * @property {Func[]} functions
 * @property {StaticObject[]} objects without those that are all zeros by definition
 * @property {{name: string, kind: number, index: number}[]} exports
 * @property {Func[]} constructors in the order that they run
 * @property {Func} runConstructors
 *
 * @typedef {{address: number, bytes: Uint8Array}} Segment
 * @typedef {{func?: Func, range?: [start: number, end: number]}} LinkerSymbol
 */

const SYMBOL_TABLE = 8;
const SymbolKind = { function: 0, data: 1, section: 3 };
const IS_UNDEFINED = 0x10;
const HAS_NAME = 0x40;
const Relocation = { call: 0, type: 6, withAddend: [3, 4, 5, 8, 9, 11, 14, 15, 16, 17, 21, 22, 23, 25] };

/**
 * @param {Uint8Array} wasm
 * @returns {Program}
 */
export function readProgram(wasm) {
  const sections = readSections(wasm);
  if (!sections.has('reloc.CODE')) throw new Error('the linked wasm has lost its relocations');
  /** @param {number | string} key */
  const open = (key) => new Cursor(sections.get(key) ?? Uint8Array.of(0));

  const functions = readFunctions(open(Section.import), open(Section.function), open(Section.code));
  readSlots(open(Section.element), functions);
  const segments = readSegments(open(Section.data));
  const symbols = readSymbols(open('linking'), functions, segments);
  const objects = cutObjects(symbols, segments);
  const targets = symbols.map(
    ({ func, range }) => func ?? (range && objects[lastUpTo(objects, ({ address }) => address, range[0])]),
  );
  const bodies = functions.filter(({ isImport }) => !isImport);
  addReferences(open('reloc.CODE'), open(Section.code).bytes, bodies, targets);
  if (sections.has('reloc.DATA'))
    addReferences(open('reloc.DATA'), open(Section.data).bytes, objects, targets);

  const listed = open(Section.export);
  const exports = listed.list(() => ({ name: listed.name(), kind: listed.byte(), index: listed.number() }));
  const runConstructors = functions[exports.find(({ name }) => name === '__wasm_call_ctors')?.index ?? -1];
  const constructors = readCallees(runConstructors).map((index) => functions[index]);
  return { sections, functions, objects, exports, constructors, runConstructors };
}

/** @param {Uint8Array} wasm */
export function readSections(wasm) {
  /** @type {Program['sections']} */
  const sections = new Map();
  for (const file = new Cursor(wasm.subarray(HEADER.length)); !file.isAtEnd; ) {
    const id = file.byte();
    const content = new Cursor(file.sized());
    sections.set(id === Section.custom ? content.name() : id, content.bytes.subarray(content.at));
  }
  return sections;
}

/**
 * @param {number} type
 * @param {Uint8Array} bytes
 * @returns {Func}
 */
export function newFunction(type, bytes, isImport = false) {
  return { name: '', type, bytes, isImport, calls: [], slots: [], uses: new Set() };
}

/**
 * @param {Cursor} imports
 * @param {Cursor} types
 * @param {Cursor} code
 */
function readFunctions(imports, types, code) {
  const imported = imports.list(() => {
    const names = imports.capture(() => [imports.name(), imports.name()]);
    if (imports.byte() !== Kind.function) throw new Error('the linked wasm imports more than functions');
    return newFunction(imports.number(), names, true);
  });
  types.number();
  return [...imported, ...code.list(() => newFunction(types.number(), code.sized()))];
}

/**
 * @param {Cursor} elements
 * @param {Func[]} functions
 */
function readSlots(elements, functions) {
  elements.list(() => {
    if (elements.number() !== 0) throw new Error('the linked wasm has a passive or second table');
    let slot = elements.constant();
    elements.list(() => functions[elements.number()].slots.push(slot++));
  });
}

/**
 * @param {Cursor} data
 * @returns {Segment[]}
 */
export function readSegments(data) {
  return data.list(() => {
    if (data.number() !== 0) throw new Error('the linked wasm has passive data');
    return { address: data.constant(), bytes: data.sized() };
  });
}

/**
 * Also names the functions.
 * @param {Cursor} linking
 * @param {Func[]} functions
 * @param {Segment[]} segments
 * @returns {LinkerSymbol[]}
 */
function readSymbols(linking, functions, segments) {
  if (linking.number() !== 2) throw new Error('the linking section is not of version 2');
  while (linking.byte() !== SYMBOL_TABLE) linking.sized();
  const table = new Cursor(linking.sized());
  return table.list(() => {
    const kind = table.byte();
    const flags = table.number();
    if (kind === SymbolKind.data) {
      table.name();
      if (flags & IS_UNDEFINED) return {};
      const [segment, offset, size] = [segments[table.number()], table.number(), table.number()];
      // The segment of zeros is left out of the file.
      return segment && size > 0
        ? { range: [segment.address + offset, segment.address + offset + size] }
        : {};
    }
    const index = table.number();
    const isNamed = kind !== SymbolKind.section && (!(flags & IS_UNDEFINED) || flags & HAS_NAME);
    const name = isNamed ? table.name() : '';
    if (kind !== SymbolKind.function) return {};
    functions[index].name ||= name;
    return { func: functions[index] };
  });
}

/**
 * Symbols that overlap make one object.
 * @param {LinkerSymbol[]} symbols
 * @param {Segment[]} segments
 * @returns {StaticObject[]}
 */
function cutObjects(symbols, segments) {
  /** @type {[start: number, end: number][]} */
  const ranges = [];
  for (const [start, end] of symbols
    .flatMap(({ range }) => (range ? [range] : []))
    .sort(([a], [b]) => a - b)) {
    const last = ranges.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else ranges.push([start, end]);
  }
  return ranges.map(([start, end], index) => {
    const { address, bytes } = segments[lastUpTo(segments, (segment) => segment.address, start)];
    const padding = start - Math.max(address, ranges[index - 1]?.[1] ?? 0);
    return {
      address: start,
      padding,
      bytes: bytes.subarray(start - address, end - address),
      uses: new Set(),
    };
  });
}

/**
 * @param {Cursor} relocations
 * @param {Uint8Array} section that they apply to
 * @param {Node[]} nodes in the order of their bytes in that section
 * @param {(Node | undefined)[]} targets by symbol
 */
function addReferences(relocations, section, nodes, targets) {
  /** @param {Node} node */
  const startOf = ({ bytes }) => bytes.byteOffset - section.byteOffset;
  relocations.number();
  relocations.list(() => {
    const [type, offset, index] = [relocations.byte(), relocations.number(), relocations.number()];
    if (Relocation.withAddend.includes(type)) relocations.number();
    const target = type === Relocation.type ? undefined : targets[index];
    const owner = nodes[lastUpTo(nodes, startOf, offset)];
    if (!target || !owner || offset >= startOf(owner) + owner.bytes.length) return;
    owner.uses.add(target);
    if (type === Relocation.call && 'calls' in owner && 'calls' in target)
      owner.calls.push([offset - startOf(owner), target]);
  });
}

/**
 * The linker writes this function itself, as a row of calls without relocations.
 * @param {Func} func
 */
function readCallees({ bytes }) {
  const body = new Cursor(bytes.subarray(1));
  const callees = [];
  for (let opcode = body.byte(); opcode !== Opcode.end; opcode = body.byte()) {
    if (opcode !== Opcode.call) throw new Error('the static constructors are not run by plain calls');
    callees.push(body.number());
  }
  return callees;
}

/**
 * Binary search: the index of the last item whose key is at most `bound`, or -1.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} keyOf
 * @param {number} bound
 */
function lastUpTo(items, keyOf, bound) {
  let [low, high] = [-1, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) <= bound) low = middle;
    else high = middle;
  }
  return low;
}
