// Cuts the one linked program into wasm modules that share its memory. docs/architecture.md says why.
import { assignPieces } from './assign-pieces.mjs';
import { findEntries } from './entries.mjs';
import { readProgram } from './read-program.mjs';
import { writePiece } from './write-piece.mjs';

/** @typedef {{parts: string[], wasm: Buffer}} Piece */

/**
 * A part runs once all pieces that name it are instantiated, in this order. `whole` stands for them all.
 * @param {Uint8Array} wasm linked with --emit-relocs
 * @param {string[]} parts the first of which is the core
 * @returns {{pieces: Piece[], whole: Buffer}}
 */
export function split(wasm, parts) {
  const program = readProgram(wasm);
  const entries = findEntries(program, parts);
  const everything = [...program.functions, ...program.objects];
  const pieces = assignPieces(everything, entries, parts);
  const shared = nameSharedFunctions(pieces);
  return {
    pieces: pieces.map(({ parts, nodes }, index) => ({
      parts,
      wasm: writePiece(program, nodes, { entries, shared }, index === 0),
    })),
    whole: writePiece(program, everything, { entries, shared: new Map() }, true),
  };
}

/** @param {import('./assign-pieces.mjs').Piece[]} pieces */
function nameSharedFunctions(pieces) {
  const called = new Set(
    pieces.flatMap(({ nodes }) => {
      const own = new Set(nodes);
      const calls = nodes.flatMap((node) => ('calls' in node ? node.calls : []));
      return calls.map(([, callee]) => callee).filter((callee) => !own.has(callee) && !callee.isImport);
    }),
  );
  // Numbered in the order of the pieces, which makes their lists of exports compress well.
  const ordered = pieces.flatMap(({ nodes }) =>
    nodes.filter((node) => 'calls' in node).filter((func) => called.has(func)),
  );
  return new Map(ordered.map((func, index) => [func, index.toString(36)]));
}
