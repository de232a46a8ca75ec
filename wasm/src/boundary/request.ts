import { enter, enterReporting, findOperation, type ProgressCallback } from './call.js';
import type { Channel } from './channel.js';
import { indexOfChoice, isList, readOptions, refuse, refuseType, typedArrayKind } from './checks.js';
import { type Failure, failureToError } from './failure.js';
import type { Fractions } from './fractions.js';
import { Reader } from './reader.js';
import { cellsFor, MOST_ENTRIES, MOST_TERMS, Tag } from './wire.js';
import { Writer } from './writer.js';

/** The integers, the rationals, or the residues of a modulus. */
export type RingChoice = 'integers' | 'rationals' | bigint;

/** The name of an argument, or of an item in it. Built only when there is an error to report. */
function nameOf(argument: string, index: number): string {
  return index < 0 ? argument : `${argument}[${index}]`;
}

/**
 * One call into wasm. Each method checks one argument's type and writes it; `send` runs the operation. Nothing may
 * call the library between `request` and `send`, since all calls share one buffer.
 */
export class Request extends Writer {
  /** The name and the value of each argument, in turn. */
  private readonly written: unknown[] = [];
  private readonly fractions: Fractions;
  private keepsDoubles: boolean = false;

  constructor(caller: string, channel: Channel, fractions: Fractions) {
    super(caller, channel);
    this.fractions = fractions;
  }

  int(value: unknown, name: string): this {
    this.written.push(name, value);
    this.putExact(value, false, name, -1);
    return this;
  }

  rat(value: unknown, name: string): this {
    this.written.push(name, value);
    this.putExact(value, true, name, -1);
    return this;
  }

  /** An Int, or null for `undefined`. */
  optionalInt(value: unknown, name: string): this {
    return value === undefined ? this.nothing(name) : this.int(value, name);
  }

  nothing(name: string): this {
    this.written.push(name, null);
    this.put(Tag.null, 0);
    return this;
  }

  ints(values: unknown, name: string): this {
    this.written.push(name, values);
    this.putExactList(values, false, name);
    return this;
  }

  rats(values: unknown, name: string): this {
    this.written.push(name, values);
    this.putExactList(values, true, name);
    return this;
  }

  /** A list of coefficients, or text. */
  poly(value: unknown, name: string): this {
    this.written.push(name, value);
    this.putPoly(value, name);
    return this;
  }

  /** A list of polynomials or of rows: each item is a list of Rats or, if `textToo`, text. */
  lists(values: unknown, name: string, textToo: boolean = false): this {
    this.written.push(name, values);
    const list = this.checkList(values, name, 'an array of arrays');
    const { length } = list;
    this.put(Tag.list, length);
    let items = 0;
    for (let index = 0; index < length; index++) {
      const item = list[index];
      items += isList(item) ? item.length : 0;
      if (items > MOST_TERMS)
        refuse(this.caller, name, `has more than the limit of ${MOST_TERMS} entries`, 'LIMIT_EXCEEDED');
    }
    for (let index = 0; index < length; index++) {
      if (textToo) this.putPoly(list[index], nameOf(name, index));
      else this.putExactList(list[index], true, nameOf(name, index));
    }
    return this;
  }

  /** A list of rows, or text. */
  matrix(value: unknown, name: string): this {
    if (typeof value === 'string') return this.text(value, name);
    if (!Array.isArray(value)) refuseType(this.caller, name, 'an array of rows or text', value);
    const columns = isList(value[0]) ? value[0].length : 0;
    if (value.length * columns > MOST_ENTRIES) {
      const cause = `is ${value.length} x ${columns}, which is more than the limit of ${MOST_ENTRIES} entries`;
      refuse(this.caller, name, cause, 'LIMIT_EXCEEDED');
    }
    return this.lists(value, name);
  }

  /** A list of Rats, or text. */
  vector(value: unknown, name: string): this {
    return typeof value === 'string' ? this.text(value, name) : this.rats(value, name);
  }

  /** A list of Rats and text, in which a `number` stays the double that it is. Errors name no item. */
  cells(values: readonly unknown[], name: string): this {
    this.written.push(name, null);
    this.put(Tag.list, values.length);
    for (const value of values) {
      if (typeof value === 'number') this.putDouble(value);
      else this.putExact(value, true, name, -1);
    }
    return this;
  }

  /** From here on a `number` among Rats is the double that it is, however large. Read it with `take_double`. */
  inDoubles(): this {
    this.keepsDoubles = true;
    return this;
  }

  ring(ring: RingChoice): this {
    this.written.push('ring', null);
    if (typeof ring === 'bigint') this.putBigInt(ring);
    else this.putName(ring);
    return this;
  }

  text(value: unknown, name: string): this {
    if (typeof value !== 'string') refuseType(this.caller, name, 'text', value);
    this.written.push(name, value);
    this.putText(Tag.text, value, value.length);
    return this;
  }

  /** A finite double. */
  number(value: unknown, name: string): this {
    if (typeof value !== 'number' || !Number.isFinite(value))
      refuseType(this.caller, name, 'a finite number', value);
    this.written.push(name, value);
    this.putDouble(value);
    return this;
  }

  /** Read as a `bool`. */
  flag(value: boolean, name: string): this {
    return this.int(value ? 1 : 0, name);
  }

  /** One of these names, by default the first. Read as the enumerator of that name. */
  choice(value: unknown, name: string, choices: readonly string[]): this {
    this.written.push(name, null);
    this.putName(choices[indexOfChoice(this.caller, name, value, choices)]);
    return this;
  }

  /** The same for options that hold nothing but `algorithm`. */
  algorithm(options: { readonly algorithm?: unknown } | undefined, names: readonly string[]): this {
    const given =
      options === undefined ? undefined : readOptions(this.caller, options, ['algorithm']).algorithm;
    return this.choice(given, 'algorithm', names);
  }

  bytes(value: Uint8Array, name: string): this {
    this.written.push(name, value);
    const cell = this.put(Tag.bytes, value.length, cellsFor(value.length));
    this.channel.bytes.set(value, 8 * cell);
    return this;
  }

  words(value: unknown, name: string): this {
    if (typedArrayKind(value) !== 'Uint32Array') refuseType(this.caller, name, 'a Uint32Array', value);
    const { length } = this.checkList(value, name, 'a Uint32Array');
    this.written.push(name, value);
    const cell = this.put(Tag.words, length, cellsFor(4 * length));
    if (length > 0) this.channel.words.set(value as Uint32Array, 2 * cell);
    return this;
  }

  wideWords(value: unknown, name: string): this {
    if (typedArrayKind(value) !== 'BigUint64Array') refuseType(this.caller, name, 'a BigUint64Array', value);
    const { length } = this.checkList(value, name, 'a BigUint64Array');
    this.written.push(name, value);
    const cell = this.put(Tag.wideWords, length, length);
    if (length > 0) this.channel.longs.set(value as BigUint64Array, cell);
    return this;
  }

  /** A list of finite doubles. */
  doubles(values: unknown, name: string): this {
    const list = this.checkList(values, name, 'an array of numbers');
    const { length } = list;
    this.written.push(name, values);
    const cell = this.put(Tag.doubles, length, length);
    const { doubles } = this.channel;
    for (let index = 0; index < length; index++) {
      const value = list[index];
      if (!Number.isFinite(value)) refuseType(this.caller, nameOf(name, index), 'a finite number', value);
      doubles[cell + index] = value as number;
    }
    return this;
  }

  /** The same for a binding that refuses NaN and infinities itself, so that a Float64Array can be copied whole. */
  samples(values: unknown, name: string): this {
    if (!(values instanceof Float64Array)) return this.doubles(values, name);
    const { length } = this.checkList(values, name, 'an array of numbers');
    this.written.push(name, values);
    const cell = this.put(Tag.doubles, length, length);
    if (length > 0) this.channel.doubles.set(values, cell);
    return this;
  }

  /** Runs the operation, by default the one named like the caller, and returns its reply or throws its error. */
  send<Reply>(name: string = this.caller, onProgress?: ProgressCallback): Reply {
    try {
      return this.run(name, onProgress).value() as Reply;
    } finally {
      this.channel.release();
    }
  }

  /** The same for a reply that is a record of arrays of doubles, which are copied into these. */
  sendInto(name: string, targets: readonly Float64Array[]): void {
    try {
      this.run(name, undefined).fill(targets);
    } finally {
      this.channel.release();
    }
  }

  private run(name: string, onProgress: ProgressCallback | undefined): Reader {
    const { channel, caller, written } = this;
    // This also notices if another message has overwritten this one.
    this.put(Tag.end, 0);
    const operation = channel.operations.get(name) ?? findOperation(channel, name, written);
    const reader = this.readerAt(
      onProgress === undefined
        ? enter(channel, caller, operation)
        : enterReporting(channel, caller, operation, this.readerAt.bind(this), onProgress),
    );
    if (reader.skipFailureMark()) throw failureToError(caller, reader.value() as Failure, written);
    return reader;
  }

  private readerAt(address: number): Reader {
    this.channel.moveTo(address);
    return new Reader(this.channel, this.caller, this.fractions);
  }

  private checkList(values: unknown, name: string, expected: string): ArrayLike<unknown> {
    if (!isList(values)) refuseType(this.caller, name, expected, values);
    if (values.length > MOST_TERMS) {
      refuse(
        this.caller,
        name,
        `has ${values.length} items, more than the limit of ${MOST_TERMS}`,
        'LIMIT_EXCEEDED',
      );
    }
    return values;
  }

  private putPoly(value: unknown, name: string): void {
    if (typeof value === 'string') this.putText(Tag.text, value, value.length);
    else this.putExactList(value, true, name, 'an array of coefficients or text');
  }

  private putExactList(
    values: unknown,
    fractions: boolean,
    name: string,
    expected: string = 'an array',
  ): void {
    const list = this.checkList(values, name, expected);
    const { length } = list;
    this.put(Tag.list, length);
    for (let index = this.putWordItems(list, length); index < length; index++)
      this.putExact(list[index], fractions, name, index);
  }

  private putExact(value: unknown, fractions: boolean, name: string, index: number): void {
    if (typeof value === 'bigint') this.putBigInt(value);
    else if (Number.isSafeInteger(value)) this.putSafeInteger(value as number);
    else if (typeof value === 'string') this.putText(Tag.text, value, value.length);
    else if (this.keepsDoubles && Number.isFinite(value)) this.putDouble(value as number);
    else this.putFraction(value, fractions, nameOf(name, index));
  }

  private putFraction(value: unknown, allowed: boolean, name: string): void {
    if (this.fractions.is(value)) {
      this.put(Tag.rational, 0);
      this.putBigInt(value.numerator);
      this.putBigInt(value.denominator);
    } else if (Number.isInteger(value)) {
      refuse(
        this.caller,
        name,
        `is ${value}, a number past 2^53 whose digits may already be lost; pass a bigint or text`,
      );
    } else if (allowed && Number.isFinite(value)) {
      const decimal = String(value);
      this.putText(Tag.text, decimal, decimal.length);
    } else {
      const expected = allowed
        ? 'a bigint, a finite number, a Rational or text'
        : 'an integer (a bigint, a whole number or text)';
      refuseType(this.caller, name, expected, value);
    }
  }
}
