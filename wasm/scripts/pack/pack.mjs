// Runs the compressor of wasm/packer, whose inverse src/boundary/unpack.ts runs.
import { numberFunctions, readPiece } from './read-piece.mjs';
import { PieceSpeller } from './words.mjs';

/**
 * @typedef {object} PackedPiece
 * @property {Buffer} packed
 * @property {number} parent the index of a piece, or 0 for none
 * @property {boolean} isWorthKeeping
 * @property {Buffer} wasm what the unpacker makes of it: the same program, but with other numbers and names
 *
 * @typedef {object} Parent
 * @property {number} index
 * @property {string[]} parts
 * @property {number} seen the bytes of the piece and its ancestors
 * @property {number} unkept those of them since the last state that is kept
 * @property {import('./words.mjs').Known} known
 * @property {Buffer} state
 */

/**
 * The unpacker keeps the model's state after a piece that this many parts have, once it has seen this many bytes since
 * the last state that it keeps. Saving a state takes as long as unpacking a third of them.
 */
const [LEAST_KEPT_PARTS, LEAST_KEPT_BYTES] = [8, 100_000];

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
  /** @type {Parent[]} */
  const parents = [];
  const results = pieces.map(({ wasm, parts }, at) => {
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
    const [seen, unkept] = [(parent?.seen ?? 0) + wasm.length, (parent?.unkept ?? 0) + wasm.length];
    const isWorthKeeping = !parent || (parts.length >= LEAST_KEPT_PARTS && unkept >= LEAST_KEPT_BYTES);
    if (parts.length > 1) {
      const state = Buffer.from(bytes.subarray(model(), modelEnd()));
      parents.push({ index: at + 1, parts, seen, unkept: isWorthKeeping ? 0 : unkept, known, state });
    }
    const packed = Buffer.from(bytes.subarray(pack(), end()));
    return { packed, parent: parent?.index ?? 0, isWorthKeeping, wasm: unpacked };
  });
  return [{ packed: runtime.wasm, parent: 0, isWorthKeeping: false, wasm: runtime.wasm }, ...results];
}
