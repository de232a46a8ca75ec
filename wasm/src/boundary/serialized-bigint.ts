// The language moves a large bigint only as text. V8's serializer, which Node exposes, moves its bytes as they
// are, about ten times faster. Its format, in which zeros may stand before any tag:
//
//   bigint   `Z`, twice the count of bytes plus one if negative, the bytes from the least significant
//   array    `A`, the length, the items, `$`, a zero, the length
//   number   base 128 from the least significant digit, with the top bit set in all but the last
import { Tag } from './wire.js';

type V8 = Pick<typeof import('node:v8'), 'Serializer' | 'Deserializer'>;

/** V8 reads every earlier version of its format. */
const VERSION = [0xff, 13];
const BIGINT = 0x5a;
const ARRAY = 0x41;
const END_OF_ARRAY = 0x24;

function digitsOf(number: number): number[] {
  return number < 128 ? [number] : [128 | (number & 127), ...digitsOf(number >> 7)];
}

export class BigIntSerializer {
  private readonly v8: V8;

  constructor(v8: V8) {
    this.v8 = v8;
  }

  /** The bytes of a positive value. */
  bytesOf(value: bigint): Uint8Array {
    const serializer = new this.v8.Serializer();
    serializer.writeValue(value);
    const bytes = serializer.releaseBuffer();
    let lastDigit = 1;
    while (bytes[lastDigit] >= 128) lastDigit++;
    return bytes.subarray(lastDigit + 1);
  }

  /** The positive value of up to 2^26 bytes. The eight bytes before them are overwritten, to save a copy. */
  valueAt(memory: Uint8Array, start: number, length: number): bigint {
    const prefix = [...VERSION, BIGINT, ...digitsOf(2 * length)];
    const message = memory.subarray(start - prefix.length, start + length);
    message.set(prefix);
    return this.read(message) as bigint;
  }

  /** The values of `length` integers as a reply holds them, each of fewer than eight words. */
  listOf(items: Uint32Array, length: number): bigint[] {
    const words = new Uint32Array(items.length + 4);
    words.set(items, 2);
    for (let at = 2; at <= items.length; ) {
      const count = words[at + 1];
      const sign = words[at] === Tag.negativeWords ? 1 : 0;
      words[at] = 0;
      words[at + 1] = (BIGINT << 16) | ((16 * count + sign) << 24);
      at += 2 + 2 * count;
    }
    const message = new Uint8Array(words.buffer);
    message.set([...VERSION, ARRAY, ...digitsOf(length)]);
    message.set([END_OF_ARRAY, 0, ...digitsOf(length)], 8 + items.byteLength);
    return this.read(message) as bigint[];
  }

  private read(message: Uint8Array): unknown {
    const deserializer = new this.v8.Deserializer(message);
    deserializer.readHeader();
    return deserializer.readValue();
  }
}

/** Other hosts have a `node:v8` with another format or none, so it is trusted only after a trial of each use. */
function findSerializer(): BigIntSerializer | null {
  try {
    // Asking the process for its module keeps it out of bundlers' sight.
    const serializer = new BigIntSerializer(globalThis.process.getBuiltinModule('node:v8'));
    const known = Uint8Array.from({ length: 72 }, (_, index) => index + 1);
    const value = known.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
    const list = serializer.listOf(Uint32Array.of(Tag.positiveWords, 1, 0, 0, Tag.negativeWords, 1, 5, 0), 2);
    const agrees =
      // Under Jest it makes the arrays of another realm.
      list.constructor === Array &&
      list[0] === 0n &&
      list[1] === -5n &&
      serializer.bytesOf(value).join() === known.join() &&
      serializer.valueAt(Uint8Array.of(...new Uint8Array(8), ...known), 8, known.length) === value;
    return agrees ? serializer : null;
  } catch {
    return null;
  }
}

let found: BigIntSerializer | null | undefined;

/** Looked for only when a large value needs it, because loading the module takes milliseconds. */
export function bigIntSerializer(): BigIntSerializer | null {
  if (found === undefined) found = findSerializer();
  return found;
}
