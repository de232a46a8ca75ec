import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gcd, matrix, poly, pow, rational, xgcd } from 'seminum';
import { times } from '../bench/random.mjs';
import { fails, seeded } from './support.mjs';

test('integers cross whole on both sides of every change of encoding', () => {
  for (const bits of [0, 31, 32, 53, 63, 64, 128, 256, 320, 384, 2496, 2560, 2 ** 16, 2 ** 20, 2 ** 23]) {
    for (const offset of [-1n, 0n, 1n]) {
      const value = (1n << BigInt(bits)) + offset;
      assert.equal(pow(value, 1), value);
      assert.equal(pow(-value, 1), -value);
      if (Number.isSafeInteger(Number(value))) assert.equal(pow(-Number(value), 1), -value);
    }
  }
  assert.equal(pow(-0, 1), 0n);
});

test('words, longer integers and text cross whole when a list mixes them', () => {
  const words = [0, -1, 2 ** 31 - 1, -(2 ** 31), 2 ** 53 - 1, -(2n ** 64n) + 1n, 2n ** 64n - 1n];
  const list = [...words, 2n ** 64n, ...words, '12', -(2n ** 64n), ...words];
  const expected = list.map(BigInt);
  assert.deepEqual(poly.add(list, []), expected);
  assert.deepEqual(matrix.mul([[1]], [list.map((item) => (item === '12' ? 12 : item))]), [expected]);
  assert.equal(fails(() => poly.add([...list, '1/2'], []), 'INVALID_INPUT').argument, `f[${list.length}]`);
});

test('long lists of integers of a few words come back whole, and so does what follows them', () => {
  const random = seeded(1);
  for (const length of [511, 512, 20000]) {
    const row = (bits) =>
      times(length, () => (random.below(9) === 0 ? 0n : random.integer(1 + random.below(bits))));
    const rows = [row(256), row(64), row(256), row(300), row(256)];
    for (const terms of rows) assert.deepEqual(poly.add([...terms, 1], []), [...terms, 1n]);
    if (length < 2048)
      assert.deepEqual(
        matrix.add(rows, rows),
        rows.map((terms) => terms.map((term) => 2n * term)),
      );
  }
});

test('a value of the wrong type is named with its argument', () => {
  for (const value of [
    1.5,
    Number.NaN,
    Number.POSITIVE_INFINITY,
    null,
    undefined,
    true,
    {},
    [1],
    Symbol('a'),
    () => 1,
  ]) {
    assert.equal(fails(() => xgcd(1, value), 'INVALID_INPUT', /^xgcd: b must be an integer/).argument, 'b');
  }
  fails(() => gcd(2 ** 53, 6), 'INVALID_INPUT', /past 2\^53/);
  fails(() => xgcd(rational(1, 2), 1), 'INVALID_INPUT', /in a, 1\/2 is not an integer/);
  assert.equal(fails(() => poly.mul([1], [1, '1/2']), 'INVALID_INPUT', /poly\.rational/).argument, 'g[1]');
});

test('arguments are not changed, and results do not alias wasm memory', () => {
  const ring = poly.mod(7);
  const terms = Uint32Array.of(8, 9);
  const first = ring.convolve(terms, terms);
  ring.convolve(Uint32Array.of(3, 3), Uint32Array.of(5, 5));
  assert.deepEqual([...terms], [8, 9]);
  assert.deepEqual([...first], [1, 4, 4]);
  assert.equal(first.buffer.byteLength, 12);
  assert.deepEqual(poly.mul(Object.freeze([1, 1]), Object.freeze([1, 1])), [1n, 2n, 1n]);
});

test('arrays from another realm are arrays', () => {
  const [list, words] = runInNewContext('[[1, 1], Uint32Array.of(1, 1)]');
  assert.deepEqual(poly.mul(list, words), [1n, 2n, 1n]);
  assert.deepEqual([...poly.mod(7).convolve(words, words)], [1, 2, 1]);
});

test('an argument that throws or calls the library while it is read does no harm', () => {
  const withGetter = (get) => Object.defineProperty([1, 2, 3], 1, { get });
  assert.throws(
    () =>
      poly.add(
        withGetter(() => assert.fail('mine')),
        [],
      ),
    /mine/,
  );
  fails(
    () =>
      poly.add(
        withGetter(() => gcd('4', 6)),
        [],
      ),
    'INVALID_INPUT',
    /called the library/,
  );
  assert.deepEqual(poly.add([1], [2]), [3n]);
});
