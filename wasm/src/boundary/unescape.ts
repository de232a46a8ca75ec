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
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    let rank = text.charCodeAt(index) - FIRST;
    if (rank >= SINGLES) rank = SINGLES * (rank - SINGLES + 1) + text.charCodeAt(++index) - FIRST;
    bytes[length++] = ranking[rank];
  }
  return bytes.subarray(0, length);
}
