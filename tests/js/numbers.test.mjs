import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as seminum from 'seminum';
import { fails, residue, seeded } from './support.mjs';

const { binomial, crt, explain, factorial, iroot, isqrt, modularTables, multiply, valuation } = seminum;
const { mod, rational, rationalReconstruct, solveCongruence, solveDiophantine } = seminum;

test('multiply agrees with bigint by every algorithm', () => {
  const random = seeded(41);
  for (const algorithm of ['auto', 'classical', 'karatsuba', 'fft', 'crt', 'peasant']) {
    for (const bits of [1, 31, 65, 1500, 40_000]) {
      const [a, b] = [random.bits(bits), -random.bits(bits + 70)];
      assert.equal(multiply(a, b, { algorithm }), a * b);
      assert.equal(multiply(b, b, { algorithm }), b * b);
    }
  }
  fails(() => multiply(2, 3, { algorithm: 'toom' }), 'INVALID_INPUT', /^multiply: algorithm/);
  const large = 1n << 4_000_000n;
  fails(() => multiply(large, large, { algorithm: 'peasant' }), 'LIMIT_EXCEEDED', /'peasant'/);
});

test('roots are bracketed by powers', () => {
  const random = seeded(42);
  for (const bits of [1, 53, 80, 81, 128, 1000, 100_000]) {
    const n = random.bits(bits);
    for (const k of [2n, 3n, 77n, 5000n]) {
      const root = iroot(n, k);
      assert.ok(root ** k <= n && n < (root + 1n) ** k, `${bits} bits, k = ${k}`);
    }
    assert.equal(isqrt(n * n + 2n * n), n);
  }
  fails(() => isqrt(-1), 'INVALID_INPUT', /^isqrt: n must not be negative/);
});

test('factorials, binomials and valuations', () => {
  assert.equal(factorial(25), 15511210043330985984000000n);
  assert.equal(binomial(3000, 1200) * factorial(1200) * factorial(1800), factorial(3000));
  assert.equal(binomial(10n ** 30n, 2), 5n * 10n ** 29n * (10n ** 30n - 1n));
  assert.equal(valuation(factorial(1000), 10), 249);
  assert.equal(valuation(-2n * 3n ** 100_000n, 3), 100_000);
  fails(() => factorial(1e9), 'LIMIT_EXCEEDED');
  fails(() => valuation(0, 2), 'INVALID_INPUT');
});

test('congruences', () => {
  assert.deepEqual(crt([45, 0], new Uint32Array([90, 135])), { value: 135n, modulus: 270n });
  assert.deepEqual(solveCongruence(0, 0, 7), { value: 0n, modulus: 1n });
  assert.deepEqual(solveDiophantine(-4, 0, 12), { x: -3n, y: 0n, dx: 0n, dy: 1n });
  assert.deepEqual(rationalReconstruct(mod(rational(-22, 7), 10007), 10007), rational(-22, 7));
  assert.deepEqual(
    [crt([1, 2], [4, 6]), solveCongruence(2, 1, 4), solveDiophantine(2, 4, 1)],
    [null, null, null],
  );
  const moduli = Array.from({ length: 3000 }, (_, index) => BigInt(index + 1));
  const n = -seeded(43).bits(9000);
  const modulus = seminum.lcm(...moduli);
  const residues = moduli.map((m) => n % m);
  assert.deepEqual(crt(residues, moduli), { value: residue(n, modulus), modulus });
  fails(() => crt([1, 2], [3, 'x']), 'INVALID_INPUT', /moduli\[1\]/);
});

test('modularTables', () => {
  const { addition, multiplication, ...rest } = modularTables(5);
  assert.deepEqual(
    [addition[3], multiplication[3]],
    [
      [3n, 4n, 0n, 1n, 2n],
      [0n, 3n, 1n, 4n, 2n],
    ],
  );
  assert.deepEqual(rest, { units: [1n, 2n, 3n, 4n], inverses: [1n, 3n, 2n, 4n], isField: true });
});

test("steps give the function's own result or error, in tables that are whole", () => {
  const values = [-12, -1, 0, 1, 2, 9, 35];
  const pairs = values.flatMap((a) => values.map((b) => [a, b]));
  const triples = pairs.flatMap((pair) => values.map((c) => [...pair, c]));
  const calls = {
    isqrt: values.map((n) => [n]),
    ...Object.fromEntries(['multiply', 'divMod', 'iroot', 'toDigits', 'pow'].map((name) => [name, pairs])),
    rationalReconstruct: [...pairs, [7145, 10007]],
    modPow: triples,
    solveCongruence: triples,
    solveDiophantine: triples,
    crt: triples.map(([a, m, n]) => [
      [a, 5],
      [m, n],
    ]),
  };
  const plain = { ...seminum };
  const outcome = (action) => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof seminum.SeminumError)) throw error;
      return error.code;
    }
  };
  for (const [name, inputs] of Object.entries(calls)) {
    for (const input of inputs) {
      const steps = outcome(() => explain[name](...input));
      const expected = outcome(() => plain[name](...input));
      assert.deepEqual(steps.tables ? steps.result : steps, expected, `${name}(${input})`);
      for (const { columns, rows } of steps.tables ?? [])
        assert.ok(rows.every((row) => row.length === columns.length));
    }
  }
});

test('options of steps', () => {
  assert.equal(explain.multiply(255, 255, { radix: 16 }).counts.multiplications, 4);
  assert.equal(explain.divMod(255, 7, { radix: 2 }).counts.divisions, 8);
  assert.equal(explain.modPow(2, 15, 7, { algorithm: 'chain' }).counts.multiplications, 5);
  const long = explain.multiply(10n ** 99n, 10n ** 99n);
  assert.deepEqual([long.truncated, long.counts.multiplications], [true, 10_000]);
  fails(() => explain.multiply(2, 3, { base: 2 }), 'INVALID_INPUT', /algorithm, radix/);
});
