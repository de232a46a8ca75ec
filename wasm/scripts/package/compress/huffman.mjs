import { MAX_CODE_BITS } from './format.mjs';

/**
 * The length of each symbol's Huffman code; 0 for a symbol that does not occur.
 * @param {number[]} counts
 * @returns {number[]}
 */
export function codeLengths(counts) {
  const lengths = counts.map(() => 0);
  const trees = counts
    .map((weight, symbol) => ({ weight, symbols: [symbol] }))
    .filter(({ weight }) => weight > 0);
  if (trees.length === 1) lengths[trees[0].symbols[0]] = 1;
  while (trees.length > 1) {
    const [a, b] = trees.sort((x, y) => x.weight - y.weight).splice(0, 2);
    const symbols = [...a.symbols, ...b.symbols];
    for (const symbol of symbols) lengths[symbol]++;
    trees.push({ weight: a.weight + b.weight, symbols });
  }
  // Flatter counts give a shallower tree.
  return Math.max(...lengths) <= MAX_CODE_BITS
    ? lengths
    : codeLengths(counts.map((count) => Math.ceil(count / 2)));
}

/**
 * The canonical codes: shorter ones first, and those of one length in the order of their symbols.
 * @param {number[]} lengths
 */
export function canonicalCodes(lengths) {
  const codes = lengths.map(() => 0);
  let next = 0;
  for (let bits = 1; bits <= MAX_CODE_BITS; bits++) {
    next *= 2;
    for (const [symbol, length] of lengths.entries()) {
      if (length === bits) codes[symbol] = next++;
    }
  }
  return codes;
}
