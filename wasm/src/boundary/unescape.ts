import { encoder } from './utf8.js';

/**
 * Bytes as printable ASCII, for browsers. Base64 would hide the repeats that gzip looks for; here a byte is always
 * written the same way. The commonest take one character, from `FIRST` on, and the rest take two.
 */
const FIRST = 0x23;
/** The characters from this one on each begin a pair. */
const FIRST_OF_PAIRS = 0x7d;
const SINGLES: number = FIRST_OF_PAIRS - FIRST;

/** `ranking` has the bytes from the commonest on. As text, it would be misread by a page that is not in UTF-8. */
export function unescapeBytes(text: string, ranking: readonly number[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  encoder.encodeInto(text, bytes);
  const table = Uint8Array.from(ranking);
  let read = 0;
  let length = 0;
  // In short runs, since an engine optimizes a function between its calls sooner than inside a loop.
  const unescapeUpTo = (end: number): void => {
    let from = read;
    let to = length;
    while (from < end) {
      let rank = bytes[from++] - FIRST;
      if (rank >= SINGLES) rank = SINGLES * (rank - SINGLES + 1) + bytes[from++] - FIRST;
      bytes[to++] = table[rank];
    }
    read = from;
    length = to;
  };
  while (read < text.length) unescapeUpTo(Math.min(read + 512, text.length));
  return bytes.subarray(0, length);
}
