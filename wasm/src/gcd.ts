import { channel } from './boundary/channel.js';
import { request } from './boundary/request.js';
import type { Int } from './types.js';

/** `a x + b y = g`. */
export interface Bezout {
  g: bigint;
  x: bigint;
  y: bigint;
}

export type BezoutReply = [g: bigint, x: bigint, y: bigint];

export function toBezout([g, x, y]: BezoutReply): Bezout {
  return { g, x, y };
}

function isWord(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asUintN(64, value) === value;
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
  const a = values[0];
  const b = values[1];
  if (values.length === 2 && isWord(a) && isWord(b))
    return BigInt.asUintN(64, channel().exports.seminum_gcd_words(a, b));
  return request('gcd').ints(values, 'values').send();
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
  return request('lcm').ints(values, 'values').send();
}

/**
 * The gcd with the small cofactors that Euclid's algorithm gives.
 *
 * @example
 * ```js
 * import { xgcd } from 'seminum';
 *
 * xgcd(91, 35); // => { g: 7n, x: 2n, y: -5n }
 * ```
 */
export function xgcd(a: Int, b: Int): Bezout {
  return toBezout(request('xgcd').int(a, 'a').int(b, 'b').send());
}
