import { residues } from '../parts.js';
import type { Int } from '../types.js';

/**
 * The Jacobi symbol of `a` over an odd positive `n`: -1, 0 or 1.
 *
 * @example
 * ```js
 * import { jacobi } from 'seminum';
 *
 * jacobi(1001, 9907); // => -1
 * ```
 */
export function jacobi(a: Int, n: Int): number {
  return residues.request('jacobi').int(a, 'a').int(n, 'n').send();
}

/**
 * The least positive `k` with `a^k = 1` modulo `m`. Throws `NOT_INVERTIBLE` when they share a factor.
 *
 * @example
 * ```js
 * import { order } from 'seminum';
 *
 * order(10, 7); // => 6n
 * ```
 */
export function order(a: Int, m: Int): bigint {
  return residues.request('order').int(a, 'a').int(m, 'm').send();
}

/**
 * The least residue whose powers are all the units modulo `m`, or `null` if there is none.
 *
 * @example
 * ```js
 * import { primitiveRoot } from 'seminum';
 *
 * primitiveRoot(998244353); // => 3n
 * primitiveRoot(8); // => null
 * ```
 */
export function primitiveRoot(m: Int): bigint | null {
  return residues.request('primitiveRoot').int(m, 'm').send();
}

/**
 * Every square root of `a` modulo `m`, ascending, for any modulus that can be factored.
 *
 * @example
 * ```js
 * import { sqrtMod } from 'seminum';
 *
 * sqrtMod(-1, 13); // => [5n, 8n]
 * sqrtMod(-1, 7); // => []
 * ```
 */
export function sqrtMod(a: Int, m: Int): bigint[] {
  return residues.request('sqrtMod').int(a, 'a').int(m, 'm').send();
}
