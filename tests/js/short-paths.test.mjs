import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  binomial,
  continuedFraction,
  convergents,
  crt,
  explain,
  factor,
  factorial,
  fromDigits,
  isqrt,
  isSquare,
  lcm,
  previousPrime,
  primesBetween,
  rational,
  solvePell,
  sqrtContinuedFraction,
  sqrtMod,
  xgcd,
} from 'seminum';
import { seeded, times } from '../bench/random.mjs';
import { gp, toGp } from './pari.mjs';

const random = seeded(128);
const range = (low, high) => Array.from({ length: high - low + 1 }, (_, index) => low + index);
const upTo = (bits) => random.bits(1 + random.below(bits));

/** `inputs` are lists of arguments, for `ours` and for the GP closure. */
function agreesWithPari(inputs, ours, closure) {
  const expected = gp(`foreach(${toGp(inputs)}, each, print(call(${closure}, each)))`);
  assert.deepEqual(
    inputs.map((input) => toGp(ours(...input))),
    expected.replaceAll(' ', '').split('\n'),
  );
}

test('isqrt is right beside squares, at every alignment and on both sides of the halving', () => {
  for (const bits of [...range(1, 200), 2048, ...range(4076, 4084), 8170, 9000]) {
    const top = 1n << BigInt(bits);
    const runsOfOnes = top - (1n << BigInt(random.below(bits))) + upTo(bits >> 1 || 1);
    for (const root of [random.bits(bits), top - 1n, top, top + 1n, runsOfOnes]) {
      const square = root * root;
      assert.equal(isqrt(square - 1n), root - 1n);
      for (const rest of [0n, random.bits(bits) % root, 2n * root]) assert.equal(isqrt(square + rest), root);
      assert.equal(isSquare(square), true);
    }
  }
});

test("xgcd has the cofactors of Euclid's steps, on words and past them", () => {
  const edges = [1n, 2n, 3n, 2n ** 63n, 2n ** 64n - 2n, 2n ** 64n - 1n, 2n ** 64n, 12200160415121876738n];
  const numbers = [...edges, 7540113804746346429n, ...times(12, () => upTo(70))];
  for (const a of numbers)
    for (const b of numbers) assert.deepEqual(xgcd(-a, b), explain.xgcd(-a, b).result, `${a}, ${b}`);
});

test('crt joins a few congruences in turn, and more by halves', () => {
  for (const count of [1, 2, 4, 11, 12, 13, 25, 63, 64, 65]) {
    for (const bits of [8, 33, 64, 65, 100]) {
      for (const draw of [() => random.bits(bits), () => previousPrime(random.bits(bits))]) {
        const moduli = times(count, draw);
        const n = random.bits(count * bits);
        const modulus = moduli.reduce((a, b) => lcm(a, b));
        const residues = moduli.map((m) => (n % m) - m);
        assert.deepEqual(crt(residues, moduli), { value: n % modulus, modulus });
        assert.equal(crt([...residues, n + 1n], [...moduli, moduli[0]]), null);
      }
    }
  }
});

test("fromDigits agrees with Horner's rule, however the digits fill a limb", () => {
  for (const radix of [2n, 10n, 65535n, 65536n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 70n]) {
    for (const length of [0, 1, 8, 9, 10, 31, 32, 1000]) {
      const digits = times(length, () => (random.below(2) ? radix - 1n : random.bits(80) % radix));
      const expected = digits.reduceRight((value, digit) => value * radix + digit, 0n);
      assert.equal(fromDigits(digits, radix), expected);
    }
  }
  assert.equal(fromDigits([1, '2', 3n], 10), 321n);
  assert.throws(() => fromDigits([1, -2], 10), /digits\[1\] is -2/);
  assert.throws(() => fromDigits([1, 2, '1/2'], 10), /digits\[2\]/);
});

test('factorials and binomials agree with PARI, term by term and from their primes', () => {
  agreesWithPari(
    [...range(0, 40), 100, 255, 256, 257, 1000].map((n) => [n]),
    factorial,
    'n -> n!',
  );
  const tops = [256n, 260n, 8200n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 32n + 40n, -100n];
  const pairs = tops.flatMap((n) => [1, 2, 10, 127, 128, 129, 300].map((k) => [n, k]));
  agreesWithPari(pairs, binomial, '(n, k) -> binomial(n, k)');
});

test('convergents follow their recurrence, whatever the signs and the quotients', () => {
  for (let trial = 0; trial < 300; trial++) {
    const x = rational((trial % 2 ? -1n : 1n) * upTo(200), upTo(200));
    let [older, newer] = [
      [0n, 1n],
      [1n, 0n],
    ];
    const expected = continuedFraction(x).map((quotient) => {
      [older, newer] = [newer, newer.map((part, index) => quotient * part + older[index])];
      return newer;
    });
    assert.deepEqual(
      convergents(x).map((each) => [each.numerator, each.denominator]),
      expected,
    );
  }
});

test("periods and Pell's equation are right for roots of one limb and of more", () => {
  const nearSquares = [2n ** 31n, 2n ** 32n - 1n, 2n ** 32n, 3n ** 50n].flatMap((root) =>
    [-2n, -1n, 1n, 2n, root, 2n * root].map((gap) => root * root + gap),
  );
  const all = [...range(2, 130).map(BigInt), ...times(20, () => random.bits(20)), ...nearSquares];
  for (const d of all.filter((n) => !isSquare(n))) {
    const { integer, period } = sqrtContinuedFraction(d);
    let [offset, divisor] = [integer, d - integer * integer];
    let [x, y, lastX, lastY] = [integer, 1n, 1n, 0n];
    const expected = [];
    while (divisor !== 1n) {
      const quotient = (integer + offset) / divisor;
      expected.push(quotient);
      offset = quotient * divisor - offset;
      divisor = (d - offset * offset) / divisor;
      [x, y, lastX, lastY] = [quotient * x + lastX, quotient * y + lastY, x, y];
    }
    assert.deepEqual(period, [...expected, 2n * integer]);
    assert.deepEqual(solvePell(d), period.length % 2 ? { x: x * x + d * y * y, y: 2n * x * y } : { x, y });
  }
});

test('sqrtMod finds every root modulo small numbers, and both modulo primes near 2^31', () => {
  for (const m of range(1, 75)) {
    const all = range(0, m - 1);
    for (const a of all) assert.deepEqual(sqrtMod(a, m), all.filter((x) => (x * x) % m === a).map(BigInt));
  }
  for (const p of [2013265921n, ...primesBetween(2 ** 31 - 100, 2 ** 31 + 100)]) {
    const root = random.bits(29);
    assert.deepEqual(sqrtMod(root * root, p), [root, p - root]);
  }
});

test('primesBetween agrees with PARI, whether or not the sieve leaves anything to test', () => {
  const ranges = [0n, 1000n, 10n ** 6n, 2n ** 32n - 1000n, 2n ** 64n - 1000n].map((n) => [n, n + 2000n]);
  agreesWithPari(ranges, primesBetween, '(a, b) -> primes([a, b])');
});

test('factor splits parts of two words into their primes, at each width of the curves', () => {
  const shapes = (bits) => [
    [bits >> 1, bits - (bits >> 1)],
    [20, bits - 20],
    [22, 22, bits - 44],
    times(Math.ceil(bits / 10), () => 10),
  ];
  for (const bits of [65, 66, 69, 70, 71, 81, 82, 83, 96, 110, 111, 112]) {
    for (const shape of [...shapes(bits), ...shapes(bits)]) {
      const primes = shape.map((size) => previousPrime(random.bits(size) + 1n));
      const found = factor(primes.reduce((a, b) => a * b));
      assert.deepEqual(
        found.flatMap(({ prime, exponent }) => times(exponent, () => prime)),
        primes.sort((a, b) => (a < b ? -1 : 1)),
      );
    }
  }
});
