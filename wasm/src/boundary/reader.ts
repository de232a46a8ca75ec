import { SHARED } from '../small.js';
import type { Channel } from './channel.js';
import { SeminumError } from './error.js';
import type { Fraction, Fractions } from './fractions.js';
import { FEW_WORDS, joinWords } from './join-words.js';
import { bigIntSerializer } from './serialized-bigint.js';
import { decoder } from './utf8.js';
import { cellsFor, Tag } from './wire.js';

/** Between these lengths, a serializer reads a list of integers of a few words faster than shifts do. */
const MANY_ITEMS = 512;
const TOO_MANY_ITEMS = 2 ** 19;
/** Chromium takes fresh pages for a long decoded string, which costs more than reading its digits. */
const DIGITS_AT_ONCE = 16_384;

/** Copies a reply out of wasm memory as JavaScript values. */
export class Reader {
  private readonly channel: Channel;
  private readonly caller: string;
  private cell: number;
  private readonly fractions: Fractions;
  private zero: Fraction | undefined;

  constructor(channel: Channel, caller: string, fractions: Fractions) {
    this.fractions = fractions;
    this.channel = channel;
    this.caller = caller;
    this.cell = channel.start;
  }

  skipFailureMark(): boolean {
    const failed = this.channel.words[2 * this.cell] === Tag.failure;
    if (failed) this.cell++;
    return failed;
  }

  value(): unknown {
    const { words } = this.channel;
    const tag = words[2 * this.cell];
    const count = words[2 * this.cell + 1] as number;
    this.cell++;
    switch (tag) {
      case Tag.positiveWords:
        return this.fromWords(count);
      case Tag.negativeWords:
        return -this.fromWords(count);
      case Tag.positiveHex:
        return this.parseHex(count);
      case Tag.negativeHex:
        return -this.parseHex(count);
      case Tag.list:
        return this.deserializeList(count) ?? this.list(count);
      case Tag.record:
        return this.record(count);
      case Tag.entries:
        return Object.fromEntries(Array.from({ length: count }, () => [this.value(), this.value()]));
      case Tag.rational:
        return this.rational();
      case Tag.number:
        return this.channel.doubles[this.cell++];
      case Tag.boolean:
        return count !== 0;
      case Tag.text:
        return this.text(count);
      case Tag.residues:
        return this.residues(count);
      case Tag.words: {
        const start = 2 * this.take(4 * count);
        return words.slice(start, start + count);
      }
      case Tag.wideWords: {
        const start = this.take(8 * count);
        return this.channel.longs.slice(start, start + count);
      }
      case Tag.doubles: {
        const start = this.take(8 * count);
        return this.channel.doubles.slice(start, start + count);
      }
      default:
        return null;
    }
  }

  /** Reads a record of arrays of doubles into arrays of the right lengths. */
  fill(targets: readonly Float64Array[]): void {
    this.cell++;
    for (const target of targets) {
      const count = this.channel.words[2 * this.cell++ + 1];
      const start = this.take(8 * count);
      if (count > 0) target.set(this.channel.doubles.subarray(start, this.cell));
    }
  }

  /** Steps over a payload and returns its place. */
  private take(bytes: number): number {
    const start = this.cell;
    this.cell += cellsFor(bytes);
    return start;
  }

  private record(address: number): object {
    const record: Record<string, unknown> = {};
    for (const field of this.channel.namesAt(address)) record[field] = this.value();
    return record;
  }

  private list(length: number): unknown[] {
    const items = new Array<unknown>(length);
    for (let index = 0; index < length; index++) items[index] = this.value();
    return items;
  }

  /** Gives nothing unless there is a serializer, and the items are integers of mostly two to four words. */
  private deserializeList(length: number): bigint[] | undefined {
    if (length < MANY_ITEMS || length >= TOO_MANY_ITEMS) return undefined;
    const { words } = this.channel;
    let end = this.cell;
    for (let index = 0; index < length; index++) {
      const tag = words[2 * end];
      const count = words[2 * end + 1];
      if ((tag !== Tag.positiveWords && tag !== Tag.negativeWords) || count > FEW_WORDS) return undefined;
      end += 1 + count;
    }
    const serializer = end - this.cell > 2.5 * length && bigIntSerializer();
    if (!serializer) return undefined;
    const items = words.subarray(2 * this.cell, 2 * end);
    this.cell = end;
    return serializer.listOf(items, length);
  }

  /** Zeros and the denominator 1 are shared, or the 2^24 terms of `x^16777215` would fill the JavaScript heap. */
  private rational(): Fraction {
    const numerator = this.value() as bigint;
    const denominator = this.value() as bigint;
    if (numerator !== 0n)
      return this.fractions.fromLowestTerms(numerator, denominator === 1n ? 1n : denominator);
    this.zero ??= this.fractions.fromLowestTerms(0n, 1n);
    return this.zero;
  }

  private residues(length: number): bigint[] {
    const { longs, words } = this.channel;
    const start = this.take(8 * length);
    const items = new Array<bigint>(length);
    for (let index = 0, cell = start; index < length; index++, cell++) {
      const lower = words[2 * cell];
      items[index] = lower < SHARED.length && words[2 * cell + 1] === 0 ? SHARED[lower] : longs[cell];
    }
    return items;
  }

  private fromWords(count: number): bigint {
    const start = this.cell;
    this.cell += count;
    const { words } = this.channel;
    if (count === 1 && words[2 * start] < SHARED.length && words[2 * start + 1] === 0)
      return SHARED[words[2 * start]];
    const serializer = count > FEW_WORDS && bigIntSerializer();
    if (serializer) return serializer.valueAt(this.channel.bytes, 8 * start, 8 * count);
    try {
      return joinWords(this.channel.longs, start, this.cell);
    } catch {
      throw this.tooManyBits(64 * count);
    }
  }

  private text(length: number): string {
    const start = 8 * this.take(length);
    try {
      return decoder.decode(this.channel.bytes.subarray(start, start + length));
    } catch {
      throw new SeminumError(
        'LIMIT_EXCEEDED',
        `${this.caller}: the result is too long for a string in this JavaScript engine`,
      );
    }
  }

  private parseHex(length: number): bigint {
    const start = 8 * this.take(length);
    const bytes = this.channel.bytes.subarray(start, start + length);
    try {
      let digits = '';
      for (let at = 0; at < length; at += DIGITS_AT_ONCE)
        digits += decoder.decode(bytes.subarray(at, at + DIGITS_AT_ONCE));
      return BigInt(digits);
    } catch {
      throw this.tooManyBits(4 * (length - 2));
    }
  }

  private tooManyBits(bits: number): SeminumError {
    return new SeminumError(
      'LIMIT_EXCEEDED',
      `${this.caller}: the result has about ${bits} bits, too many for a bigint in this JavaScript engine; evaluateDigits gives digits as text`,
    );
  }
}
