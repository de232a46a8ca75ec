/** The kinds of value in a message. bindings/boundary/wire.hpp is the other side, and describes them. */
export const Tag = {
  null: 0,
  boolean: 1,
  small: 2,
  number: 3,
  positiveWords: 4,
  negativeWords: 5,
  positiveHex: 6,
  negativeHex: 7,
  rational: 8,
  text: 9,
  list: 10,
  bytes: 11,
  words: 12,
  doubles: 13,
  residues: 14,
  record: 15,
  entries: 16,
  failure: 17,
  end: 18,
  describe: 19,
  wideWords: 20,
} as const;

/** `limits::terms`, checked here too so that an enormous array is refused before it is copied. */
export const MOST_TERMS = 16_777_216;
/** The same for `limits::matrix_entries`. */
export const MOST_ENTRIES = 8_388_608;

/** The eight-byte cells that hold this many bytes. */
export function cellsFor(bytes: number): number {
  return Math.ceil(bytes / 8);
}
