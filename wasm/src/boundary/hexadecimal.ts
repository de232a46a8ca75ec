/** JavaScriptCore, whose errors alone have a `line`, takes quadratic time over the digits of a bigint. */
const MOST_DIGITS_AT_ONCE: number = 'line' in new Error() ? 64 : Number.POSITIVE_INFINITY;

/** The value of `0x...`. */
export function fromHexadecimal(text: string): bigint {
  return text.length > MOST_DIGITS_AT_ONCE + 2 ? joinHalves(text, 2, text.length) : BigInt(text);
}

function joinHalves(text: string, start: number, end: number): bigint {
  if (end - start <= MOST_DIGITS_AT_ONCE) return BigInt(`0x${text.slice(start, end)}`);
  const middle = (start + end) >> 1;
  return (joinHalves(text, start, middle) << BigInt(4 * (end - middle))) | joinHalves(text, middle, end);
}
