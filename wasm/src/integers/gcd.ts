import { integers } from '../parts.js';
import { gcdOfSafe } from '../rational.js';
import { bigintOf, isHalfWord, isSafe, isSignedWord, isWord, SHARED, widened } from '../small.js';
import type { Int } from '../types.js';

/** Nothing unless both are words. */
function quickGcd(first: unknown, second: unknown): bigint | undefined {
  if (isHalfWord(first) && isHalfWord(second)) {
    const common = integers.words.gcdOfHalves(first, second);
    return common < SHARED.length ? SHARED[common] : bigintOf(common);
  }
  if (isSafe(first) && isSafe(second)) return bigintOf(gcdOfSafe(first, second));
  const a = widened(first);
  const b = widened(second);
  if (isWord(a) && isWord(b)) return BigInt.asUintN(64, integers.words.gcdOfUnsigned(a, b));
  return isSignedWord(a) && isSignedWord(b) ? BigInt.asUintN(64, integers.words.gcdOfWords(a, b)) : undefined;
}

function quickLcm(a: unknown, b: unknown): bigint | undefined {
  if (isHalfWord(a) && isHalfWord(b) && a !== 0 && a * b <= Number.MAX_SAFE_INTEGER)
    return bigintOf((a * b) / integers.words.gcdOfHalves(a, b));
  const common = quickGcd(a, b);
  if (!common) return common;
  const multiple = (BigInt(a as Int) / common) * BigInt(b as Int);
  return multiple < 0n ? -multiple : multiple;
}

/**
 * The greatest common divisor, never negative. `gcd()` is 0.
 *
 * @example
 * ```js
 * import { gcd } from 'seminum';
 *
 * gcd(91, 35); // => 7n
 * gcd(12n, '18', -27); // => 3n
 * ```
 */
export function gcd(...values: Int[]): bigint {
  const quick = values.length === 2 ? quickGcd(values[0], values[1]) : undefined;
  if (quick !== undefined) return quick;
  return integers.request('gcd').ints(values, 'values').send();
}

/**
 * The least common multiple, never negative. `lcm()` is 1.
 *
 * @example
 * ```js
 * import { lcm } from 'seminum';
 *
 * lcm(4, 6, 10); // => 60n
 * ```
 */
export function lcm(...values: Int[]): bigint {
  const quick = values.length === 2 ? quickLcm(values[0], values[1]) : undefined;
  if (quick !== undefined) return quick;
  return integers.request('lcm').ints(values, 'values').send();
}
