/** Up to this many words, shifting each in is faster than halving. */
export const FEW_WORDS = 4;

/**
 * Whether `joinWords` is faster than the engine's own reading of hexadecimal text. That is slow in Firefox, whose
 * errors alone have a `fileName`, and quadratic in JavaScriptCore, whose errors alone have a `line`.
 */
export const PREFERS_WORDS: boolean = 'fileName' in new Error() || 'line' in new Error();

/** The integer of these words, least significant first. Halving takes quasi-linear time. */
export function joinWords(words: BigUint64Array, start: number, end: number): bigint {
  if (end - start > FEW_WORDS) {
    const middle = (start + end) >> 1;
    return (joinWords(words, middle, end) << BigInt(64 * (middle - start))) | joinWords(words, start, middle);
  }
  let value = words[end - 1] as bigint;
  for (let at = end - 2; at >= start; at--) value = (value << 64n) | (words[at] as bigint);
  return value;
}
