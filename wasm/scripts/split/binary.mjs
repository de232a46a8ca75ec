// The primitives of WebAssembly's binary format.

export const Section = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
  tag: 13,
};

/** What an import or an export is. */
export const Kind = { function: 0, table: 1, memory: 2, global: 3, tag: 4 };

export const Opcode = { end: 0x0b, call: 0x10, i32Const: 0x41 };

export const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export class Cursor {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  get isAtEnd() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes[this.at++];
  }

  /** LEB128. A negative number is stepped over, but not read. */
  number() {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.byte();
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }

  /** Exact up to seven bytes, and beyond that of the right size. */
  signedNumber() {
    const start = this.at;
    const value = this.number();
    if (!(this.bytes[this.at - 1] & 64)) return value;
    const digits = this.bytes.subarray(start, this.at);
    return -1 - digits.reduceRight((sum, byte) => sum * 128 + (~byte & 127), 0);
  }

  sized() {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  name() {
    return Buffer.from(this.sized()).toString();
  }

  /** The least size of a table or a memory, and perhaps the greatest. */
  skipLimits() {
    if (this.byte() & 1) this.number();
    this.number();
  }

  /** An expression that is one integer constant. */
  constant() {
    this.byte();
    const value = this.number();
    if (this.byte() !== Opcode.end) throw new Error('the linker wrote an initializer that is not a constant');
    return value;
  }

  /**
   * @template Item
   * @param {() => Item} read
   */
  list(read) {
    return Array.from({ length: this.number() }, read);
  }

  /**
   * The bytes that `skip` steps over.
   * @param {() => unknown} skip
   */
  capture(skip) {
    const start = this.at;
    skip();
    return this.bytes.subarray(start, this.at);
  }
}

/** @typedef {Uint8Array | number} Chunk bytes, or a number to write as LEB128 */

/**
 * @param {number} value
 * @param {number} width the least count of bytes
 */
export function leb(value, width = 1) {
  const bytes = [];
  let rest = value;
  for (; rest >= 128 || bytes.length + 1 < width; rest >>>= 7) bytes.push(128 | (rest & 127));
  return Uint8Array.of(...bytes, rest);
}

/** The linker pads every index in code to this width, so that it can be changed in place. */
export const INDEX_WIDTH = 5;

/** @param {Chunk[]} chunks */
export const join = (chunks) =>
  Buffer.concat(chunks.map((chunk) => (typeof chunk === 'number' ? leb(chunk) : chunk)));

/** @param {Uint8Array} bytes */
export const sized = (bytes) => join([bytes.length, bytes]);

/** @param {string} text */
export const name = (text) => sized(Buffer.from(text));

/** @param {Chunk[]} items */
export const list = (items) => join([items.length, ...items]);

/**
 * Padding keeps the top bit of the signed LEB128 clear.
 * @param {number} value
 */
export const constant = (value) => join([Opcode.i32Const, leb(value, INDEX_WIDTH), Opcode.end]);

/**
 * @param {number} id
 * @param {Chunk[]} chunks
 */
export const section = (id, ...chunks) => join([id, sized(join(chunks))]);
