import type { Part } from './boundary/part.js';
import type { Request, RingChoice } from './boundary/request.js';
import { integers } from './parts.js';
import { isWord, widened } from './small.js';
import type { Int } from './types.js';

/** Begins a call of one method over one ring. */
export interface RingCalls {
  readonly ring: RingChoice;
  /** `poly.rational`, say: how error messages name the methods. */
  readonly owner: string;
  /** A request on behalf of the method, with the ring already written. It may go to another part. */
  begin(method: string, part?: Part): Request;
}

/** `family` is `poly`, `matrix`, `explain.poly` or `explain.matrix`. */
export function ringCalls(part: Part, family: string, ring: RingChoice): RingCalls {
  const owner = ring === 'integers' ? family : `${family}.${ring === 'rationals' ? 'rational' : 'mod(m)'}`;
  return {
    ring,
    owner,
    begin: (method: string, to: Part = part): Request => to.request(`${owner}.${method}`).ring(ring),
  };
}

const MOST_RINGS_KEPT = 64;
const LARGEST_KEPT: bigint = 1n << 8192n;
const LONGEST_TEXT_KEPT = 200;

/**
 * Makes `family.mod`. A bad modulus is refused there, and not at its first use. The methods for the latest
 * moduli are kept, since making them costs more than a small product.
 */
export function modularRings<Ring extends object>(
  part: Part,
  family: string,
  methodsOf: (calls: RingCalls) => Ring,
): (m: Int) => Ring {
  const kept = new Map<Int, Ring>();
  return (m) => {
    let methods = kept.get(m);
    if (methods === undefined) {
      const word = widened(m);
      const isPlain = isWord(word) && word > 0n;
      const modulus = isPlain ? word : integers.request(`${family}.mod`).int(m, 'm').send<bigint>('modulus');
      methods = methodsOf(ringCalls(part, family, modulus));
      if (kept.size === MOST_RINGS_KEPT) kept.clear();
      const isKey = typeof m === 'string' ? m.length <= LONGEST_TEXT_KEPT : typeof m !== 'object';
      if (isKey && modulus <= LARGEST_KEPT) kept.set(m, methods);
    }
    return { ...methods };
  };
}
