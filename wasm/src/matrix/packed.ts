// Modulo 2 to 2^64 a matrix of some size crosses in one piece: its rows and its columns as two 32-bit words, then
// 64 bits for each entry. Modulo 2 an entry is one bit, and zeros fill each row to a multiple of 128.
// bindings/values/packed_matrices.hpp is the other side.
import { isList, refuse, typedArrayKind } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import { MOST_ENTRIES } from '../boundary/wire.js';

/** A result as it arrives: in one piece, or as rows if it is small. */
export type PackedReply = Uint32Array | bigint[][];

/** A row of residues, in the narrowest of these that the modulus allows. */
export type TypedRow = Uint8Array | Uint32Array | BigUint64Array;

/** `limits::bit_matrix_entries`. */
const MOST_BITS = 67_108_864;
/** Below this, packing costs more than a value for each entry does. */
const FEWEST_ENTRIES = 16;
const HEADER = 2;

const wordsInRow = (columns: number, m: bigint): number =>
  m === 2n ? 4 * Math.ceil(columns / 128) : 2 * columns;

/** Views of the memory in which a matrix is packed. */
interface Scratch {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
  readonly longs: BigUint64Array;
}

/** Fresh memory costs several times as much as filling it, so up to this many words are kept between calls. */
const MOST_WORDS_KEPT = 1_048_576;
let kept: Scratch | undefined;

/** For an even count of words, all zeros. */
function scratchFor(count: number): Scratch {
  if (kept !== undefined && kept.words.length >= count) {
    kept.words.fill(0, 0, count);
    return kept;
  }
  const buffer = new ArrayBuffer(4 * count);
  const scratch = {
    bytes: new Uint8Array(buffer),
    words: new Uint32Array(buffer),
    longs: new BigUint64Array(buffer),
  };
  if (count <= MOST_WORDS_KEPT) kept = scratch;
  return scratch;
}

// The next two read plain arrays only, since an engine slows a loop down once it has met many kinds of array.

/** Writes a byte of the same parity for each entry. False at one that is not a plain integer. */
function putParities(row: readonly unknown[], columns: number, bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < columns; index++) {
    const entry = row[index];
    if (typeof entry === 'number' && ((entry | 0) === entry || Number.isSafeInteger(entry)))
      bytes[at + index] = entry;
    else if (typeof entry === 'bigint') bytes[at + index] = BigInt.asUintN(1, entry) === 0n ? 0 : 1;
    else return false;
  }
  return true;
}

/** False at an entry that is not a plain integer in [0, 2^64). */
function putLongs(row: readonly unknown[], columns: number, { words, longs }: Scratch, at: number): boolean {
  for (let index = 0; index < columns; index++, at += 2) {
    const entry = row[index];
    if (typeof entry === 'bigint') {
      if (BigInt.asUintN(64, entry) !== entry) return false;
      longs[at >>> 1] = entry;
    } else if (typeof entry === 'number' && entry >>> 0 === entry) {
      words[at] = entry;
    } else if (Number.isSafeInteger(entry) && (entry as number) > 0) {
      words[at] = entry as number;
      words[at + 1] = (entry as number) / 2 ** 32;
    } else {
      return false;
    }
  }
  return true;
}

const asArray = (row: ArrayLike<unknown>): unknown[] => (Array.isArray(row) ? row : Array.from(row));

/** Each writes one row at the word `at`, by way of the spare words from `spare` on. */
type RowPacker = (
  row: ArrayLike<unknown>,
  columns: number,
  scratch: Scratch,
  at: number,
  spare: number,
) => boolean;

const packBits: RowPacker = (row, columns, { bytes, words }, at, spare) => {
  if (typedArrayKind(row)?.match(/^(Ui|I)nt/)) bytes.set(row as Uint8Array, 4 * spare);
  else if (!putParities(asArray(row), columns, bytes, 4 * spare)) return false;
  for (let first = spare; first < spare + columns / 4; first += 8) {
    let word = 0;
    // The product gathers the lowest bits of four bytes.
    for (let index = first + 7; index >= first; index--)
      word = (word << 4) | (Math.imul(words[index] & 0x01010101, 0x10204080) >>> 28);
    words[at++] = word;
  }
  return true;
};

const packLongs: RowPacker = (row, columns, scratch, at, spare) => {
  const { words, longs } = scratch;
  const kind = typedArrayKind(row);
  if (kind === 'BigUint64Array') {
    longs.set(row as BigUint64Array, at / 2);
    return true;
  }
  if (!kind?.startsWith('Uint')) return putLongs(asArray(row), columns, scratch, at);
  words.set(row as Uint32Array, spare);
  for (let index = 0; index < columns; index++) words[at + 2 * index] = words[spare + index];
  return true;
};

/** Gives the index of a ragged row, or of one with an unusual entry. */
function pack(rows: readonly unknown[], columns: number, m: bigint): Uint8Array | number {
  const { length } = rows;
  const stride = wordsInRow(columns, m);
  const spare = HEADER + length * stride;
  const scratch = scratchFor(spare + (m === 2n ? 8 * stride : stride));
  const packRow = m === 2n ? packBits : packLongs;
  scratch.words[0] = length;
  scratch.words[1] = columns;
  for (let index = 0; index < length; index++) {
    const row = rows[index];
    if (
      !isList(row) ||
      row.length !== columns ||
      !packRow(row, columns, scratch, HEADER + index * stride, spare)
    )
      return index;
  }
  return scratch.bytes.subarray(0, 4 * spare);
}

/** Writes a matrix for `take_packed_matrix`. */
export function putPacked(request: Request, value: unknown, name: string, m: bigint): Request {
  if (!Array.isArray(value) || !isList(value[0])) return request.matrix(value, name);
  const columns = value[0].length;
  const entries = value.length * columns;
  if (m === 2n && entries > MOST_BITS) {
    const cause = `is ${value.length} x ${columns}, which is more than the limit of ${MOST_BITS} entries`;
    refuse(request.caller, name, cause, 'LIMIT_EXCEEDED');
  }
  const fits = (m === 2n ? Math.max(value.length, columns) : entries) <= MOST_ENTRIES;
  if (entries < FEWEST_ENTRIES || !fits) return request.matrix(value, name);
  const packed = pack(value, columns, m);
  if (typeof packed !== 'number') return request.bytes(packed, name);
  // The general way reads any entry and has the errors, but not the room for so many.
  if (entries <= MOST_ENTRIES) return request.matrix(value, name);
  const cause = `must be a row of ${columns} whole numbers or bigints, as in any matrix of more than ${MOST_ENTRIES} entries`;
  return refuse(request.caller, `${name}[${packed}]`, cause);
}

function eachRow<Row>(words: Uint32Array, m: bigint, make: (at: number, columns: number) => Row): Row[] {
  const stride = wordsInRow(words[1], m);
  const rows: Row[] = [];
  for (let index = 0; index < words[0]; index++) rows.push(make(HEADER + index * stride, words[1]));
  return rows;
}

export function bigIntRows(reply: PackedReply, m: bigint): bigint[][] {
  if (Array.isArray(reply)) return reply;
  const longs = new BigUint64Array(reply.buffer);
  // Making a bigint costs more than all else, so where residues must repeat each is made once.
  const shared = 4n * m <= reply[0] * reply[1] && Array.from({ length: Number(m) }, (_, at) => BigInt(at));
  const isBits = m === 2n;
  return eachRow(reply, m, (at, columns) => {
    const row = new Array<bigint>(columns);
    if (!shared) for (let index = 0; index < columns; index++) row[index] = longs[(at >>> 1) + index];
    else if (!isBits)
      for (let index = 0; index < columns; index++) row[index] = shared[reply[at + 2 * index]];
    else
      for (let index = 0; index < columns; index++)
        row[index] = shared[(reply[at + (index >>> 5)] >>> index) & 1];
    return row;
  });
}

export function typedRows(reply: PackedReply, m: bigint): TypedRow[] {
  if (m > 1n << 32n) {
    if (Array.isArray(reply)) return reply.map((row) => BigUint64Array.from(row));
    const longs = new BigUint64Array(reply.buffer);
    return eachRow(reply, m, (at, columns) => longs.slice(at / 2, at / 2 + columns));
  }
  const Row = m > 256n ? Uint32Array : Uint8Array;
  if (Array.isArray(reply)) return reply.map((row) => new Row(row.map(Number)));
  const isBits = m === 2n;
  return eachRow(reply, m, (at, columns) => {
    const row = new Row(columns);
    if (isBits)
      for (let index = 0; index < columns; index++) row[index] = (reply[at + (index >>> 5)] >>> index) & 1;
    else for (let index = 0; index < columns; index++) row[index] = reply[at + 2 * index];
    return row;
  });
}
