// The code that carries the wasm inside a JavaScript string. Base64 splits bytes across characters, which
// hides their repetitions from gzip; here a byte always has the same spelling.
//
// Bytes are ranked by frequency. Characters from FIRST_DIGIT on are digits. A rank below RADIX is one digit;
// a higher one is an escape (a space adds RADIX, "!" adds twice that) and then a digit.

const FIRST_DIGIT = 0x23;
const FIRST_ESCAPE = 0x20;
const RADIX = 0x7f - FIRST_DIGIT;

export function decodeBytes(text: string, bytesByFrequency: readonly number[]): Uint8Array<ArrayBuffer> {
  const table = Uint8Array.from(bytesByFrequency);
  // Decoded in place: the output never overtakes the input.
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    let rank = bytes[index] - FIRST_DIGIT;
    if (rank < 0) rank = (bytes[index] - FIRST_ESCAPE + 1) * RADIX + bytes[++index] - FIRST_DIGIT;
    bytes[length++] = table[rank];
  }
  return bytes.subarray(0, length);
}
