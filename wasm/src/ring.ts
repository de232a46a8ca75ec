import { type Request, type RingChoice, request } from './boundary/request.js';
import type { Int } from './types.js';

/** Begins a call of one method over one ring. */
export interface RingCalls {
  readonly ring: RingChoice;
  /** `poly.rational`, say: how error messages name the methods. */
  readonly owner: string;
  /** A request on behalf of the method, with the ring already written. */
  begin(method: string): Request;
}

/** `family` is `poly`, `matrix`, `explain.poly` or `explain.matrix`. */
export function ringCalls(family: string, ring: RingChoice): RingCalls {
  const owner = ring === 'integers' ? family : `${family}.${ring === 'rationals' ? 'rational' : 'mod(m)'}`;
  return { ring, owner, begin: (method: string): Request => request(`${owner}.${method}`).ring(ring) };
}

/** For `family.mod(m)`. A bad modulus is refused here, and not at its first use. */
export function modularCalls(family: string, m: Int): RingCalls {
  return ringCalls(family, request(`${family}.mod`).int(m, 'm').send<bigint>('modulus'));
}
