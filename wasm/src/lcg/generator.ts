import { refuseType, typedArrayKind } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import { generators } from '../parts.js';
import type { Int } from '../types.js';
import type { LcgParameters, LcgWindow } from './presets.js';

/** After `tail` steps the states repeat every `period` steps; both are the least such. */
export interface LcgPeriod {
  tail: bigint;
  period: bigint;
}

export interface PeriodCondition {
  statement: string;
  holds: boolean;
  /** The facts that decide it. */
  detail: string;
}

export interface PeriodVerdict {
  hasFullPeriod: boolean;
  reason: string;
  /** The period is full when all of them hold. */
  conditions: PeriodCondition[];
}

/** `next` fetches up to this many word-size states at once, since a call costs more than a state. */
const MOST_STATES_AHEAD: number = 256;

/** @internal */
export type GeneratorFields = LcgParameters & LcgWindow & { readonly state: bigint };

/**
 * A linear congruential generator. It steps first and then gives its whole state or, as an output, a window of it.
 * Iterating never ends.
 */
export class LcgGenerator implements LcgParameters, LcgWindow, Iterable<bigint> {
  readonly multiplier: bigint;
  readonly increment: bigint;
  readonly modulus: bigint;
  readonly #shift: number;
  readonly #bits: number;
  #state: bigint;
  /** States after the present one, the nearest last. */
  #ahead: bigint[] = [];
  #batch: number = 1;

  /** @internal */
  constructor({ multiplier, increment, modulus, state, shift, bits }: GeneratorFields) {
    this.multiplier = multiplier;
    this.increment = increment;
    this.modulus = modulus;
    this.#shift = shift;
    this.#bits = bits;
    this.#state = state;
    Object.freeze(this);
  }

  /** The lowest bit of the state that is in an output. */
  get shift(): number {
    return this.#shift;
  }

  /** The bits of an output. */
  get bits(): number {
    return this.#bits;
  }

  /** The value last given, or the seed. Assigning to it seeds the generator again. */
  get state(): bigint {
    return this.#state;
  }

  set state(seed: Int) {
    this.#moveTo(this.#withParameters('state').int(seed, 'state').send<bigint>());
  }

  /** The next state. */
  next(): bigint {
    if (this.#ahead.length === 0) {
      this.#ahead = this.#begin('next').int(this.#batch, 'n').send<bigint[]>('lcg.take').reverse();
      if (this.#batch < MOST_STATES_AHEAD && this.modulus <= 2n ** 64n) this.#batch *= 4;
    }
    this.#state = this.#ahead.pop() as bigint;
    return this.#state;
  }

  /** The next `n` states. */
  take(n: Int): bigint[] {
    return this.#take('take', n);
  }

  /**
   * Steps, and gives `bits` bits of the state from bit `shift` up.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg('msvc', 1).nextOutput(); // => 41n
   * ```
   */
  nextOutput(): bigint {
    return this.#outputOf(this.next());
  }

  /** The next `n` outputs. */
  takeOutputs(n: Int): bigint[] {
    return this.#take('takeOutputs', n).map((state) => this.#outputOf(state));
  }

  /**
   * Overwrites the array with the next states, and returns it: the fastest way to many. A `Uint32Array` takes a
   * modulus up to 2^32, a `BigUint64Array` one up to 2^64.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * [...lcg('minstd_rand0').fill(new Uint32Array(3))]; // => [16807, 282475249, 1622650073]
   * ```
   */
  fill<Target extends Uint32Array | BigUint64Array>(array: Target): Target {
    const kind = typedArrayKind(array);
    if (kind !== 'Uint32Array' && kind !== 'BigUint64Array')
      refuseType('lcg.fill', 'array', 'a Uint32Array or a BigUint64Array', array);
    const View = kind === 'Uint32Array' ? Uint32Array : BigUint64Array;
    const { engine } = generators.channel;
    const copyBlock = ({ address, length, offset }: Record<string, number>): void => {
      if (length > 0) array.set(new View(engine.memory.buffer, address, length) as never, offset);
    };
    const call = this.#begin('fill').int(array.length, 'array');
    this.#moveTo(call.flag(kind === 'BigUint64Array', 'isWide').send('lcg.fill', copyBlock));
    return array;
  }

  /**
   * Jumps `n` steps in O(log n) products, and returns the generator. A negative `n` goes back, which needs a
   * multiplier coprime to the modulus.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg('minstd_rand0').skip(9999).next(); // => 1043618065n
   * ```
   */
  skip(n: Int): this {
    this.#moveTo(this.#begin('skip').int(n, 'n').send());
    return this;
  }

  /**
   * Every cycle of a small modulus, each from its least state, ordered by it. States that only lead into a cycle
   * are in none.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg({ multiplier: 2, modulus: 12 }).cycles(); // => [[0n], [4n, 8n]]
   * ```
   */
  cycles(): bigint[][] {
    return this.#begin('cycles').send();
  }

  /**
   * The tail and the period from the present state, by algebra and not by walking.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg({ multiplier: 2, modulus: 24 }).period(); // => { tail: 3n, period: 2n }
   * ```
   */
  period(): LcgPeriod {
    return this.#begin('period').send();
  }

  /** Whether the period is `m` from every seed or, for a prime `m` with no increment, `m - 1` from all but 0. */
  hasFullPeriod(): boolean {
    return this.#begin('hasFullPeriod').send<PeriodVerdict>('lcg.fullPeriodVerdict').hasFullPeriod;
  }

  /**
   * `hasFullPeriod` with its reason, and each condition in words.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * const { reason } = lcg({ multiplier: 5, modulus: 13 }).fullPeriodVerdict();
   * reason; // => 'the multiplier has order 4, less than m - 1 = 12'
   * ```
   */
  fullPeriodVerdict(): PeriodVerdict {
    return this.#begin('fullPeriodVerdict').send();
  }

  *[Symbol.iterator](): IterableIterator<bigint> {
    for (;;) yield this.next();
  }

  #take(method: string, n: Int): bigint[] {
    const states = this.#begin(method).int(n, 'n').send<bigint[]>('lcg.take');
    this.#moveTo(states.at(-1) ?? this.#state);
    return states;
  }

  #outputOf(state: bigint): bigint {
    return BigInt.asUintN(this.#bits, state >> BigInt(this.#shift));
  }

  #begin(method: string): Request {
    return this.#withParameters(method).int(this.#state, 'state');
  }

  #withParameters(method: string): Request {
    return generators
      .request(`lcg.${method}`)
      .int(this.multiplier, 'multiplier')
      .int(this.increment, 'increment')
      .int(this.modulus, 'modulus');
  }

  #moveTo(state: bigint): void {
    this.#state = state;
    this.#ahead = [];
    this.#batch = 1;
  }
}

/** @internal */
export function generatorOf(fields: GeneratorFields | null): LcgGenerator | null {
  return fields && new LcgGenerator(fields);
}
