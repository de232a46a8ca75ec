import { modulesOf } from './code.js';
import { Engine, type Operation } from './engine.js';

/** Wasm memory never shrinks, so an engine that has grown past this is dropped after its call. */
const MOST_BYTES_KEPT = 134_217_728;

/** Whoever remembers the running channel, and must forget it when its engine is dropped. */
export interface ChannelUser {
  forget(): void;
}

/** Views on the memory of one engine, and the place of its message buffer. Places count eight-byte cells. */
export class Channel {
  readonly engine: Engine;
  bytes!: Uint8Array;
  words!: Uint32Array;
  doubles!: Float64Array;
  longs!: BigUint64Array;
  signedLongs!: BigInt64Array;
  start: number;
  end: number;
  /** Counts the messages begun, so that one can tell when another has overwritten it. */
  messages: number = 0;
  /** Those whose parameters have been checked. */
  readonly operations: Map<string, Operation> = new Map();
  readonly users: Set<ChannelUser> = new Set();
  readonly #names = new Map<number, string[]>();
  readonly #reserve: (bytes: number, used: number) => number;
  readonly #release: () => number;
  readonly #fixedStart: number;
  readonly #fixedEnd: number;

  constructor(engine: Engine) {
    this.engine = engine;
    this.#reserve = engine.exports.seminum_reserve as never;
    this.#release = engine.exports.seminum_release as never;
    const capacity = this.#release();
    this.#fixedStart = (this.#reserve(0, 0) >>> 0) / 8;
    this.#fixedEnd = this.#fixedStart + capacity / 8;
    this.start = this.#fixedStart;
    this.end = this.#fixedEnd;
    this.#view();
  }

  /** Moves to a buffer of at least `cells` that keeps the first `used`. False when memory cannot grow. */
  grow(cells: number, used: number): boolean {
    const address = cells < 2 ** 29 ? this.#reserve(cells * 8, used * 8) >>> 0 : 0;
    if (address !== 0) {
      this.moveTo(address);
      this.end = this.start + cells;
    }
    return address !== 0;
  }

  moveTo(address: number): void {
    this.start = address >>> 3;
    this.refresh();
  }

  /** Frees a large buffer, which a message that failed while being written may have left too. */
  reset(): void {
    if (this.start !== this.#fixedStart) this.#release();
    this.start = this.#fixedStart;
    this.end = this.#fixedEnd;
    this.refresh();
  }

  /** Lends the fixed buffer to a raw export, and returns its place. */
  borrow(): number {
    this.messages++;
    return this.#fixedStart;
  }

  /** Ends a call, and lets go of the whole engine after a huge one. */
  release(): void {
    this.reset();
    if (this.longs.length > MOST_BYTES_KEPT / 8) this.abandon();
  }

  abandon(): void {
    if (current === this) dropEngine();
  }

  /** Growing the memory empties the old views. */
  refresh(): void {
    if (this.longs.length === 0) this.#view();
  }

  /** The words of a constant C string. */
  namesAt(address: number): string[] {
    let names = this.#names.get(address);
    if (names === undefined) {
      const text = this.bytes.subarray(address, this.bytes.indexOf(0, address));
      names = String.fromCharCode(...text).match(/\S+/g) ?? [];
      this.#names.set(address, names);
    }
    return names;
  }

  #view(): void {
    const { buffer } = this.engine.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Uint32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.longs = new BigUint64Array(buffer);
    this.signedLongs = new BigInt64Array(buffer);
  }
}

let current: Channel | undefined;

/** The running channel, with this part loaded, or only so many of its pieces. */
export function openChannel(part: string, user: ChannelUser, most?: number): Channel {
  const pieces = modulesOf(part, most);
  current ??= new Channel(new Engine(pieces[0]));
  current.engine.load(pieces);
  current.users.add(user);
  return current;
}

/** Lets go of the engine and its memory. The next call starts another from the compiled pieces. */
export function dropEngine(): void {
  for (const user of current?.users ?? []) user.forget();
  current = undefined;
}
