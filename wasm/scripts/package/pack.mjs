// Runs the compressor of wasm/packer, whose inverse src/boundary/unpack.ts runs.

/**
 * Each module as its length and its packed bytes in base64. The first primes the model for all the others.
 * @param {Uint8Array<ArrayBuffer>} packer
 * @param {Uint8Array[]} modules
 * @returns {[length: number, text: string][]}
 */
export function packModules(packer, modules) {
  const { memory, ...functions } = new WebAssembly.Instance(new WebAssembly.Module(packer)).exports;
  const { input, run, end, mostBytes } = /** @type {Record<string, (length?: number) => number>} */ (
    functions
  );
  const bytes = Buffer.from(/** @type {WebAssembly.Memory} */ (memory).buffer);
  return modules.map((wasm) => {
    if (modules[0].length + wasm.length > mostBytes()) throw new Error('a piece is too large for the packer');
    bytes.set(wasm, input());
    return [wasm.length, bytes.toString('base64', run(wasm.length), end())];
  });
}
