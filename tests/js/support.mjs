import assert from 'node:assert/strict';
import { SeminumError } from 'seminum';

export { seeded } from '../bench/random.mjs';

/** Asserts that the action throws a SeminumError with this code and a message that matches, and returns it. */
export function fails(action, code, message = /./) {
  let caught;
  assert.throws(action, (error) => {
    caught = error;
    return error instanceof SeminumError;
  });
  assert.equal(caught.code, code, caught.message);
  assert.match(caught.message, message);
  return caught;
}

export const abs = (value) => (value < 0n ? -value : value);
export const residue = (value, modulus) => ((value % modulus) + modulus) % modulus;

/** A repeatable source of small numbers: each call gives one from `-bound` to `bound`. */
export function seededIntegers(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return (state % (2 * bound + 1)) - bound;
  };
}
