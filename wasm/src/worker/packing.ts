// Structured cloning forgets classes and refuses functions. Packing stands a tagged object in for each.
import { SeminumError } from '../boundary/error.js';
import { fromLowestTerms, Rational } from '../rational.js';

const TAG = '$seminum';
const MAX_DEPTH = 256;

type StandIn =
  | { [TAG]: 'rational'; numerator: bigint; denominator: bigint }
  | { [TAG]: 'error'; code: SeminumError['code']; message: string; details: unknown }
  | { [TAG]: 'function' | 'symbol' };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/**
 * Copies arrays and records, passing every other value, and anything `replace` changes, through `replace`.
 * Shared and cyclic parts stay shared and cyclic.
 */
function copyWith(root: unknown, replace: (value: unknown) => unknown): unknown {
  const copies = new Map<unknown, unknown>();
  function copy(value: unknown, depth: number): unknown {
    const type = typeof value;
    if (type !== 'object' && type !== 'function' && type !== 'symbol') return value;
    if (copies.has(value)) return copies.get(value);
    if (depth > MAX_DEPTH) throw new SeminumError('INVALID_INPUT', 'pool: an argument is nested too deeply');
    const replaced = replace(value);
    if (replaced !== value) return replaced;
    if (Array.isArray(value)) {
      const items: unknown[] = [];
      copies.set(value, items);
      // Every function refuses an array with a hole, so a sparse array need not be walked past its first.
      for (let index = 0; index in value; index++) items.push(copy(value[index], depth + 1));
      items.length = value.length;
      return items;
    }
    if (!isRecord(value)) return value;
    const fields: Record<string, unknown> = {};
    copies.set(value, fields);
    for (const [key, field] of Object.entries(value)) fields[key] = copy(field, depth + 1);
    return fields;
  }
  return copy(root, 0);
}

export interface Packed {
  readonly value: unknown;
  /** Buffers that only `value` refers to, which can be moved instead of copied again. */
  readonly transfer: ArrayBuffer[];
}

/** A snapshot that can be posted: later changes to `root` do not reach it. */
export function pack(root: unknown): Packed {
  const transfer: ArrayBuffer[] = [];
  const value = copyWith(root, (item): unknown => {
    if (Rational.is(item)) {
      return { [TAG]: 'rational', numerator: item.numerator, denominator: item.denominator };
    }
    if (item instanceof SeminumError) {
      const details = pack({ ...item }).value;
      return { [TAG]: 'error', code: item.code, message: item.message, details };
    }
    if (ArrayBuffer.isView(item) && 'length' in item) {
      // Node's Buffer overrides `slice` to share memory; this one always copies.
      const copy = Uint8Array.prototype.slice.call(item);
      transfer.push(copy.buffer);
      return copy;
    }
    // The worker gets a value of the same type, and so refuses it in the usual words.
    return typeof item === 'object' ? item : { [TAG]: typeof item };
  });
  return { value, transfer };
}

export function unpack(root: unknown): unknown {
  return copyWith(root, (item) => (isRecord(item) && TAG in item ? restore(item as StandIn) : item));
}

function restore(standIn: StandIn): unknown {
  switch (standIn[TAG]) {
    case 'rational':
      return fromLowestTerms(standIn.numerator, standIn.denominator);
    case 'error':
      return new SeminumError(standIn.code, standIn.message, unpack(standIn.details) as object);
    case 'function':
      return () => {};
    case 'symbol':
      return Symbol();
  }
}

/** A deep copy, for arguments that are used after the call has returned its promise. */
export function snapshot<Value>(value: Value): Value {
  return unpack(pack(value).value) as Value;
}
