// The writer's half of the format that wasm/unpacker/unpack.cpp describes and reads.
import { MIN_LENGTH } from './matches.mjs';

export const MAX_CODE_BITS = 12;
export const FIRST_LENGTH_SYMBOL = 256;
export const SYMBOLS = FIRST_LENGTH_SYMBOL + 28;
export const DISTANCE_TABLES = 4;

/** @param {number} length */
export const distanceTable = (length) => Math.min(length - MIN_LENGTH, DISTANCE_TABLES - 1);

/**
 * How many low bits of a number are written as they are, after its bucket.
 * @param {number} value
 */
export const extraBits = (value) => Math.max(0, 29 - Math.clz32(value));

/** @param {number} value */
export const bucket = (value) => 4 * extraBits(value) + (value >> extraBits(value));

/**
 * @callback Emit
 * @param {number} table
 * @param {number} symbol
 * @param {number} value a number whose `extraBits` follow the symbol
 * @returns {void}
 */

/**
 * Spells out a parse.
 * @param {Uint8Array} bytes
 * @param {{length: number, distance: number}[]} tokens a length of 1 is a literal
 * @param {number[]} tableAfter the table that follows each byte
 * @param {Emit} emit
 */
export function spell(bytes, tokens, tableAfter, emit) {
  let position = 0;
  let lastDistance = 0;
  for (const { length, distance } of tokens) {
    const table = tableAfter[bytes[position - 1] ?? 0];
    if (length === 1) emit(table, bytes[position], 0);
    else {
      emit(table, FIRST_LENGTH_SYMBOL + bucket(length - MIN_LENGTH), length - MIN_LENGTH);
      const value = distance === lastDistance ? 0 : distance;
      emit(distanceTable(length), bucket(value), value);
      lastDistance = distance;
    }
    position += length;
  }
}
