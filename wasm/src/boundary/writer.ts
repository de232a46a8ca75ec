import type { Channel } from './channel.js';
import { SeminumError } from './error.js';
import { bigIntSerializer } from './serialized-bigint.js';
import { encoder } from './utf8.js';
import { cellsFor, Tag } from './wire.js';

const WORD: bigint = 1n << 64n;
/** Below this, shifting words off a bigint is faster than printing it. */
const FEW_WORDS: bigint = 1n << 320n;
/** From this on, serializing a bigint is faster than printing it. */
const MANY_WORDS: bigint = 1n << 2560n;
/** Recent engines have this, and it is several times faster than copying the text. */
const setFromHex: ((this: Uint8Array, digits: string) => unknown) | undefined = Reflect.get(
  Uint8Array.prototype,
  'setFromHex',
);

/** Writes values, already checked, into the message buffer. */
export class Writer {
  /** The public function on whose behalf this writes, for error messages. */
  readonly caller: string;
  protected readonly channel: Channel;
  private readonly message: number;
  private cell: number;

  constructor(caller: string, channel: Channel) {
    this.caller = caller;
    this.channel = channel;
    channel.reset();
    this.message = ++this.channel.messages;
    this.cell = this.channel.start;
  }

  /** Makes room for a header and `cells` of payload, writes the header and returns the place of the payload. */
  protected put(tag: number, count: number, cells: number = 0): number {
    const { channel } = this;
    if (channel.messages !== this.message) {
      throw new SeminumError(
        'INVALID_INPUT',
        `${this.caller}: an argument called the library while it was being read`,
      );
    }
    if (this.cell + cells >= channel.end) this.grow(cells + 1);
    const { cell } = this;
    channel.words[2 * cell] = tag;
    channel.words[2 * cell + 1] = count;
    this.cell = cell + 1 + cells;
    return cell + 1;
  }

  private grow(cells: number): void {
    const used = this.cell - this.channel.start;
    if (!this.channel.grow(used + Math.ceil(used / 2) + cells + 16, used)) {
      this.channel.release();
      throw new SeminumError('OUT_OF_MEMORY', `${this.caller}: there is not enough memory for the arguments`);
    }
    this.cell = this.channel.start + used;
  }

  protected putSafeInteger(value: number): void {
    if ((value | 0) === value) {
      this.put(Tag.small, value);
      return;
    }
    const magnitude = Math.abs(value);
    const cell = this.put(value < 0 ? Tag.negativeWords : Tag.positiveWords, 1, 1);
    this.channel.words[2 * cell] = magnitude >>> 0;
    this.channel.words[2 * cell + 1] = magnitude / 2 ** 32;
  }

  protected putBigInt(value: bigint): void {
    const negative = value < 0n;
    let magnitude = negative ? -value : value;
    if (magnitude >= FEW_WORDS) {
      this.putLarge(magnitude, negative);
      return;
    }
    const tag = negative ? Tag.negativeWords : Tag.positiveWords;
    if (magnitude < WORD) {
      const cell = this.put(tag, 1, 1);
      this.channel.longs[cell] = magnitude;
      return;
    }
    const first = this.put(tag, 0, 5);
    const { longs, words } = this.channel;
    let cell = first;
    for (; magnitude >= WORD; magnitude >>= 64n) longs[cell++] = magnitude;
    longs[cell++] = magnitude;
    words[2 * first - 1] = cell - first;
    this.cell = cell;
  }

  /** Writes the first items for as long as they are single words, and returns how many those were. */
  protected putWordItems(list: ArrayLike<unknown>, length: number): number {
    const cells = (typeof list[0] === 'bigint' ? 2 : 1) * length + 2;
    if (this.cell + cells >= this.channel.end && this.channel.messages === this.message) this.grow(cells);
    const { words, longs, end } = this.channel;
    let { cell } = this;
    let index = 0;
    for (; index < length && cell + 2 < end; index++) {
      const value = list[index];
      // A getter may have called the library, which the next `put` reports.
      if (this.channel.messages !== this.message) break;
      if (typeof value === 'number' && (value | 0) === value) {
        words[2 * cell] = Tag.small;
        words[2 * cell++ + 1] = value;
      } else if (typeof value === 'bigint' && BigInt.asUintN(64, value) === value) {
        words[2 * cell] = Tag.positiveWords;
        words[2 * cell + 1] = 1;
        longs[cell + 1] = value;
        cell += 2;
      } else break;
    }
    this.cell = cell;
    return index;
  }

  private putLarge(magnitude: bigint, negative: boolean): void {
    const serialized = magnitude >= MANY_WORDS && bigIntSerializer()?.bytesOf(magnitude);
    if (serialized) {
      this.putMagnitude(serialized.length, negative).set(serialized);
      return;
    }
    const digits = magnitude.toString(16);
    if (!setFromHex) {
      this.putText(negative ? Tag.negativeHex : Tag.positiveHex, digits, digits.length);
      return;
    }
    // A slice shares the text, where a leading zero would copy it.
    const odd = digits.length % 2;
    const bytes = this.putMagnitude((digits.length + odd) / 2, negative);
    if (odd) bytes[0] = Number.parseInt(digits[0], 16);
    setFromHex.call(odd ? bytes.subarray(1) : bytes, digits.slice(odd));
    bytes.reverse();
  }

  /** Returns room for the bytes of an integer, least significant first. */
  private putMagnitude(length: number, negative: boolean): Uint8Array {
    const cells = cellsFor(length);
    const cell = this.put(negative ? Tag.negativeWords : Tag.positiveWords, cells, cells);
    this.channel.doubles[cell + cells - 1] = 0;
    return this.channel.bytes.subarray(8 * cell, 8 * cell + length);
  }

  protected putDouble(value: number): void {
    const cell = this.put(Tag.number, 0, 1);
    this.channel.doubles[cell] = value;
  }

  /** For a few letters of ASCII, which a loop copies sooner than an encoder. */
  protected putName(name: string): void {
    const start = 8 * this.put(Tag.text, name.length, cellsFor(name.length));
    const { bytes } = this.channel;
    for (let index = 0; index < name.length; index++) bytes[start + index] = name.charCodeAt(index);
  }

  /** Tries `room` bytes first, and then as many as any text of this length can need. */
  protected putText(tag: number, text: string, room: number): void {
    const cell = this.put(tag, 0, cellsFor(room));
    const { read, written } = encoder.encodeInto(
      text,
      this.channel.bytes.subarray(8 * cell, 8 * cell + room),
    );
    if (read < text.length) {
      this.cell = cell - 1;
      this.putText(tag, text, written + 3 * (text.length - read));
      return;
    }
    this.channel.words[2 * cell - 1] = written;
    this.cell = cell + cellsFor(written);
  }
}
