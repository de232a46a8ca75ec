// Fractions with a word in each gcd are finished by the operators. As text they cross to the wasm, and must end alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rational } from 'seminum';
import { fails, seeded } from './support.mjs';

const METHODS = ['add', 'sub', 'mul', 'div', 'compare', 'equals'];
const hex = (value) => (value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`);

function outcome(run) {
  try {
    return run();
  } catch ({ code, message, argument }) {
    return { code, message, argument };
  }
}

function agree(a, b) {
  const text = `${hex(b.numerator)}/${hex(b.denominator)}`;
  const others = b.denominator === 1n ? [b, b.numerator] : [b];
  for (const other of others) {
    for (const method of METHODS)
      assert.deepEqual(
        outcome(() => a[method](other)),
        outcome(() => a[method](text)),
      );
    assert.deepEqual(
      outcome(() => rational(a, other)),
      outcome(() => rational(a, text)),
    );
  }
}

test('long and middling fractions whose parts share factors', () => {
  const random = seeded(1);
  const pick = (list) => list[random.below(list.length)];
  const edge = () => (1n << BigInt(pick([53, 63, 64, 4096]))) + BigInt(random.below(3) - 1);
  for (let round = 0; round < 1500; round++) {
    const shared = [1n, 1n, 6n, 360n, random.bits(20), random.bits(31), random.bits(62)];
    const part = () => (random.below(8) ? pick(shared) * random.bits(pick([1, 2, 12, 33, 64, 300])) : edge());
    const fraction = () =>
      rational(hex(part() * pick([1n, 1n, -1n, -1n, 0n])), hex(random.below(6) ? part() : 1n));
    const [a, b] = [fraction(), fraction()];
    agree(a, b);
    agree(a.add(b), b);
    if (round % 8 === 0) agree(a, pick([a, a.neg()]));
  }
});

test('on both sides of the longest that the operators take', () => {
  const random = seeded(2);
  for (const bits of [999_999, 1_000_000]) {
    const long = rational(hex(random.bits(bits) | 1n), 1024).inverse();
    for (const method of METHODS) assert.deepEqual(long[method](rational(-3, 14)), long[method]('-3/14'));
  }
  fails(() => rational(1n << (2n ** 29n + 64n), 3n), 'LIMIT_EXCEEDED');
});
