import { isHuge, type Value } from './values';
import type { Work } from './work';

/** A value's whole text. Huge integers are printed on the pool. */
export async function fullText(value: Value, work: Work): Promise<string> {
  if (typeof value === 'object') {
    const parts = value.denominator === 1n ? [value.numerator] : [value.numerator, value.denominator];
    return (await Promise.all(parts.map((part) => fullText(part, work)))).join('/');
  }
  if (typeof value !== 'bigint' || !isHuge(value)) {
    return String(value);
  }
  const hex = value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
  return work.pool.evaluateDigits(hex, 10, work.job);
}
