export const MIN_LENGTH = 2;
export const MAX_LENGTH = 256;

/**
 * For each position, the nearest earlier occurrence of each longer prefix of what follows it: the pairs
 * (length, distance) from `pairs[starts[position]]` up to `pairs[starts[position + 1]]`.
 *
 * Positions that begin with the same two bytes form a binary search tree of their suffixes. Each new one
 * becomes the root, so a search meets nearer occurrences first.
 * @param {Uint8Array} bytes
 */
export function findMatches(bytes) {
  const NONE = -1;
  const roots = new Int32Array(1 << 16).fill(NONE);
  const children = new Int32Array(2 * bytes.length).fill(NONE);
  const starts = new Uint32Array(bytes.length + 1);
  /** @type {number[]} */
  const pairs = [];
  for (let position = 0; position < bytes.length; position++) {
    const limit = Math.min(MAX_LENGTH, bytes.length - position);
    const key = (bytes[position] << 8) | bytes[position + 1];
    let candidate = limit < MIN_LENGTH ? NONE : roots[key];
    roots[key] = position;
    // Where the next smaller and the next larger suffix will hang, and how much each side is known to share.
    const links = [2 * position, 2 * position + 1];
    const shared = [0, 0];
    const ends = [NONE, NONE];
    let longest = MIN_LENGTH - 1;
    while (candidate !== NONE) {
      let length = Math.min(shared[0], shared[1]);
      while (length < limit && bytes[candidate + length] === bytes[position + length]) length++;
      if (length > longest) pairs.push(length, position - candidate);
      longest = Math.max(longest, length);
      if (length === limit) {
        ends[0] = children[2 * candidate];
        ends[1] = children[2 * candidate + 1];
        break;
      }
      const side = bytes[candidate + length] < bytes[position + length] ? 0 : 1;
      children[links[side]] = candidate;
      links[side] = 2 * candidate + 1 - side;
      shared[side] = length;
      candidate = children[links[side]];
    }
    children[links[0]] = ends[0];
    children[links[1]] = ends[1];
    starts[position + 1] = pairs.length;
  }
  return { starts, pairs };
}
