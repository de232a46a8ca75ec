import { sequences } from '../parts.js';
import type { Int } from '../types.js';

export interface AdditionChain {
  /** Ascends from 1 to `n`. Each term is the one before it plus an earlier one, or plus itself. */
  chain: bigint[];
  /** Whether no shorter chain exists. `false` means unknown. */
  optimal: boolean;
}

/**
 * The exponents through which `x^n` is reached in few multiplications: the fewest possible up to `n = 12508`,
 * and never more than the binary method's beyond.
 *
 * @example
 * ```js
 * import { additionChain } from 'seminum';
 *
 * additionChain(15); // => { chain: [1n, 2n, 4n, 5n, 10n, 15n], optimal: true }
 * ```
 */
export function additionChain(n: Int): AdditionChain {
  return sequences.request('additionChain').int(n, 'n').send();
}
