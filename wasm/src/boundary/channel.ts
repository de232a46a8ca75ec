import { discardEngine, type Engine, engine } from './engine.js';

/** Wasm memory never shrinks, so an instance that has grown past this is dropped after its call. */
const MOST_BYTES_KEPT: number = 2 ** 27;

interface Exports {
  seminum_reserve(bytes: number, used: number): number;
  seminum_release(): number;
  seminum_gcd_words(a: bigint, b: bigint): bigint;
  seminum_is_prime_word(n: bigint): number;
}

/** Views on the memory of one engine, and the place of its message buffer. Places count eight-byte cells. */
export class Channel {
  readonly engine: Engine;
  readonly exports: Exports;
  bytes!: Uint8Array;
  words!: Uint32Array;
  doubles!: Float64Array;
  longs!: BigUint64Array;
  start: number;
  end: number;
  /** Counts the messages begun, so that one can tell when another has overwritten it. */
  messages: number = 0;
  private readonly fixedStart: number;
  private readonly fixedEnd: number;

  constructor(running: Engine) {
    this.engine = running;
    this.exports = running.exports as unknown as Exports;
    const capacity = this.exports.seminum_release();
    this.fixedStart = (this.exports.seminum_reserve(0, 0) >>> 0) / 8;
    this.fixedEnd = this.fixedStart + capacity / 8;
    this.start = this.fixedStart;
    this.end = this.fixedEnd;
    this.view();
  }

  /** Moves to a buffer of at least `cells` that keeps the first `used`. False when memory cannot grow. */
  grow(cells: number, used: number): boolean {
    const address = cells < 2 ** 29 ? this.exports.seminum_reserve(cells * 8, used * 8) >>> 0 : 0;
    if (address !== 0) {
      this.moveTo(address);
      this.end = this.start + cells;
    }
    return address !== 0;
  }

  moveTo(address: number): void {
    this.start = address / 8;
    this.refresh();
  }

  /** Frees a large buffer, and lets go of the whole engine after a huge call. */
  release(): void {
    if (this.start !== this.fixedStart) this.exports.seminum_release();
    this.start = this.fixedStart;
    this.end = this.fixedEnd;
    this.refresh();
    if (this.longs.length > MOST_BYTES_KEPT / 8) this.abandon();
  }

  abandon(): void {
    if (current !== this) return;
    current = undefined;
    discardEngine();
  }

  /** Growing the memory empties the old views. */
  private refresh(): void {
    if (this.longs.length === 0) this.view();
  }

  private view(): void {
    const { buffer } = this.engine.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Uint32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.longs = new BigUint64Array(buffer);
  }
}

let current: Channel | undefined;

export function channel(): Channel {
  const running = engine();
  if (current?.engine !== running) current = new Channel(running);
  return current;
}
