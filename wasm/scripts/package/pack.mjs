// Runs the compressor of wasm/packer, whose inverse src/boundary/unpack.ts runs.

/** A smaller piece teaches the model too little to be worth saving its state. */
const LEAST_PARENT_BYTES = 6000;

/**
 * Packs each piece by a model that has seen its parent, and the parent's own ancestors. Every part that has a piece
 * has its parent too. The first is the root.
 * @param {Uint8Array<ArrayBuffer>} packer
 * @param {import('../split/split.mjs').Piece[]} pieces
 * @returns {{length: number, text: string, parent: number}[]} in base64, and with -1 for no parent
 */
export function packPieces(packer, pieces) {
  const { memory, ...functions } = new WebAssembly.Instance(new WebAssembly.Module(packer)).exports;
  const { input, run, end, mostBytes, model, modelBytes } =
    /** @type {Record<string, (length?: number) => number>} */ (functions);
  const bytes = Buffer.from(/** @type {WebAssembly.Memory} */ (memory).buffer);
  /** @type {{index: number, parts: string[], seen: number, state: Uint8Array}[]} */
  const parents = [];
  return pieces.map(({ wasm, parts }, index) => {
    const [parent] = parents
      .filter((wider) => parts.every((part) => wider.parts.includes(part)))
      .sort((a, b) => b.seen - a.seen);
    const seen = (parent?.seen ?? 0) + wasm.length;
    if (seen > mostBytes()) throw new Error('a piece and its ancestors are too large for the packer');
    if (parent) bytes.set(parent.state, model());
    bytes.set(wasm, input());
    const text = bytes.toString('base64', run(wasm.length), end());
    if (wasm.length >= LEAST_PARENT_BYTES)
      parents.push({
        index,
        parts,
        seen,
        state: Uint8Array.from(bytes.subarray(model(), model() + modelBytes())),
      });
    return { length: wasm.length, text, parent: parent?.index ?? -1 };
  });
}
