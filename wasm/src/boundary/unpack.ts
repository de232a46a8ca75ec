// How browsers get the pieces out of the bundle. The format is that of packer/, and Node's build has no need of it.
import { compile, type Piece } from './code.js';

/**
 * A piece, packed by a model that had seen its parent and that one's ancestors. Script between the pieces would spoil
 * gzip's code for them, so all else is in the text: in radix 36, two digits for the piece's number and one for
 * whether the model's state after it is worth keeping for later parts; then base64. Piece 0 is not packed.
 */
type Packed = readonly [text: string, parent?: Packed];
type Bytes = Uint8Array<ArrayBuffer>;

const idOf = ([text]: Packed): number => Number.parseInt(text.slice(0, 2), 36);
const isWorthKeeping = ([text]: Packed): boolean => text[2] === '1';
const bytesOf = ([text]: Packed): Bytes => fromBase64(text.slice(3));

interface Unpacker {
  memory: WebAssembly.Memory;
  input(): number;
  model(): number;
  modelEnd(): number;
  /** Gives the address of the module's length, which its bytes follow after four more. */
  run(): number;
}

function fromBase64(text: string): Bytes {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

/**
 * Walks the tree of pieces depth first. A state of the model takes megabytes, and memory that was never touched is
 * many times slower to write, so a state is saved only where the walk branches, and its buffer is used again.
 */
class Unpacking {
  readonly #unpacker: Unpacker;
  readonly #memory: Bytes;
  readonly #kept = new Map<Packed | undefined, Bytes>();
  readonly #spare: ArrayBuffer[] = [];
  #latest: Packed | undefined;

  constructor(module: WebAssembly.Module) {
    this.#unpacker = new WebAssembly.Instance(module).exports as unknown as Unpacker;
    this.#memory = new Uint8Array(this.#unpacker.memory.buffer as ArrayBuffer);
  }

  /** The root can be wanted only in the first call, since it needs an empty model. */
  run(wanted: readonly Packed[], results: Map<Packed, Bytes>): void {
    this.#keepLatest();
    const needed = new Set(wanted);
    for (const [, parent] of needed) if (parent && !this.#kept.has(parent)) needed.add(parent);
    const childrenOf = (parent?: Packed): Packed[] => [...needed].filter((piece) => piece[1] === parent);
    const sizeOf = (piece: Packed): number =>
      childrenOf(piece).reduce((sum, child) => sum + sizeOf(child), 1);

    const visitChildren = (parent?: Packed): void => {
      // The largest family comes last, when the parent's buffer is free.
      const children = childrenOf(parent).sort((a, b) => sizeOf(a) - sizeOf(b));
      if (children.length > 0) this.#keepLatest();
      const kept = this.#kept.get(parent);
      const state = kept ?? (children.length > 1 ? this.#save() : undefined);
      for (const child of children) {
        if (state && this.#latest !== parent) this.#memory.set(state, this.#unpacker.model());
        if (state && !kept && child === children.at(-1)) this.#spare.push(state.buffer);
        const bytes = this.#unpack(child);
        if (wanted.includes(child)) results.set(child, bytes.slice());
        visitChildren(child);
      }
    };
    for (const start of [undefined, ...this.#kept.keys()])
      if (!start || !needed.has(start)) visitChildren(start);
  }

  #unpack(piece: Packed): Bytes {
    this.#latest = piece;
    this.#memory.set(bytesOf(piece), this.#unpacker.input());
    const address = this.#unpacker.run();
    const [length] = new Uint32Array(this.#memory.buffer, address, 1);
    return new Uint8Array(this.#memory.buffer, address + 8, length);
  }

  #keepLatest(): void {
    const latest = this.#latest;
    if (latest && isWorthKeeping(latest) && !this.#kept.has(latest)) this.#kept.set(latest, this.#save());
  }

  #save(): Bytes {
    const state = this.#memory.subarray(this.#unpacker.model(), this.#unpacker.modelEnd());
    const copy = new Uint8Array(this.#spare.pop() ?? new ArrayBuffer(this.#memory.length), 0, state.length);
    copy.set(state);
    return copy;
  }
}

/** Gives a function that turns each part's packed pieces into those that `provide` takes. */
export function unpackerOf(program: string): (parts: Record<string, Packed[]>) => Record<string, Piece[]> {
  let module: WebAssembly.Module | undefined;
  // It takes megabytes, so it is held only until a collection, and then does its work again.
  let held: WeakRef<Unpacking> | undefined;
  const waiting = new Map<Packed, Bytes>();
  const given = new Set<Packed>();

  /** The rest of the part will be asked for next, so all of it is unpacked in one walk. */
  function unpack(piece: Packed, part: Packed[]): Bytes {
    if (!waiting.has(piece)) {
      module ??= compile(() => fromBase64(program));
      const wanted = part.filter((other) => other === piece || (idOf(other) > 0 && !given.has(other)));
      const unpacking = (wanted.every(([, parent]) => parent) && held?.deref()) || new Unpacking(module);
      held = new WeakRef(unpacking);
      unpacking.run(wanted, waiting);
    }
    const bytes = waiting.get(piece) as Bytes;
    waiting.delete(piece);
    given.add(piece);
    return bytes;
  }

  const piecesOf = (part: Packed[]): Piece[] =>
    part.map((piece) => [idOf(piece), () => (idOf(piece) === 0 ? bytesOf(piece) : unpack(piece, part))]);

  return (parts) => Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, piecesOf(part)]));
}
