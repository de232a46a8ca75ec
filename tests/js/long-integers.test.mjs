// Long operands, on both sides of the sizes at which transforms are kept and the half-gcd begins.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { continuedFraction, divMod, gcd, iroot, isqrt, jacobi, modInverse, modPow, rational } from 'seminum';
import { times } from '../bench/random.mjs';
import { gp } from './pari.mjs';
import { seeded } from './support.mjs';

const hex = (value) => (value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`);

/** Coprime, with these quotients in Euclid's algorithm. */
function withQuotients(quotients) {
  let [a, b] = [1n, 0n];
  for (let index = quotients.length - 1; index >= 0; index--) [a, b] = [a * quotients[index] + b, a];
  return [a, b];
}

/** All small, or with one of many bits now and then. The last is above 1. */
function chosenQuotients(random, count, longEvery) {
  const quotient = () =>
    random.below(longEvery) ? BigInt(1 + random.below(4)) : random.bits(1 + random.below(900)) + 1n;
  return [...times(count, quotient), 2n];
}

test('jacobi agrees with PARI', () => {
  const random = seeded(1);
  const sizes = [1, 2, 5, 31, 32, 33, 63, 64, 65, 66, 96, 128, 200, 1000];
  const any = () => random.bits(sizes[random.below(sizes.length)]);
  const pairs = times(2500, () => [
    (any() << BigInt(random.below(4))) * BigInt(random.below(7) - 3),
    any() | 1n,
  ]);
  for (const bits of [9000, 20_000, 22_000, 60_000])
    pairs.push(...times(6, () => [random.bits(bits), random.bits(bits - random.below(3000)) | 1n]));
  for (const [count, longEvery] of [...times(60, () => [40, 3]), ...times(6, () => [3000, 40])]) {
    const [a, b] = withQuotients(chosenQuotients(random, count, longEvery));
    pairs.push(b % 2n ? [a, b] : [b, a]);
  }
  const long = random.bits(300_000) | 1n;
  pairs.push(
    [random.bits(300_000), long],
    [long, long],
    [long - 1n, long],
    [0n, long],
    [3n * long, 9n * long],
  );
  const expected = gp(pairs.map(([a, n]) => `print(kronecker(${hex(a)}, ${hex(n)}))`).join('\n')).split('\n');
  assert.deepEqual(
    pairs.map(([a, n]) => jacobi(a, n)),
    expected.map(Number),
  );
});

test('chosen quotients come back from continuedFraction, and leave gcd and modInverse right', () => {
  const random = seeded(2);
  for (const [count, longEvery] of [
    [30, 2],
    [300, 2],
    [4000, 1e9],
    [4000, 50],
    [20_000, 1e9],
    [20_000, 300],
  ]) {
    const quotients = chosenQuotients(random, count, longEvery);
    const [a, b] = withQuotients(quotients);
    assert.deepEqual(continuedFraction(rational(a, b)), quotients);
    assert.equal(gcd(a * 1001n, b * 1001n), 1001n);
    assert.equal((modInverse(b, a) * b) % a, 1n);
  }
});

test('long quotients, at the ends of the range of the remainder', () => {
  const random = seeded(3);
  for (let round = 0; round < 150; round++) {
    const bits = 4000 + random.below(20_000);
    const power = 1n << BigInt(bits);
    const b = [random.bits(bits), power, power - 1n, power + 1n][round % 4];
    const length = 4000 + random.below(3 * bits);
    const quotient = random.below(3) ? random.bits(length) : (1n << BigInt(length)) - 1n;
    const remainder = [0n, b - 1n, random.bits(bits - 1)][round % 3];
    assert.deepEqual(divMod(hex(quotient * b + remainder), hex(b)), { quotient, remainder });
  }
});

test('roots beside a power', () => {
  const random = seeded(4);
  for (const bits of [...times(200, (index) => index + 2), 4100, 8300, 8400, 40_000]) {
    for (const root of [random.bits(bits) + 2n, 1n << BigInt(bits), (1n << BigInt(bits)) - 1n]) {
      const square = root * root;
      assert.deepEqual([square - 1n, square, square + root, square + 2n * root].map(isqrt), [
        root - 1n,
        root,
        root,
        root,
      ]);
      assert.deepEqual(
        [square * root - 1n, square * root].map((n) => iroot(n, 3)),
        [root - 1n, root],
      );
    }
  }
});

test('modPow agrees with PARI for every layout of digits', () => {
  const random = seeded(5);
  const sizes = [...times(160, (index) => 60 + 13 * index), 3500, 4400, 4500, 5700, 5800, 9000];
  const cases = sizes.flatMap((bits) => {
    const ones = (1n << BigInt(bits)) - 1n;
    return [
      [random.bits(bits), random.bits(40), random.bits(bits) | 1n],
      [ones - 2n, 0xfffffn, ones],
      [ones >> 1n, 77n, ones - 2n],
    ];
  });
  const expected = gp(cases.map(([a, e, m]) => `print(lift(Mod(${hex(a)}, ${hex(m)})^${e}))`).join('\n'));
  assert.deepEqual(
    cases.map((values) => modPow(...values)),
    expected.split('\n').map(BigInt),
  );
});
