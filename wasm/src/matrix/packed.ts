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
/** Below this, a typed array costs more than a value for each entry does. */
const FEWEST_ENTRIES = 48;
const HEADER = 2;

const wordsInRow = (columns: number, m: bigint): number =>
  m === 2n ? 4 * Math.ceil(columns / 128) : 2 * columns;

// Each of the next four writes one row at `at`. The loops over plain arrays and over typed ones are kept apart,
// since an engine slows a loop down once it has met many kinds of array.

/** False at an entry that is not a plain integer. */
function packBits(row: readonly unknown[], columns: number, words: Uint32Array, at: number): boolean {
  for (let first = 0; first < columns; first += 32) {
    let word = 0;
    for (let index = Math.min(first + 32, columns) - 1; index >= first; index--) {
      const entry = row[index];
      if (typeof entry === 'number' && ((entry | 0) === entry || Number.isSafeInteger(entry)))
        word = (word << 1) | (entry & 1);
      else if (typeof entry === 'bigint') word = (word << 1) | (BigInt.asUintN(1, entry) === 0n ? 0 : 1);
      else return false;
    }
    words[at++] = word;
  }
  return true;
}

/** From the lowest bytes of the entries, four to a word. The product gathers their lowest bits. */
function packBitsOfBytes(quads: Int32Array, words: Uint32Array, at: number): void {
  for (let first = 0; first < quads.length; first += 8) {
    let word = 0;
    for (let index = first + 7; index >= first; index--)
      word = (word << 4) | (Math.imul(quads[index] & 0x01010101, 0x10204080) >>> 28);
    words[at++] = word;
  }
}

/** False at an entry that is not a plain integer in [0, 2^64). */
function packWords(
  row: readonly unknown[],
  columns: number,
  words: Uint32Array,
  longs: BigUint64Array,
  at: number,
): boolean {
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

function packHalfWords(row: Uint32Array, words: Uint32Array, at: number): void {
  for (let index = 0; index < row.length; index++) words[at + 2 * index] = row[index];
}

/** Gives nothing for a ragged matrix or an unusual entry, which are left to the general way, with its errors. */
function pack(rows: readonly unknown[], columns: number, m: bigint): Uint32Array | undefined {
  const { length } = rows;
  const stride = wordsInRow(columns, m);
  const words = new Uint32Array(HEADER + length * stride);
  const longs = new BigUint64Array(words.buffer);
  words.set([length, columns]);
  let bytes: Uint8Array | undefined;
  let halves: Uint32Array | undefined;
  for (let index = 0, at = HEADER; index < length; index++, at += stride) {
    const row = rows[index];
    if (!isList(row) || row.length !== columns) return undefined;
    const kind = typedArrayKind(row);
    if (m === 2n && kind !== undefined && /^(Ui|I)nt/.test(kind)) {
      bytes ??= new Uint8Array(32 * stride);
      bytes.set(row as Uint8Array);
      packBitsOfBytes(new Int32Array(bytes.buffer), words, at);
    } else if (kind?.startsWith('Uint')) {
      halves ??= new Uint32Array(columns);
      halves.set(row as Uint32Array);
      packHalfWords(halves, words, at);
    } else if (m !== 2n && kind === 'BigUint64Array') {
      longs.set(row as BigUint64Array, at / 2);
    } else {
      const list = kind === undefined ? (row as unknown[]) : Array.from(row);
      if (!(m === 2n ? packBits(list, columns, words, at) : packWords(list, columns, words, longs, at)))
        return undefined;
    }
  }
  return words;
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
  const words = entries >= FEWEST_ENTRIES && fits && pack(value, columns, m);
  return words ? request.bytes(new Uint8Array(words.buffer), name) : request.matrix(value, name);
}

function eachRow<Row>(words: Uint32Array, m: bigint, make: (at: number, columns: number) => Row): Row[] {
  const stride = wordsInRow(words[1], m);
  return Array.from({ length: words[0] }, (_, index) => make(HEADER + index * stride, words[1]));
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
