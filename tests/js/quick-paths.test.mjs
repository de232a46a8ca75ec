// Small values skip the message. The same values as text never do, and must end alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import {
  divMod,
  factor,
  fft,
  gcd,
  ifft,
  isPrime,
  lcm,
  mod,
  modInverse,
  modPow,
  multiply,
  poly,
  Rational,
  rational,
} from 'seminum';
import { times } from '../bench/random.mjs';
import { fails, seeded } from './support.mjs';

const EDGES = [0, 1, 2, 10, 26, 27, 31, 32, 52, 53, 54, 62, 63, 64, 65];

/** Of a size at which some path ends, as a `number` half of the times that it can be. */
function near(random, sizes = EDGES) {
  const bits = sizes[random.below(sizes.length)];
  const magnitude = random.below(2) ? random.bits(bits) : (1n << BigInt(bits)) + BigInt(random.below(3) - 1);
  const value = random.below(4) ? magnitude : -magnitude;
  return Number.isSafeInteger(Number(value)) && random.below(2) ? Number(value) : value;
}

function asText(value) {
  if (Array.isArray(value)) return value.map(asText);
  if (Rational.is(value)) return `${value}`;
  return value < 0 ? `-0x${(-BigInt(value)).toString(16)}` : `0x${BigInt(value).toString(16)}`;
}

function outcome(run, values) {
  try {
    return run(...values);
  } catch ({ name, code, message, argument }) {
    return { name, code, message, argument };
  }
}

function agree(run, values) {
  assert.deepEqual(outcome(run, values), outcome(run, asText(values)), inspect(values).slice(0, 300));
}

for (const [run, arity] of [
  [gcd, 2],
  [lcm, 2],
  [mod, 2],
  [divMod, 2],
  [multiply, 2],
  [modInverse, 2],
  [modPow, 3],
  [rational, 2],
  [isPrime, 1],
  [factor, 1],
]) {
  test(`${run.name} of words`, () => {
    const random = seeded(arity);
    for (let round = 0; round < 3000; round++)
      agree(
        run,
        times(arity, () => near(random)),
      );
    agree(run, Array(arity).fill(-0));
  });
}

test('products and remainders, on both sides of the sizes that the operators take', () => {
  const random = seeded(2);
  const sizes = [3, 64, 4095, 4096, 4097, 23_998, 23_999, 24_000];
  for (const run of [mod, divMod, multiply]) {
    for (let round = 0; round < 200; round++) agree(run, [near(random, sizes), near(random, sizes)]);
    for (const bits of [999_998, 999_999, 1_000_000]) agree(run, [near(random, [bits]), near(random, sizes)]);
  }
  fails(() => multiply(1n << (2n ** 29n), 3n), 'LIMIT_EXCEEDED');
  fails(() => mod(1n << (2n ** 29n + 64n), 3n), 'LIMIT_EXCEEDED');
});

test('words whose factors are hard to find', () => {
  const primes = [2n, 3n, 1019n, 1021n, 1031n, 1033n, 65521n, 2097143n, 2642239n, 4294967291n];
  const products = primes.flatMap((p) =>
    primes.flatMap((q) => [p * q, p * q * q, p ** 3n * q ** 2n, p ** 5n]),
  );
  for (const n of [...products.filter((n) => n < 2n ** 64n), 614889782588491410n]) agree(factor, [n]);
  for (let n = 0; n < 3000; n++) agree(factor, [n]);
});

test('arithmetic on fractions', () => {
  const random = seeded(3);
  const sizes = [...EDGES, 3, 3, 5, 5, 8, 8, 200];
  const fraction = () => rational(asText(near(random, sizes)), asText(near(random, sizes) || 1));
  for (let round = 0; round < 4000; round++) {
    const [a, b] = [fraction(), random.below(3) ? fraction() : near(random)];
    for (const method of ['add', 'sub', 'mul', 'div', 'compare', 'equals'])
      agree((other) => a[method](other), [b]);
    assert.deepEqual(a.sub(a), rational('0'));
    // Scaled so that the general path takes it; a power of two does not change the rounding.
    assert.equal(a.toNumber(), a.mul('2^300').toNumber() / 2 ** 300 || a.mul('2^-300').toNumber());
    assert.equal(a.floor(), divMod(asText(a.numerator), a.denominator).quotient);
  }
});

test('a long sum of small fractions stays in lowest terms', () => {
  let [quick, general] = [rational(0), rational(0)];
  for (let k = 1; k <= 600; k++) [quick, general] = [quick.add(rational(1, k)), general.add(`1/${k}`)];
  assert.deepEqual(quick, general);
});

test('short products of polynomials', () => {
  const random = seeded(4);
  const rings = [
    poly,
    poly.rational,
    ...[1, 6, 7, 2 ** 32 - 5, 2 ** 32, 2 ** 32 + 1].map((m) => poly.mod(m)),
  ];
  for (let round = 0; round < 4000; round++) {
    const sizes = [[0, 1, 3], [10], [28, 29, 30], [30, 31, 32], EDGES][random.below(5)];
    const list = () => times([0, 1, 2, 4, 32, 33][random.below(6)], () => near(random, sizes));
    agree(rings[random.below(rings.length)].mul, [list(), list()]);
  }
  for (const term of [-(2n ** 31n), 2n ** 31n - 1n, -(2n ** 30n), 2n ** 29n])
    for (const length of [1, 2, 3, 4, 7, 8, 32])
      agree(
        poly.mul,
        times(2, () => Array(length).fill(term)),
      );
  fails(() => poly.mul([1, 0.5], [1]), 'INVALID_INPUT', /poly\.rational/);
  const withGetter = Object.defineProperty([1, 2], 1, { get: () => poly.mul([5], [5])[0] });
  fails(() => poly.mul(withGetter, [1]), 'INVALID_INPUT', /called the library/);
});

test('rings of the same modulus are separate objects, however many there are', () => {
  const first = poly.mod(7);
  first.mul = undefined;
  for (let m = 2; m < 200; m++) assert.deepEqual(poly.mod(m).mul([m + 1], [-1]), [BigInt(m - 1)]);
  const { mul } = poly.mod(7);
  assert.deepEqual(mul([3], [5]), [1n]);
  for (const m of [0, -7, 0n, 7.5]) fails(() => poly.mod(m), 'INVALID_INPUT', /^poly\.mod: /);
});

test('fft writes into out, which may be its input', () => {
  const random = seeded(5);
  for (const length of [0, 1, 7, 256, 20000]) {
    const noise = () => Float64Array.from({ length }, () => random.below(1000));
    for (const run of [fft, ifft]) {
      const x = { re: noise(), im: noise() };
      const out = { re: noise(), im: noise() };
      assert.equal(run(x.re, { out }), out);
      assert.deepEqual(out, run(x.re));
      const expected = run(x, { sign: 1 });
      assert.deepEqual(run(x, { sign: 1, out: x }), expected);
    }
  }
  const [re, im] = [Float64Array.of(7, 7), Float64Array.of(7, 7)];
  fails(() => fft([1, 2], { out: { re, im: re } }), 'INVALID_INPUT', /same memory/);
  fails(
    () => fft([1, 2, 3], { out: { re, im } }),
    'INVALID_INPUT',
    /out\.re has room for 2 values, but x has 3/,
  );
  fails(() => fft(Float64Array.of(1, Number.NaN), { out: { re, im } }), 'INVALID_INPUT', /finite/);
  assert.deepEqual([...re, ...im], [7, 7, 7, 7]);
});
