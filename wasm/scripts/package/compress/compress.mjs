import { DISTANCE_TABLES, extraBits, SYMBOLS, spell } from './format.mjs';
import { canonicalCodes, codeLengths } from './huffman.mjs';
import { findMatches } from './matches.mjs';
import { cheapestParse } from './parse.mjs';

/** More tables predict better, and take more room themselves. */
const BYTE_TABLES = 16;

/** @param {number[]} counts */
function pricesOf(counts) {
  const total = counts.reduce((sum, count) => sum + count + 0.5, 0);
  return counts.map((count) => Math.log2(total / (count + 0.5)));
}

/**
 * Groups the bytes that are followed by similar symbols, by k-means from the most frequent ones.
 * @param {number[][]} counts by preceding byte and symbol
 * @returns {number[]} the group of each byte
 */
function groupBytes(counts) {
  /** @type {(row: number[], prices?: number[]) => number} */
  const cost = (row, prices) => row.reduce((sum, count, symbol) => sum + count * (prices?.[symbol] ?? 1), 0);
  let centres = [...counts].sort((a, b) => cost(b) - cost(a)).slice(0, BYTE_TABLES);
  /** @type {number[]} */
  let groups = [];
  for (let round = 0; round < 6; round++) {
    const prices = centres.map(pricesOf);
    groups = counts.map((row) => {
      const costs = prices.map((table) => cost(row, table));
      return costs.indexOf(Math.min(...costs));
    });
    centres = centres.map((centre, group) => {
      const members = counts.filter((_, byte) => groups[byte] === group);
      return centre.map((_, symbol) => members.reduce((sum, row) => sum + row[symbol], 0));
    });
  }
  return groups;
}

/**
 * Makes the input of the unpacker. Each round parses at the prices that the one before it found.
 * @param {Uint8Array} bytes
 * @param {number} rounds 0 stores every byte as a literal, which is quick
 */
export function compress(bytes, rounds) {
  let tokens = new Array(bytes.length).fill({ length: 1, distance: 0 });
  let tableAfter = new Array(256).fill(DISTANCE_TABLES);

  /** @type {(tables: number[], count: number) => number[][]} */
  const countSymbols = (tables, count) => {
    const counts = Array.from({ length: DISTANCE_TABLES + count }, () => new Array(SYMBOLS).fill(0));
    spell(bytes, tokens, tables, (table, symbol) => counts[table][symbol]++);
    return counts;
  };

  let prices = new Array(DISTANCE_TABLES + 1).fill(new Array(SYMBOLS).fill(8));
  let matches;
  for (let round = 0; round < rounds; round++) {
    matches ??= findMatches(bytes);
    tokens = cheapestParse(bytes, matches, tableAfter, prices);
    const oneEach = tableAfter.map((_, byte) => DISTANCE_TABLES + byte);
    const groups = groupBytes(countSymbols(oneEach, 256).slice(DISTANCE_TABLES));
    tableAfter = groups.map((group) => DISTANCE_TABLES + group);
    prices = countSymbols(tableAfter, BYTE_TABLES).map(pricesOf);
  }

  const lengths = countSymbols(tableAfter, BYTE_TABLES).map(codeLengths);
  const codes = lengths.map(canonicalCodes);
  const output = new BitWriter();
  for (const table of tableAfter) output.write(table, 8);
  for (const length of lengths.flat()) output.write(length, 4);
  spell(bytes, tokens, tableAfter, (table, symbol, value) => {
    for (let bit = lengths[table][symbol] - 1; bit >= 0; bit--) output.write(codes[table][symbol] >> bit, 1);
    output.write(value, extraBits(value));
  });
  return Buffer.from(output.bytes);
}

class BitWriter {
  /** @type {number[]} */
  bytes = [];
  #count = 0;

  /**
   * Appends the low bits of a value, the lowest of them first.
   * @param {number} value
   * @param {number} bits
   */
  write(value, bits) {
    for (let bit = 0; bit < bits; bit++) {
      this.bytes[this.#count >> 3] |= ((value >> bit) & 1) << (this.#count & 7);
      this.#count++;
    }
  }
}
