// How browsers get the pieces out of the bundle. The format is that of packer/, and Node's build has no need of it.
import { compile } from './code.js';

/** A piece, packed by a model that had seen its parent and that one's ancestors. */
export type Packed = readonly [length: number, base64: string, parent: Packed | null, isParent: 0 | 1];

interface Unpacker {
  memory: WebAssembly.Memory;
  input(): number;
  model(): number;
  run(length: number): number;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

class Unpacking {
  readonly #unpacker: Unpacker;
  /** The model as each parent has left it, up to the end of that parent's bytes. */
  readonly #states = new Map<Packed, Uint8Array>();

  constructor(module: WebAssembly.Module) {
    this.#unpacker = new WebAssembly.Instance(module).exports as unknown as Unpacker;
  }

  run(piece: Packed): Uint8Array<ArrayBuffer> {
    const [length, base64, parent, isParent] = piece;
    const { memory, input, model, run } = this.#unpacker;
    const bytes = new Uint8Array(memory.buffer as ArrayBuffer);
    if (parent !== null) {
      if (!this.#states.has(parent)) this.run(parent);
      bytes.set(this.#states.get(parent) as Uint8Array, model());
    }
    bytes.set(fromBase64(base64), input());
    const start = run(length);
    if (isParent) this.#states.set(piece, bytes.slice(model(), start + length));
    return bytes.subarray(start, start + length);
  }
}

/** Gives a function that unpacks a piece. Its bytes last until the next call. */
export function unpackerOf(program: string): (piece: Packed) => Uint8Array<ArrayBuffer> {
  let module: WebAssembly.Module | undefined;
  // It takes megabytes for each saved state, so it is held only until a collection, and then does its work again.
  let held: WeakRef<Unpacking> | undefined;
  return (piece) => {
    module ??= compile(() => fromBase64(program));
    // The root needs an empty model.
    const unpacking = (piece[2] && held?.deref()) || new Unpacking(module);
    held = new WeakRef(unpacking);
    return unpacking.run(piece);
  };
}
