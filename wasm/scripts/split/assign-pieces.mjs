// Groups functions and objects by the set of parts that reach them, as a bundler splits code into chunks.

/**
 * @typedef {import('./read-program.mjs').Node} Node
 * @typedef {{parts: string[], nodes: Node[]}} Piece
 * @typedef {{mask: bigint, bits: number[]}} PartSet one object for each mask, since a bigint is slow as a key
 */

/** What one more piece costs whoever loads it, in imports, exports and time, counted as bytes of code. */
const OVERHEAD = 6000;

/** These subjects would pass their download limits, so they take in nothing that they do not use. */
const TIGHT_SUBJECTS = ['matrix', 'lcg'];

/** @param {number} index of a part */
const bitOf = (index) => 1n << BigInt(index);

/** @type {Map<bigint, PartSet>} */
const partSets = new Map();

/** @param {bigint} mask */
function partSetOf(mask) {
  const set = partSets.get(mask) ?? {
    mask,
    bits: [...mask.toString(2)].reverse().flatMap((digit, bit) => (digit === '1' ? [bit] : [])),
  };
  partSets.set(mask, set);
  return set;
}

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
  /** @type {Map<Node, PartSet>} */
  const masks = new Map();
  /**
   * @param {Node[]} roots
   * @param {bigint} mask
   */
  function spread(roots, mask) {
    const waiting = [...roots];
    for (const node of waiting) {
      const before = masks.get(node)?.mask ?? 0n;
      if ((before | mask) === before) continue;
      masks.set(node, partSetOf(before | mask));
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
  const sizes = parts.map(() => 0);
  for (const { bits, bytes } of groups) for (const bit of bits) if (bit < parts.length) sizes[bit] += bytes;
  const weights = groups.map(({ bits }) => bits.reduce((sum, bit) => sum + 1 / (sizes[bit] ?? Infinity), 0));
  let best;
  for (const [index, { mask, bytes, nodes }] of groups.entries()) {
    // Wider groups come earlier.
    for (let other = 2; other < index; other++) {
      const gain = OVERHEAD * weights[index] - bytes * (weights[other] - weights[index]);
      const wider = groups[other].mask;
      if (gain <= (best?.gain ?? 0) || (wider | mask) !== wider) continue;
      if (!tight.some((subject) => wider & subject && !(mask & subject))) best = { gain, nodes, mask: wider };
    }
  }
  return best;
}

/**
 * From the most widely needed to the least.
 * @param {Node[]} nodes
 * @param {Map<Node, PartSet>} masks
 */
function groupByMask(nodes, masks) {
  /** @type {Map<PartSet, PartSet & {bytes: number, nodes: Node[]}>} */
  const groups = new Map();
  for (const node of nodes) {
    const set = masks.get(node);
    if (set === undefined) continue;
    const group = groups.get(set) ?? { mask: set.mask, bits: set.bits, bytes: 0, nodes: [] };
    if (group.nodes.push(node) === 1) groups.set(set, group);
    group.bytes += node.bytes.length;
  }
  return [...groups.values()].sort((a, b) => b.bits.length - a.bits.length || Number(a.mask - b.mask));
}
