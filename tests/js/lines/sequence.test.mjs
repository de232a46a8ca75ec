import assert from 'node:assert/strict';
import { test } from 'node:test';
import { additionChain, explain, factorial, lcg, valuation } from 'seminum';
import { fails } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const texts = (steps) => steps.lines.map(({ text }) => text);
const judge = (all, given) => assertLinesTrue(all.map((steps) => ({ steps, given })));

const generators = [1, 2, 13, 16, 24, 45, 2n ** 64n, 15n * (2n ** 64n + 13n)].flatMap((modulus) =>
  [
    [0, 1],
    [1, 0],
    [2, 0],
    [5, 0],
    [5, 3],
    [-14, 7],
  ].map(([multiplier, increment]) => ({ multiplier, increment, modulus, seed: 7 })),
);

test('5 modulo 13 comes back after four steps', () => {
  const source = { multiplier: 5, modulus: 13 };
  assert.deepEqual(texts(explain.lcg.take(source, 4)), [
    'x_0 = 1',
    'x_1 = 5 * 1 mod 13 = 5',
    'x_2 = 5 * 5 mod 13 = 12',
    'x_3 = 5 * 12 mod 13 = 8',
    'x_4 = 5 * 8 mod 13 = 1',
    'x_4 = x_0',
  ]);
  assert.equal(texts(explain.lcg.period(source)).at(-1), '5^4 = 1 (mod 13)');
  assert.deepEqual(texts(explain.lcg.fullPeriodVerdict(source)), [
    'ord(5) = 4 < 13 - 1',
    '"the period is not full"',
  ]);
});

test('the steps of a generator give its own results, by true lines', () => {
  const all = generators.flatMap((source) => {
    const outputs = lcg(source).take(7);
    const runs = [
      [explain.lcg.take(source, 7), outputs],
      [explain.lcg.take(source, 0), []],
      ...[0, 1, 10n ** 20n].map((n) => [explain.lcg.skip(source, n), lcg(source).skip(n).state]),
      [explain.lcg.period(source), lcg(source).period()],
      [explain.lcg.fullPeriodVerdict(source), lcg(source).fullPeriodVerdict()],
      ...[{}, { modulus: source.modulus }].map((known) => [
        explain.lcg.predict(outputs, known),
        lcg.predict(outputs, known),
      ]),
    ];
    for (const [steps, expected] of runs) assert.deepEqual(steps.result, expected);
    return runs.map(([steps]) => steps);
  });
  judge([...all, explain.lcg.skip('java', -5), explain.lcg.predict([])]);
});

test('the lines of the spectral test and of hidden bits are true', () => {
  judge([
    ...[
      [5, 13],
      [0, 1],
      [-1, 2],
      [65539, '2^31'],
      [25214903917, '2^48'],
    ].map(([a, m]) => explain.spectralTest(a, m, 8)),
    explain.lcg.fromOutputs('msvc', [41, 18467, 6334]),
    explain.lcg.fromOutputs('msvc', [41]),
    explain.lcg.fromOutputs('java', [-1170105035, 234785527], { algorithm: 'lattice' }),
  ]);
});

test('the master theorem echoes the recurrence, compares, and names the case', () => {
  const lines = texts(explain.extendedMasterTheorem(3, 5, 2, 0, { coefficient: 8 }));
  assert.equal(lines[0], 'T(n) = 3T(n/5) + 8n^2');
  assert.deepEqual(lines.slice(-3), ['b^k = 5^2 = 25', '3 < 25', '"case" 3: T(n) = Theta(n^2)']);
  assert.match(explain.masterTheorem(3, 5, 2).lines[0].latex, /3T\\left\(\\frac\{n\}\{5\}/);
  const cases = [
    [[2, 2, 1, 1], '2: T(n) = Theta(n log^2 n)'],
    [[2, 2, 1, -1], '2: T(n) = Theta(n log log n)'],
    [[2, 2, 1, -2], '2: T(n) = Theta(n)'],
    [[1, 2, 0, 0], '2: T(n) = Theta(log n)'],
    [[2, 4, '1/2', 0], '2: T(n) = Theta(n^(1/2) log n)'],
    [[3, 4, 1, 1], '3: T(n) = Theta(n log n)'],
    [[1, '3/2', '1/3', 0], '3: T(n) = Theta(n^(1/3))'],
    [[3, 2, 1, 5], '1: T(n) = Theta(n^(log_2(3)))'],
    [[8, 4, 1, 0], '1: T(n) = Theta(n^(3/2))'],
  ];
  const runs = cases.map(([numbers]) => explain.extendedMasterTheorem(...numbers));
  assert.deepEqual(
    runs.map((steps) => texts(steps).at(-1)),
    cases.map(([, line]) => `"case" ${line}`),
  );
  judge([...runs, explain.masterTheorem(7, 2, 2)], {
    log_2: 't -> log(t) / log(2)',
    log_4: 't -> log(t) / log(4)',
  });
});

test('chains, factorials and valuations give the plain results, by true lines', () => {
  const runs = [
    ...[1, 2, 15, 191, '10^9'].map((n) => [explain.additionChain(n), additionChain(n)]),
    ...[0, 1, 5, 30].map((n) => [explain.factorial(n), factorial(n)]),
    ...[
      [360, 2],
      [-81, 3],
      [7, 5],
      [1000, 10],
    ].map(([n, p]) => [explain.valuation(n, p), valuation(n, p)]),
  ];
  for (const [steps, expected] of runs) assert.deepEqual(steps.result, expected);
  judge(runs.map(([steps]) => steps));
  fails(() => explain.factorial(10 ** 6), 'LIMIT_EXCEEDED');
});
