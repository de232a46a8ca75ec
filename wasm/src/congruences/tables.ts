import { congruences } from '../parts.js';
import type { Int } from '../types.js';

/** The whole ring of residues modulo a small `m`. */
export interface ModularTables {
  /** Entry `[a][b]` is `a + b`. */
  addition: bigint[][];
  /** Entry `[a][b]` is `a b`. */
  multiplication: bigint[][];
  /** The residues that have an inverse, ascending. */
  units: bigint[];
  /** `inverses[i]` is the inverse of `units[i]`. */
  inverses: bigint[];
  isField: boolean;
}

/**
 * The addition and multiplication tables modulo `m`, from 1 to 1024, with the units and their inverses.
 *
 * @example
 * ```js
 * import { modularTables } from 'seminum';
 *
 * modularTables(10).units; // => [1n, 3n, 7n, 9n]
 * modularTables(10).multiplication[4][8]; // => 2n
 * ```
 */
export function modularTables(m: Int): ModularTables {
  return congruences.request('modularTables').int(m, 'm').send();
}
