// Writes bytes as text that wasm/src/boundary/unescape.ts reads back. That file describes the form.
const FIRST = 0x23;
const SINGLES = 90;

/** These take two characters in a JavaScript string or in HTML, so rare bytes get them. */
const AWKWARD = [...'<\\`'].map((character) => character.charCodeAt(0) - FIRST);

/**
 * The bytes from the commonest on.
 * @param {Uint8Array} sample
 */
export function rankBytes(sample) {
  const counts = new Array(256).fill(0);
  for (const byte of sample) counts[byte]++;
  const ranking = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const rare = ranking.splice(-AWKWARD.length);
  for (const rank of AWKWARD) ranking.splice(rank, 0, rare.pop() ?? 0);
  return ranking;
}

/**
 * @param {Uint8Array} bytes
 * @param {number[]} ranking
 */
export function escapeBytes(bytes, ranking) {
  /** @type {string[]} */
  const spellings = [];
  for (const [rank, byte] of ranking.entries()) {
    const pair = Math.floor(rank / SINGLES);
    const lead = pair === 0 ? '' : String.fromCharCode(FIRST + SINGLES + pair - 1);
    spellings[byte] = lead + String.fromCharCode(FIRST + (rank % SINGLES));
  }
  return Array.from(bytes, (byte) => spellings[byte]).join('');
}
