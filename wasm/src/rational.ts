import { SeminumError } from './boundary/error.js';
import type { Fraction, Fractions } from './boundary/fractions.js';
import { Part } from './boundary/part.js';
import { difference, order, product, quotient, sum } from './henrici.js';
import type { Int } from './int.js';
import type { IntegerWords } from './integers/words.js';
import { bigintOf, isSafe, widened } from './small.js';

/** A fraction: an {@link Int}, a `Rational`, text such as `'3/4'`, or a `number` read as the decimal it prints as. */
export type Rat = Int | Rational;

/** Known only here, so that no `Rational` exists that is not in lowest terms. */
const PERMIT: symbol = /* @__PURE__ */ Symbol();

const MOST_BITS_PRINTED_BY_ENGINE = 65_536;

/** An immutable fraction in lowest terms with a positive denominator. Make one with {@link rational}. */
export class Rational {
  declare readonly numerator: bigint;
  declare readonly denominator: bigint;
  /** The parts again, as safe integers, on which most arithmetic is done. Both are NaN if either is larger. */
  readonly #top: number;
  readonly #bottom: number;

  private constructor(numerator: bigint, denominator: bigint, permit: symbol, top: number, bottom: number) {
    if (permit !== PERMIT)
      throw new SeminumError('INVALID_INPUT', 'Rational: make one with rational(x, denominator)');
    this.numerator = numerator;
    this.denominator = denominator;
    this.#top = top;
    this.#bottom = bottom;
    Object.freeze(this);
  }

  /** Whether a value is a `Rational`. */
  static is(value: unknown): value is Rational {
    return typeof value === 'object' && value !== null && #top in value;
  }

  add(other: Rat): Rational {
    return this.#quickSum(other, 1) ?? byOperators(sum, this, other) ?? this.#combine('Rational.add', other);
  }

  sub(other: Rat): Rational {
    return (
      this.#quickSum(other, -1) ??
      byOperators(difference, this, other) ??
      this.#combine('Rational.sub', other)
    );
  }

  mul(other: Rat): Rational {
    const quick = reduced(this.#top * Rational.#topOf(other), this.#bottom * Rational.#bottomOf(other));
    return quick ?? byOperators(product, this, other) ?? this.#combine('Rational.mul', other);
  }

  div(other: Rat): Rational {
    const quick = reduced(this.#top * Rational.#bottomOf(other), this.#bottom * Rational.#topOf(other));
    return quick ?? byOperators(quotient, this, other) ?? this.#combine('Rational.div', other);
  }

  /** What is left in `[0, abs(other))` when a multiple of the other is taken away. */
  mod(other: Rat): Rational {
    const dividend = this.#top * Rational.#bottomOf(other);
    const step = Math.abs(Rational.#topOf(other) * this.#bottom);
    const rest = isSafe(dividend) && isSafe(step) ? dividend % step : Number.NaN;
    const quick = reduced(rest < 0 ? rest + step : rest, this.#bottom * Rational.#bottomOf(other));
    return quick ?? this.#combine('Rational.mod', other);
  }

  neg(): Rational {
    return fromLowestTerms(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.neg() : this;
  }

  inverse(): Rational {
    if (this.numerator === 0n)
      throw new SeminumError('DIVISION_BY_ZERO', 'Rational.inverse: 0 has no inverse');
    return this.numerator < 0n
      ? fromLowestTerms(-this.denominator, -this.numerator)
      : fromLowestTerms(this.denominator, this.numerator);
  }

  sign(): -1 | 0 | 1 {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  /** A negative exponent inverts. */
  pow(e: Int): Rational {
    return integers.request('Rational.pow').rat(this, 'this').int(e, 'e').send();
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than the other. */
  compare(other: Rat): -1 | 0 | 1 {
    return this.#compare('Rational.compare', other);
  }

  equals(other: Rat): boolean {
    if (Rational.is(other) && Number.isNaN(this.#top))
      return this.numerator === other.numerator && this.denominator === other.denominator;
    return this.#compare('Rational.equals', other) === 0;
  }

  floor(): bigint {
    if (Number.isNaN(this.#top)) return integers.request('Rational.floor').rat(this, 'this').send();
    const rest = this.#top % this.#bottom;
    return bigintOf((this.#top - rest) / this.#bottom - (rest < 0 ? 1 : 0));
  }

  ceil(): bigint {
    return this.denominator === 1n ? this.numerator : this.floor() + 1n;
  }

  trunc(): bigint {
    return this.numerator < 0n ? this.ceil() : this.floor();
  }

  /** The nearest integer, with halves away from zero. */
  round(): bigint {
    return this.add(fromLowestTerms(this.numerator < 0n ? -1n : 1n, 2n)).trunc();
  }

  /** The nearest `number`. */
  toNumber(): number {
    if (Number.isNaN(this.#top)) return integers.request('Rational.toNumber').rat(this, 'this').send();
    return this.#top / this.#bottom;
  }

  /** Exactly `places` digits after the point, rounded to nearest with halves away from zero. */
  toDecimal(places: Int): string {
    return integers.request('Rational.toDecimal').rat(this, 'this').int(places, 'places').send();
  }

  /** The exact decimal, with its shortest period in brackets: `'0.1(6)'`, `'2.5'`. `rational` reads it back. */
  toRepeating(): string {
    return integers.request('Rational.toRepeating').rat(this, 'this').send();
  }

  /** `'-\\frac{1}{6}'`, or `'3'` for an integer. */
  toLatex(): string {
    return this.toString().replace(/^(-?)(\d+)\/(\d+)/, '$1\\frac{$2}{$3}');
  }

  /** `'3/4'`, or `'3'` for an integer. */
  toString(): string {
    const top = decimalOf(this.numerator);
    return this.denominator === 1n ? top : `${top}/${decimalOf(this.denominator)}`;
  }

  /** The text of `toString`, which `rational` reads back. */
  toJSON(): string {
    return this.toString();
  }

  /** `a < b` and `Number(a)` go by `toNumber`, while `'' + a` and templates give the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.toNumber() : this.toString();
  }

  /** NaN unless the value is a small fraction or a safe integer. */
  static #topOf(value: unknown): number {
    if (Rational.is(value)) return value.#top;
    return safeOrNaN(value);
  }

  static #bottomOf(value: unknown): number {
    return Rational.is(value) ? value.#bottom : 1;
  }

  #combine<Result>(caller: string, other: Rat, operation: string = caller): Result {
    return integers.request(caller).rat(this, 'this').rat(other, 'other').send(operation);
  }

  #compare(caller: string, other: Rat): -1 | 0 | 1 {
    const left = this.#top * Rational.#bottomOf(other);
    const right = Rational.#topOf(other) * this.#bottom;
    if (isSafe(left) && isSafe(right)) return left < right ? -1 : left > right ? 1 : 0;
    const parts = partsOf(other);
    return (parts && order(this, parts)) ?? this.#combine(caller, other, 'Rational.compare');
  }

  /** Nothing unless both are small. */
  #quickSum(other: Rat, sign: 1 | -1): Rational | undefined {
    const top = sign * Rational.#topOf(other);
    const bottom = Rational.#bottomOf(other);
    const left = this.#top * bottom;
    const right = top * this.#bottom;
    return isSafe(left) && isSafe(right) ? reduced(left + right, this.#bottom * bottom) : undefined;
  }
}

const Permitted = Rational as unknown as new (...parts: unknown[]) => Rational;

/** Firefox and JavaScriptCore print a `bigint` in quadratic time, and V8 a long one slower than the wasm does. */
function decimalOf(value: bigint): string {
  if (BigInt.asIntN(MOST_BITS_PRINTED_BY_ENGINE, value) === value) return `${value}`;
  return integers.request('Rational.toString').rat(value, 'this').int(0, 'places').send('Rational.toDecimal');
}

function safeOrNaN(value: unknown): number {
  const number = typeof value === 'bigint' ? Number(value) : value;
  return isSafe(number) ? number : Number.NaN;
}

/** For values that are already reduced. Not exported from the package. */
export function fromLowestTerms(numerator: bigint, denominator: bigint): Rational {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (isSafe(top) && isSafe(bottom)) return new Permitted(numerator, denominator, PERMIT, top, bottom);
  return new Permitted(numerator, denominator, PERMIT, Number.NaN, Number.NaN);
}

/** Not exported from the package. */
export function gcdOfSafe(first: number, second: number): number {
  const a = Math.abs(first);
  const b = Math.abs(second);
  if (a < 0x8000_0000 && b < 0x8000_0000) return integers.words.gcdOfHalves(a | 0, b | 0);
  return Number(integers.words.gcdOfWords(bigintOf(a), bigintOf(b)));
}

/** Nothing if a part is not a safe integer, as when a product has been rounded, or if the second is zero. */
function reduced(dividend: number, divisor: number): Rational | undefined {
  if (!isSafe(dividend) || !isSafe(divisor) || divisor === 0) return undefined;
  const common = divisor === 1 ? 1 : gcdOfSafe(dividend, divisor) * (divisor < 0 ? -1 : 1);
  // Adding zero turns -0 into 0.
  const top = dividend / common + 0;
  const bottom = divisor / common;
  return new Permitted(bigintOf(top), bigintOf(bottom), PERMIT, top, bottom);
}

/** Nothing for a value that must be read or refused. */
function partsOf(value: unknown): Fraction | undefined {
  if (Rational.is(value)) return value;
  const numerator = widened(value);
  return typeof numerator === 'bigint' ? { numerator, denominator: 1n } : undefined;
}

function byOperators(operation: typeof sum, first: Rat, second: Rat): Rational | undefined {
  const a = partsOf(first);
  const b = partsOf(second);
  const result = a && b && operation(integers.words, a, b);
  return result && fromLowestTerms(result.numerator, result.denominator);
}

export const FRACTIONS: Fractions = { is: (value) => Rational.is(value), fromLowestTerms };

export const integers: Part<IntegerWords> = /* @__PURE__ */ new Part('integers', FRACTIONS);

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
  return (
    reduced(safeOrNaN(x), safeOrNaN(denominator)) ??
    byOperators(quotient, x, denominator) ??
    integers.request('rational').rat(x, 'x').rat(denominator, 'denominator').send()
  );
}
