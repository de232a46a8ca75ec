// Finds where JavaScript enters each part.
import { INDEX_WIDTH, join, Kind, leb, Opcode } from './binary.mjs';
import { newFunction } from './read-program.mjs';

/**
 * @typedef {import('./read-program.mjs').Func} Func
 * @typedef {{name: string, func: Func, part: string | undefined, isRaw?: boolean}} Entry an export; without a part if
 *   all need it, and raw unless it runs constructors
 */

/**
 * A part's entries are its exports `seminum_<part>_*`, and a new export `start <part>` that runs its
 * EMSCRIPTEN_BINDINGS. The other static constructors move to the export `start`, so that nothing depends on when
 * Emscripten's JavaScript chooses to run them. This changes the program.
 * @param {import('./read-program.mjs').Program} program
 * @param {string[]} parts
 * @returns {Entry[]}
 */
export function findEntries({ functions, exports, constructors, runConstructors }, parts) {
  const owners = constructors.map(partOf);
  const starts = [undefined, ...parts].map((part) => {
    const own = constructors.filter((_, index) => owners[index] === part);
    if (part && own.length === 0) throw new Error(`the part ${part} has no EMSCRIPTEN_BINDINGS`);
    const name = part ? `start ${part}` : 'start';
    return { name, func: { ...callerOf(own, runConstructors.type), name }, part };
  });
  functions.push(...starts.map(({ func }) => func));
  runConstructors.bytes = callerOf([], runConstructors.type).bytes;

  const exported = exports.filter(({ kind }) => kind === Kind.function);
  return [
    ...starts,
    ...exported.map(({ name, index }) => ({
      name,
      func: functions[index],
      isRaw: true,
      part: parts.find((part) => name.startsWith(`seminum_${part}_`)),
    })),
  ];
}

/**
 * The part whose operations a constructor registers, if any. Each lies in a namespace named after its part.
 * @param {Func} func
 */
function partOf(func) {
  /** @type {Set<import('./read-program.mjs').Node>} */
  const reached = new Set([func]);
  for (const node of reached) {
    const part = 'name' in node ? /seminum_part_([a-z_]+)/.exec(node.name)?.[1] : undefined;
    if (part) return part;
    for (const used of node.uses) reached.add(used);
  }
  return undefined;
}

/**
 * @param {Func[]} callees
 * @param {number} type
 * @returns {Func}
 */
function callerOf(callees, type) {
  const call = join([Opcode.call, leb(0, INDEX_WIDTH)]);
  const noLocals = 0;
  return {
    ...newFunction(type, join([noLocals, ...callees.map(() => call), Opcode.end])),
    calls: callees.map((callee, index) => [2 + index * call.length, callee]),
    uses: new Set(callees),
  };
}
