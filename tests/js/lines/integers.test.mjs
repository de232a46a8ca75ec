// The worked lines of integer arithmetic, Euclid's algorithm and congruences.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, gcd, lcm, valuation } from 'seminum';
import { assertLinesTrue } from './truth.mjs';

let state = 16n;
function below(bound) {
  state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 128n;
  return (state >> 32n) % BigInt(bound);
}
const signed = (bound) => below(2n * BigInt(bound)) - BigInt(bound);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const texts = (steps) => steps.lines.map(({ text }) => text);
const plain = (list) => list.map((steps) => ({ steps }));

const EDGES = [0n, 1n, -1n, 10n, -35n];
const PAIRS = [
  ...EDGES.flatMap((a) => EDGES.map((b) => [a, b])),
  ...times(12, (index) => [signed(10 ** (1 + (index % 6))), signed(10 ** (1 + (index % 4)))]),
];
const RADIXES = [10, 2, 7, 10, 16, 1000];

test('Euclid divides, and substitutes back', () => {
  const divisions = ['91 = 2 * 35 + 21', '35 = 1 * 21 + 14', '21 = 1 * 14 + 7', '14 = 2 * 7 + 0'];
  assert.deepEqual(texts(explain.gcd(91, 35)), [...divisions, 'gcd(91, 35) = 7']);
  assert.deepEqual(texts(explain.xgcd(91, 35)).slice(5), [
    '7 = 21 - 1 * 14',
    '7 = 1 * 21 - 1 * (35 - 1 * 21) = 2 * 21 - 1 * 35',
    '7 = 2 * (91 - 2 * 35) - 1 * 35 = 2 * 91 - 5 * 35',
    '91 * 2 + 35 * (-5) = 7',
  ]);
  assert.equal(texts(explain.modInverse(5, 13)).at(-1), '5^-1 = 8 (mod 13)');
  assert.equal(texts(explain.gcd(12, 18, 27)).at(-1), 'gcd(12, 18, 27) = 3');
  const lists = [[], [-5n], ...PAIRS, ...times(5, () => times(4, () => 6n * signed(50)))];
  for (const list of lists) assert.equal(explain.lcm(...list).result, lcm(...list));
  assertLinesTrue(
    plain([
      ...lists.flatMap((list) => [explain.gcd(...list), explain.lcm(...list)]),
      ...PAIRS.map(([a, b]) => explain.xgcd(a, b)),
      ...PAIRS.filter(([a, m]) => m > 0n && gcd(a, m) === 1n).map(([a, m]) => explain.modInverse(a, m)),
    ]),
  );
});

test('columns carry and borrow', () => {
  assert.deepEqual(texts(explain.add(218, 45)), ['8 + 5 = 13', '1 + 4 + 1 = 6', 'c_2 = 2', '218 + 45 = 263']);
  assert.deepEqual(texts(explain.subtract(203, 45)).slice(0, 3), [
    '10 + 3 - 5 = 8',
    '10 + 0 - 4 - 1 = 5',
    '2 - 1 = 1',
  ]);
  const all = PAIRS.flatMap(([a, b], index) => {
    const radix = RADIXES[index % RADIXES.length];
    const [sum, difference] = [explain.add(a, b, { radix }), explain.subtract(a, b, { radix })];
    assert.deepEqual([sum.result, difference.result], [a + b, a - b]);
    const others = [explain.toDigits(a * a, radix), explain.isqrt(b * b + a * a), explain.iroot(a, 3)];
    return [sum, difference, ...others, ...(b === 0n ? [] : [explain.divMod(a, b, { radix })])];
  });
  assertLinesTrue(plain(all));
});

test('every way to a product', () => {
  for (const algorithm of ['karatsuba', 'karatsuba-carried']) {
    const lines = texts(explain.multiply(1234, 5678, { algorithm }));
    assert.equal(lines[0], '1234 = 12 * 10^2 + 34, 5678 = 56 * 10^2 + 78');
    assert.deepEqual(lines.slice(-4, -1), [
      'T_1 = 46 * 134 = 6164',
      'T_1 - T_0 - T_2 = 6164 - 2652 - 672 = 2840',
      '1234 * 5678 = 672 * 10^4 + 2840 * 10^2 + 2652 = 7006652',
    ]);
  }
  const binary = explain.multiply(13, 11, { algorithm: 'convolution', radix: 2 });
  assert.deepEqual(
    binary.tables[1].rows.map((row) => row[2]),
    [1n, 1n, 1n, 3n, 1n, 1n, 1n],
  );
  assert.equal(texts(binary).at(-1), '13 * 11 = 1101_2 * 1011_2 = 10001111_2 = 143');
  const algorithms = ['classical', 'karatsuba', 'karatsuba-carried', 'convolution', 'fft', 'peasant'];
  const all = PAIRS.flatMap(([a, b], index) =>
    algorithms.map((algorithm) => {
      const radix = algorithm === 'fft' && index > 26 ? 1000 : RADIXES[index % RADIXES.length];
      const steps = explain.multiply(a, b, { algorithm, radix });
      assert.equal(steps.result, a * b);
      return steps;
    }),
  );
  assertLinesTrue(plain(all));
});

/** The values of x and of each multiplier, from the rows of the Chinese remainder theorem. */
function withUnknowns(steps) {
  const rows = steps.tables.find(({ id }) => id === 'crt').rows.filter((row) => row[4] !== '');
  const multipliers = rows.map((row, index) => [`t_${index}`, row[3]]);
  return { steps, given: { x: rows.at(-1)?.[4] ?? 0, ...Object.fromEntries(multipliers) } };
}

test('the Chinese remainder theorem finds each multiplier', () => {
  assert.deepEqual(texts(explain.crt([2, 3], [3, 5])), [
    'x = 2 (mod 3)',
    'x = 2 + 3t_1 = 3 (mod 5)',
    '3t_1 = 1 (mod 5)',
    '3 * 2 = 1 (mod 5)',
    't_1 = 2 * 1 = 2 (mod 5)',
    'x = 2 + 3 * 2 = 8 (mod 15)',
  ]);
  assert.equal(texts(explain.multiplyByModuli(16, 24, [5, 7, 11]))[0], '5 * 7 * 11 = 385 > 16 * 24');
  assert.throws(() => explain.multiplyByModuli(16, 24, [5, 7, 10]), /only 70 numbers/);
  assert.throws(() => explain.multiplyByModuli(1, 1, [5, 0]), /moduli\[1\]/);
  const systems = times(40, (index) => {
    const [x, moduli] = [signed(1000), times(index % 5, () => 1n + below(index < 20 ? 12 : 200))];
    return explain.crt(
      moduli.map(() => (index % 3 ? x : signed(50))),
      moduli,
    );
  });
  const products = PAIRS.slice(15, 32).flatMap(([a, b]) => {
    const both = [
      explain.multiply(a, b, { algorithm: 'crt' }),
      explain.multiplyByModuli(a, b, [1000, 1001, 1, 99990, 97]),
    ];
    for (const { result } of both) assert.equal(result, a * b);
    return both;
  });
  assertLinesTrue([...systems, ...products].map(withUnknowns));
});

test('congruences and equations end with every solution', () => {
  assert.equal(texts(explain.solveCongruence(14, 30, 100)).at(-1), 'x = 45 or x = 95 (mod 100)');
  assert.match(texts(explain.solveCongruence(0, 0, 100)).at(-1), /x = 11 or \.\.\. or x = 99 /);
  assert.equal(texts(explain.solveDiophantine(4, 6, 10)).at(-1), 'x = 1 + 3t, y = 1 - 2t');
  assertLinesTrue(
    PAIRS.flatMap(([a, b], index) => {
      const [c, m] = [index % 2 ? signed(20) : a * signed(9) + b, 1n + below(index % 3 ? 40 : 10007)];
      const congruence = explain.solveCongruence(a, c, m);
      const others = [explain.solveDiophantine(a, b, a || b ? c : 1), explain.rationalReconstruct(a, m)];
      return [{ steps: congruence, given: { x: congruence.result?.value ?? 0 } }, ...plain(others)];
    }),
  );
});

test('powers follow the bits, the halves or a chain', () => {
  assert.deepEqual(texts(explain.powOfLetter('x', 5)), [
    '5 = 101_2',
    'x * x = x^2',
    '(x^2)^2 = x^4',
    'x^4 * x = x^5',
  ]);
  const halves = explain.pow(2, 13, { algorithm: 'peasant' }).lines.filter(({ kind }) => kind === 'halve');
  assert.deepEqual(texts({ lines: halves }), [
    '13 = 2 * 6 + 1',
    '6 = 2 * 3 + 0',
    '3 = 2 * 1 + 1',
    '1 = 2 * 0 + 1',
  ]);
  assert.throws(() => explain.powOfLetter('xy', 2), /one letter/);
  assert.throws(() => explain.powOfLetter('x', -2), /negative/);
  const all = ['binary', 'peasant', 'chain'].flatMap((algorithm) =>
    [0n, 1n, 2n, 15n, 24n, below(60)].flatMap((e) => [
      explain.powOfLetter('y', e, { algorithm }),
      explain.pow(signed(5), e, { algorithm }),
      explain.pow(-1, -e, { algorithm }),
      explain.modPow(signed(500), e * e, 1n + below(100), { algorithm }),
      explain.modPow(-3, -e, 101, { algorithm }),
    ]),
  );
  assertLinesTrue(plain(all));
});

test('p-adic distances and units', () => {
  assert.deepEqual(
    [9, 15, 17].map((b) => `${explain.padicDistance(17, b, 2).result}`),
    ['1/8', '1/2', '0'],
  );
  assert.throws(() => explain.padicDistance(1, 1, 1), /at least 2/);
  const distances = PAIRS.map(([a, b]) => {
    const p = 2n + below(5);
    const steps = explain.padicDistance(a, b, p);
    if (a !== b) assert.equal(steps.result.denominator, p ** BigInt(valuation(a - b, p)));
    return steps;
  });
  assertLinesTrue(plain([...distances, ...[1, 2, 5, 12, 49].map((m) => explain.units(m))]));
});
