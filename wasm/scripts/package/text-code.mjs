// Writes the code that wasm/src/boundary/text-code.ts describes and reads.

const FIRST_DIGIT = 0x23;
const RADIX = 0x7f - FIRST_DIGIT;
const ESCAPES = ['', ' ', '!'];

/**
 * @param {Uint8Array} bytes
 * @returns {{text: string, bytesByFrequency: number[]}}
 */
export function encodeBytes(bytes) {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const bytesByFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  /** @type {string[]} */
  const spellings = [];
  bytesByFrequency.forEach((byte, rank) => {
    spellings[byte] = ESCAPES[Math.floor(rank / RADIX)] + String.fromCharCode(FIRST_DIGIT + (rank % RADIX));
  });
  return { text: Array.from(bytes, (byte) => spellings[byte]).join(''), bytesByFrequency };
}
