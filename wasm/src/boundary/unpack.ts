// How browsers get the pieces out of the bundle. The format is that of packer/, and Node's build has no need of it.
import { compile, type Piece } from './code.js';

/**
 * A piece, packed by a model that had seen its parent and that one's ancestors. Script between the pieces would spoil
 * gzip's code for them, so all else is in the text: in radix 36, two digits for the piece's number and one for
 * whether it is a parent; then base64. Piece 0 is not packed.
 */
type Packed = readonly [text: string, parent?: Packed];

const fieldOf = ([text]: Packed, from: number, to: number): number =>
  Number.parseInt(text.slice(from, to), 36);
const bytesOf = ([text]: Packed): Uint8Array<ArrayBuffer> => fromBase64(text.slice(3));

interface Unpacker {
  memory: WebAssembly.Memory;
  input(): number;
  model(): number;
  modelEnd(): number;
  /** Gives the address of the module's length, which its bytes follow after four more. */
  run(): number;
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

class Unpacking {
  readonly #unpacker: Unpacker;
  /** The model as each parent has left it. */
  readonly #states = new Map<Packed, Uint8Array>();
  #latest: Packed | undefined;

  constructor(module: WebAssembly.Module) {
    this.#unpacker = new WebAssembly.Instance(module).exports as unknown as Unpacker;
  }

  run(piece: Packed): Uint8Array<ArrayBuffer> {
    const [, parent] = piece;
    const { memory, input, model, modelEnd, run } = this.#unpacker;
    const bytes = new Uint8Array(memory.buffer as ArrayBuffer);
    if (parent && !this.#states.has(parent)) this.run(parent);
    if (parent !== this.#latest) bytes.set(this.#states.get(parent as Packed) as Uint8Array, model());
    this.#latest = piece;
    bytes.set(bytesOf(piece), input());
    const address = run();
    if (fieldOf(piece, 2, 3)) this.#states.set(piece, bytes.slice(model(), modelEnd()));
    const [length = 0] = new Uint32Array(bytes.buffer, address, 1);
    return bytes.subarray(address + 8, address + 8 + length);
  }
}

/** Gives a function that turns each part's packed pieces into those that `provide` takes. */
export function unpackerOf(program: string): (parts: Record<string, Packed[]>) => Record<string, Piece[]> {
  let module: WebAssembly.Module | undefined;
  // It takes megabytes for each saved state, so it is held only until a collection, and then does its work again.
  let held: WeakRef<Unpacking> | undefined;

  /** The bytes last until the next call. */
  function unpack(piece: Packed): Uint8Array<ArrayBuffer> {
    module ??= compile(() => fromBase64(program));
    // The root needs an empty model.
    const unpacking = (piece[1] && held?.deref()) || new Unpacking(module);
    held = new WeakRef(unpacking);
    return unpacking.run(piece);
  }

  function pieceOf(packed: Packed): Piece {
    const id = fieldOf(packed, 0, 2);
    return [id, () => (id === 0 ? bytesOf(packed) : unpack(packed))];
  }

  return (parts) => Object.fromEntries(Object.entries(parts).map(([name, own]) => [name, own.map(pieceOf)]));
}
