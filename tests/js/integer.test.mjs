import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bitLength,
  divMod,
  explain,
  fromDigits,
  gcd,
  lcm,
  mod,
  modInverse,
  modPow,
  pow,
  toDigits,
  xgcd,
} from 'seminum';
import { abs, fails, residue, seeded } from './support.mjs';

function euclid(a, b) {
  let [remainder, next, x, nextX, y, nextY] = [abs(a), abs(b), 1n, 0n, 0n, 1n];
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next, x, nextX, y, nextY] = [
      next,
      remainder % next,
      nextX,
      x - quotient * nextX,
      nextY,
      y - quotient * nextY,
    ];
  }
  return { g: remainder, x: a < 0n ? -x : x, y: b < 0n ? -y : y };
}

test('gcd, lcm and xgcd agree with Euclid on bigint', () => {
  const random = seeded(1);
  for (const size of [8, 64, 70, 330, 3000]) {
    for (let round = 0; round < 60; round++) {
      const [a, b] = [random.integer(size), random.integer(size)];
      const expected = euclid(a, b);
      assert.deepEqual(xgcd(a, b), expected);
      assert.deepEqual(explain.xgcd(a, b).result, expected);
      assert.equal(gcd(a, b), expected.g);
      assert.equal(lcm(a, b) * expected.g, abs(a * b));
    }
  }
  assert.equal(gcd(2n ** 64n - 1n, 0n), 2n ** 64n - 1n);
  assert.deepEqual([gcd(), lcm(), gcd(-4), lcm(-4)], [0n, 1n, 4n, 4n]);
});

test('division and powers agree with bigint', () => {
  const random = seeded(2);
  for (const size of [40, 400, 60000]) {
    for (let round = 0; round < 30; round++) {
      const [a, b] = [random.integer(2 * size), random.integer(size) || 1n];
      const remainder = residue(a, abs(b));
      assert.deepEqual(divMod(a, b), { quotient: (a - remainder) / b, remainder });
      assert.equal(mod(a, abs(b)), remainder);
      assert.equal(pow(b, round % 6), b ** BigInt(round % 6));
      assert.equal(bitLength(b), abs(b).toString(2).length);
      assert.equal(fromDigits(toDigits(abs(a), 1000), 1000), abs(a));
    }
  }
});

test('modular powers and inverses agree with bigint', () => {
  const random = seeded(3);
  for (let round = 0; round < 200; round++) {
    const size = round < 20 ? 2500 : 300;
    const [a, e, m] = [random.integer(size), random.bits(random.below(80)), abs(random.integer(size)) + 1n];
    let expected = 1n % m;
    for (const bit of e.toString(2)) expected = residue(expected * expected * (bit === '1' ? a : 1n), m);
    assert.equal(modPow(a, e, m), expected);
    if (euclid(a, m).g === 1n) assert.equal(residue(modInverse(a, m) * a, m), 1n % m);
    else fails(() => modInverse(a, m), 'NOT_INVERTIBLE');
  }
});

test('errors name the function and the cause', () => {
  fails(
    () => modInverse(3, 15),
    'NOT_INVERTIBLE',
    /^modInverse: 3 has no inverse modulo 15, because gcd\(3, 15\) = 3$/,
  );
  fails(() => divMod(1, 0), 'DIVISION_BY_ZERO', /^divMod: /);
  fails(() => modPow(2, 3, 0), 'INVALID_INPUT', /modulus must be at least 1/);
  fails(() => pow(9, 2 ** 40), 'LIMIT_EXCEEDED');
  assert.ok(fails(() => modInverse(6n << 100000n, 9n << 100000n), 'NOT_INVERTIBLE').message.length < 250);
});
