// Spells numbers in nibbles, of which the first says how many follow. packer/spelling.hpp has the same tables.

/** @typedef {[nibbles: number, shift: number, base: number][]} Spelling by the first nibble */

/**
 * @param {number} nibbles
 * @param {number[]} bases
 * @returns {Spelling}
 */
const rangesFrom = (nibbles, bases) => bases.map((base) => [nibbles, 0, base]);

const TWELVE = Array.from({ length: 12 }, (_, index) => index);

/** @type {Spelling} */
export const COUNTS = [...rangesFrom(0, TWELVE), [1, 0, 12], [2, 0, 28], [5, 0, 0]];

/** @type {Spelling} */
export const CONSTANTS = [
  ...rangesFrom(0, [0, 1, 2, 4, 8, 12, 16, -1]),
  [1, 3, 24],
  [1, 3, 20],
  [2, 2, 148],
  ...rangesFrom(2, [0, -256]),
  [3, 0, 0],
  [5, 0, 0],
];

/** @type {Spelling} */
export const CALLEES = [
  ...rangesFrom(
    2,
    TWELVE.map((high) => 256 * high),
  ),
  [3, 0, 3072],
  [4, 0, 0],
];

/** These first nibbles stand for a value that has not come before. */
export const [FRESH_IMPORT, FRESH] = [14, 15];

export class Speller {
  /** @type {number[]} */
  nibbles = [];

  /**
   * @param {Spelling} spelling
   * @param {number} value
   */
  word(spelling, value) {
    for (let first = 0; first < spelling.length; first++) {
      const range = spelling[first];
      const rest = (value - range[2]) >>> range[1];
      if (rest >>> (4 * range[0]) !== 0 || range[2] + (rest << range[1]) !== value) continue;
      this.nibbles.push(first);
      for (let place = range[0] - 1; place >= 0; place--) this.nibbles.push((rest >> (4 * place)) & 15);
      return;
    }
    throw new Error(`the packer has no word for ${value}`);
  }

  /** @param {number} value */
  count(value) {
    this.word(COUNTS, value);
  }

  /** @param {number} difference */
  step(difference) {
    this.count((difference << 1) ^ (difference >> 31));
  }

  /** @param {Uint8Array} bytes */
  bytes(bytes) {
    this.count(bytes.length);
    for (const byte of bytes) this.nibbles.push(byte >> 4, byte & 15);
  }

  /**
   * @template Item
   * @param {Item[]} items
   * @param {(item: Item) => void} spell
   */
  list(items, spell) {
    this.count(items.length);
    for (const item of items) spell(item);
  }
}
