import { bucket, distanceTable, extraBits, FIRST_LENGTH_SYMBOL } from './format.mjs';
import { MAX_LENGTH, MIN_LENGTH } from './matches.mjs';

/**
 * Cuts the bytes into literals and copies: a shortest path through the positions, at the given prices.
 * @param {Uint8Array} bytes
 * @param {ReturnType<typeof import('./matches.mjs').findMatches>} matches
 * @param {number[]} tableAfter
 * @param {number[][]} prices bits, by table and symbol
 */
export function cheapestParse(bytes, { starts, pairs }, tableAfter, prices) {
  // By position: the least cost of reaching it, the token that does so, and the last distance used.
  const costs = new Float64Array(bytes.length + 1).fill(Infinity, 1);
  const lengths = new Uint16Array(bytes.length + 1);
  const distances = new Uint32Array(bytes.length + 1);

  /** @type {(position: number, length: number, distance: number, bits: number) => void} */
  const offer = (position, length, distance, bits) => {
    const end = position + length;
    if (costs[position] + bits >= costs[end]) return;
    costs[end] = costs[position] + bits;
    lengths[end] = length;
    distances[end] = distance;
  };

  /** @type {(position: number, price: number[], from: number, to: number, distance: number) => void} */
  const offerCopies = (position, price, from, to, distance) => {
    const value = distance === distances[position] ? 0 : distance;
    for (let length = from; length <= to; length++) {
      const lengthBits =
        price[FIRST_LENGTH_SYMBOL + bucket(length - MIN_LENGTH)] + extraBits(length - MIN_LENGTH);
      offer(
        position,
        length,
        distance,
        lengthBits + prices[distanceTable(length)][bucket(value)] + extraBits(value),
      );
    }
  };

  for (let position = 0; position < bytes.length; position++) {
    const price = prices[tableAfter[bytes[position - 1] ?? 0]];
    const last = distances[position];
    offer(position, 1, last, price[bytes[position]]);
    const limit = last === 0 ? 0 : Math.min(MAX_LENGTH, bytes.length - position);
    let repeated = 0;
    while (repeated < limit && bytes[position + repeated] === bytes[position + repeated - last]) repeated++;
    offerCopies(position, price, MIN_LENGTH, repeated, last);
    let from = Math.max(MIN_LENGTH, repeated + 1);
    for (let index = starts[position]; index < starts[position + 1]; index += 2) {
      offerCopies(position, price, from, pairs[index], pairs[index + 1]);
      from = Math.max(from, pairs[index] + 1);
    }
  }

  const tokens = [];
  for (let end = bytes.length; end > 0; end -= lengths[end]) {
    tokens.push({ length: lengths[end], distance: distances[end] });
  }
  return tokens.reverse();
}
