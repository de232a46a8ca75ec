import { SeminumError } from './boundary/error.js';
import { request } from './boundary/request.js';
import type { Int, Rat } from './types.js';

const OPERATIONS = ['add', 'sub', 'mul', 'div'] as const;
/** Known only here, so that no `Rational` exists that is not in lowest terms. */
const PERMIT: symbol = Symbol();

function combine(
  caller: string,
  operation: (typeof OPERATIONS)[number],
  a: Rat,
  b: Rat,
  names: readonly [string, string] = ['this', 'other'],
): Rational {
  return request(caller)
    .choice(operation, 'operation', OPERATIONS)
    .rat(a, names[0])
    .rat(b, names[1])
    .send('Rational.combine');
}

/** An immutable fraction in lowest terms with a positive denominator. Make one with {@link rational}. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly #genuine = true;

  private constructor(numerator: bigint, denominator: bigint, permit: symbol) {
    if (permit !== PERMIT)
      throw new SeminumError('INVALID_INPUT', 'Rational: make one with rational(x, denominator)');
    this.numerator = numerator;
    this.denominator = denominator;
    Object.freeze(this);
  }

  /** Whether a value is a `Rational`. */
  static is(value: unknown): value is Rational {
    return typeof value === 'object' && value !== null && #genuine in value;
  }

  add(other: Rat): Rational {
    return combine('Rational.add', 'add', this, other);
  }

  sub(other: Rat): Rational {
    return combine('Rational.sub', 'sub', this, other);
  }

  mul(other: Rat): Rational {
    return combine('Rational.mul', 'mul', this, other);
  }

  div(other: Rat): Rational {
    return combine('Rational.div', 'div', this, other);
  }

  neg(): Rational {
    return fromLowestTerms(-this.numerator, this.denominator);
  }

  /** A negative exponent inverts. */
  pow(e: Int): Rational {
    return request('Rational.pow').rat(this, 'this').int(e, 'e').send();
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than the other. */
  compare(other: Rat): -1 | 0 | 1 {
    return request('Rational.compare').rat(this, 'this').rat(other, 'other').send();
  }

  equals(other: Rat): boolean {
    return request('Rational.equals').rat(this, 'this').rat(other, 'other').send('Rational.compare') === 0;
  }

  floor(): bigint {
    return request('Rational.floor').rat(this, 'this').send();
  }

  /** The nearest `number`. */
  toNumber(): number {
    return request('Rational.toNumber').rat(this, 'this').send();
  }

  /** Exactly `places` digits after the point, rounded to nearest with halves away from zero. */
  toDecimal(places: Int): string {
    return request('Rational.toDecimal').rat(this, 'this').int(places, 'places').send();
  }

  /** `'3/4'`, or `'3'` for an integer. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** The text of `toString`, which `rational` reads back. */
  toJSON(): string {
    return this.toString();
  }
}

/** For values that the core has already reduced. Not exported from the package. */
export function fromLowestTerms(numerator: bigint, denominator: bigint): Rational {
  const Permitted = Rational as unknown as new (...parts: unknown[]) => Rational;
  return new Permitted(numerator, denominator, PERMIT);
}

/**
 * The exact fraction `x / denominator`.
 *
 * @example
 * ```js
 * import { rational } from 'seminum';
 *
 * rational(6, -8).toString(); // => '-3/4'
 * rational(0.1).add('1/5').toString(); // => '3/10'
 * ```
 */
export function rational(x: Rat, denominator: Rat = 1): Rational {
  return combine('rational', 'div', x, denominator, ['x', 'denominator']);
}
