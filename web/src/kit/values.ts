import type { Rational } from 'seminum';

/** Anything that can stand in an answer or a table cell. */
export type Value = bigint | Rational | number | string;

/** Past this size, printing an integer in decimal would hold up the page. */
const hugeBits = 32_768n;
const huge = 1n << hugeBits;

export function isHuge(value: bigint): boolean {
  return value >= huge || value <= -huge;
}

/** A count with its thousands grouped, for sentences: 1,234. */
export function grouped(count: number | bigint): string {
  return count.toLocaleString('en-US');
}

/** "1 division", "4 divisions". */
export function plural(count: number | bigint, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? noun : nouns}`;
}

/** A value in at most about `length` characters, for cells and labels. Quick for any size. */
export function brief(value: Value, length = 24): string {
  if (typeof value === 'object') {
    const numerator = brief(value.numerator, length);
    return value.denominator === 1n ? numerator : `${numerator}/${brief(value.denominator, length)}`;
  }
  if (typeof value === 'bigint' && isHuge(value)) {
    return `(about ${plural(Math.round(log10(value)), 'digit')})`;
  }
  const text = String(value);
  if (text.length <= length || typeof value === 'number') {
    return text;
  }
  const kept = Math.max(2, Math.floor((length - 1) / 2));
  return `${text.slice(0, kept)}…${text.slice(-kept)}`;
}

/** The logarithm of an integer's magnitude, to place it in a picture. Works past the range of doubles. */
export function log10(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  const leading = hex.slice(0, 13);
  return Math.log10(Number.parseInt(leading, 16)) + (hex.length - leading.length) * Math.log10(16);
}

/** `part / whole` as a double, to place it in a picture. Works past the range of doubles. */
export function ratio(part: bigint, whole: bigint): number {
  const [top, bottom] = [Number(part), Number(whole)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) {
    return top / bottom;
  }
  return Math.sign(top) * Math.sign(bottom) * 10 ** (log10(part) - log10(whole));
}

/** A double to a few significant digits, with no trailing zeros. */
export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}
