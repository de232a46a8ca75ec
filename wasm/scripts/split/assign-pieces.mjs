// Groups functions and objects by the set of parts that reach them, as a bundler splits code into chunks.

/**
 * @typedef {import('./read-program.mjs').Node} Node
 * @typedef {{parts: string[], nodes: Node[]}} Piece
 */

/** What one more piece costs whoever loads it, in imports, exports and time, counted as bytes of code. */
const OVERHEAD = 6000;

/** These subjects would pass their download limits, so they take in nothing that they do not use. */
const TIGHT_SUBJECTS = ['matrix', 'lcg'];

/** @param {number} index of a part */
const bitOf = (index) => 1n << BigInt(index);

/** @param {bigint} mask */
const countOf = (mask) => mask.toString(2).replaceAll('0', '').length;

/**
 * What a node uses is needed by at least the same parts, so it lies in the same piece or an earlier one. All parts
 * load the first two: the runtime, which is enough for the core's raw exports, and the rest of the core.
 * @param {Node[]} nodes
 * @param {import('./entries.mjs').Entry[]} entries
 * @param {string[]} parts the first of which is the core
 * @returns {Piece[]}
 */
export function assignPieces(nodes, entries, parts) {
  const all = bitOf(parts.length) - 1n;
  /** @type {Map<Node, bigint>} */
  const masks = new Map();
  /**
   * @param {Node[]} roots
   * @param {bigint} mask
   */
  function spread(roots, mask) {
    const waiting = [...roots];
    for (const node of waiting) {
      const before = masks.get(node) ?? 0n;
      if ((before | mask) === before) continue;
      masks.set(node, before | mask);
      waiting.push(...node.uses);
    }
  }
  for (const { func, part, isRaw } of entries) {
    const isCore = !part || part === parts[0];
    spread([func], isCore ? all | (isRaw ? bitOf(parts.length) : 0n) : bitOf(parts.indexOf(part)));
  }

  for (;;) {
    const groups = groupByMask(nodes, masks);
    const merger = bestMerger(groups, parts);
    if (!merger)
      return groups.map(({ mask, nodes }) => ({ parts: parts.filter((_, bit) => mask & bitOf(bit)), nodes }));
    spread(merger.nodes, merger.mask);
  }
}

/**
 * A small group is better off in a wider one where that saves its parts more than it costs the others. Both are
 * counted against each part's size, and the core takes in nothing.
 * @param {ReturnType<typeof groupByMask>} groups
 * @param {string[]} parts
 */
function bestMerger(groups, parts) {
  const tight = TIGHT_SUBJECTS.map((subject) =>
    parts.reduce((mask, part, bit) => (part.startsWith(subject) ? mask | bitOf(bit) : mask), 0n),
  );
  const sizes = parts.map((_, bit) =>
    groups.reduce((sum, { mask, bytes }) => sum + (mask & bitOf(bit) ? bytes : 0), 0),
  );
  const weighed = groups.map((group) => ({
    ...group,
    weight: sizes.reduce((sum, size, bit) => sum + (group.mask & bitOf(bit) ? 1 / size : 0), 0),
  }));
  let best;
  for (const { mask, bytes, nodes, weight } of weighed) {
    for (const wider of weighed.slice(2)) {
      if (wider.mask === mask || (wider.mask | mask) !== wider.mask) continue;
      if (tight.some((subject) => wider.mask & subject && !(mask & subject))) continue;
      const gain = OVERHEAD * weight - bytes * (wider.weight - weight);
      if (gain > (best?.gain ?? 0)) best = { gain, nodes, mask: wider.mask };
    }
  }
  return best;
}

/**
 * From the most widely needed to the least.
 * @param {Node[]} nodes
 * @param {Map<Node, bigint>} masks
 */
function groupByMask(nodes, masks) {
  /** @type {Map<bigint, {mask: bigint, bytes: number, nodes: Node[]}>} */
  const groups = new Map();
  for (const node of nodes) {
    const mask = masks.get(node);
    if (mask === undefined) continue;
    const group = groups.get(mask) ?? { mask, bytes: 0, nodes: [] };
    groups.set(mask, group);
    group.bytes += node.bytes.length;
    group.nodes.push(node);
  }
  return [...groups.values()].sort((a, b) => countOf(b.mask) - countOf(a.mask) || Number(a.mask - b.mask));
}
