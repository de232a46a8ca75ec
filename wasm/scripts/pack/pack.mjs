// Runs the compressor of wasm/packer, whose inverse src/boundary/unpack.ts runs.
import { numberFunctions, readPiece } from './read-piece.mjs';
import { PieceSpeller } from './words.mjs';

/**
 * @typedef {object} PackedPiece
 * @property {Buffer} packed
 * @property {number} parent the index of a piece, or 0 for none
 * @property {Buffer} wasm what the unpacker makes of it: the same program, but with other numbers and names
 */

/** A smaller piece teaches the model too little to be worth saving its state. */
const LEAST_PARENT_BYTES = 6000;

/**
 * Packs each piece but the runtime by a model that has seen its parent, and the parent's own ancestors. Every part
 * that has a piece has its parent too.
 * @param {Uint8Array<ArrayBuffer>} packer
 * @param {import('../split/split.mjs').Piece[]} pieces
 * @returns {PackedPiece[]} where the runtime is as it was
 */
export function packPieces(packer, [runtime, ...pieces]) {
  const { memory, ...functions } = new WebAssembly.Instance(new WebAssembly.Module(packer)).exports;
  const { input, run, coded, pack, end, model, modelEnd } = /** @type {Record<string, () => number>} */ (
    functions
  );
  const bytes = Buffer.from(/** @type {WebAssembly.Memory} */ (memory).buffer);
  const contents = pieces.map(({ wasm }) => readPiece(wasm));
  const numberings = numberFunctions(readPiece(runtime.wasm), contents);
  /** @type {{index: number, parts: string[], seen: number, known: import('./words.mjs').Known, state: Buffer}[]} */
  const parents = [];
  const packed = pieces.map(({ wasm, parts }, at) => {
    const [parent] = parents
      .filter((wider) => parts.every((part) => wider.parts.includes(part)))
      .sort((a, b) => b.seen - a.seen);
    const { nibbles, known } = new PieceSpeller(contents[at], numberings[at], parent?.known);
    if (parent) bytes.set(parent.state, model());
    bytes.set(nibbles, input());
    const module = run();
    const unpacked = Buffer.from(bytes.subarray(module + 8, module + 8 + bytes.readUInt32LE(module)));
    if (coded() !== nibbles.length || !WebAssembly.validate(unpacked))
      throw new Error(
        `the piece of ${parts} came out of the packer broken; is it too large for the buffers there?`,
      );
    if (at === 0 || wasm.length >= LEAST_PARENT_BYTES) {
      const seen = (parent?.seen ?? 0) + wasm.length;
      parents.push({
        index: at + 1,
        parts,
        seen,
        known,
        state: Buffer.from(bytes.subarray(model(), modelEnd())),
      });
    }
    return { packed: Buffer.from(bytes.subarray(pack(), end())), parent: parent?.index ?? 0, wasm: unpacked };
  });
  return [{ packed: runtime.wasm, parent: 0, wasm: runtime.wasm }, ...packed];
}
