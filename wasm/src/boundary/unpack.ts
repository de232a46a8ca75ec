// How browsers get the pieces out of the bundle. The format is that of packer/, and Node's build has no need of it.
import { compile } from './code.js';

/** A piece's length, and its packed bytes in base64. */
export type Packed = readonly [length: number, text: string];

interface Unpacker {
  memory: WebAssembly.Memory;
  input(): number;
  run(length: number): number;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

/**
 * Gives a function that unpacks a piece, by default the core. That goes first in any case, since the others were
 * packed by a model that had seen it.
 */
export function unpackerOf(program: string, core: Packed): (piece?: Packed) => Uint8Array<ArrayBuffer> {
  let unpacker: Unpacker | undefined;
  let coreBytes: Uint8Array<ArrayBuffer>;

  function run({ memory, input, run }: Unpacker, [length, text]: Packed): Uint8Array<ArrayBuffer> {
    new Uint8Array(memory.buffer).set(fromBase64(text), input());
    return new Uint8Array(memory.buffer as ArrayBuffer, run(length), length);
  }

  return (piece) => {
    if (unpacker === undefined) {
      unpacker = new WebAssembly.Instance(compile(() => fromBase64(program))).exports as unknown as Unpacker;
      coreBytes = run(unpacker, core);
    }
    return piece ? run(unpacker, piece) : coreBytes;
  };
}
