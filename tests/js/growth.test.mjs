import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareGrowth, explain, extendedMasterTheorem } from 'seminum';
import { gp } from './pari.mjs';
import { fails } from './support.mjs';

const near = (actual, expected, tolerance = 1e-9) =>
  assert.ok(Math.abs(actual / expected - 1) < tolerance, `${actual} is not ${expected}`);

test('rates of growth are ordered', () => {
  const rates = [
    '1/n',
    '5',
    'log log n',
    'sqrt(log n)',
    'lg n',
    'log^2 n',
    'n^0.001',
    'n / log n',
    '100N',
    'N log log N',
    'n ln n',
    'n^(3/2)',
    '1.0001^n',
    '2^n',
    'n 2^n',
    '2^(2n)',
    'n!',
  ];
  for (const [i, f] of rates.entries())
    for (const [j, g] of rates.entries())
      assert.equal(compareGrowth(f, g).order, Math.sign(i - j), `${f}, ${g}`);
  assert.deepEqual(compareGrowth('n log n^2', '7 n lg(n)'), { order: 0, crossing: null });
});

test('crossings agree with PARI', () => {
  const cases = [
    ['8n^2', '64 n lg n', '8*n^2 - 64*n*log(n)/log(2)', 10, 100],
    ['100n^2', '2^n', '100*n^2 - 2^n', 5, 50],
    ['n^2', '2^n', 'n^2 - 2^n', 3, 9],
    ['n!', '10^n', 'lngamma(n + 1) - n*log(10)', 5, 50],
    ['log(n)^3', 'sqrt n', 'log(n)^3 - sqrt(n)', 100, 1e9],
  ];
  const roots = gp(
    cases.map(([, , gap, lo, hi]) => `print(solve(n = ${lo}, ${hi}, ${gap}))`).join('\n'),
  ).split('\n');
  for (const [at, [f, g]] of cases.entries()) {
    const { height, top } = compareGrowth(f, g).crossing;
    assert.equal(height, 0);
    near(top, Number(roots[at]));
  }
  assert.equal(compareGrowth('n', 'n^2').crossing, null);
});

test('a crossing may be astronomically far', () => {
  for (const [f, g, height, top] of [
    ['100n', 'n log n', 1, 100],
    ['100N', 'N log log N', 2, 100],
    ['10^30', 'log log n', 2, 1e30],
    ['10', '(log log n)^0.001', 3, 1000 * Math.LN10],
  ]) {
    const { crossing } = compareGrowth(f, g);
    assert.equal(crossing.height, height);
    near(crossing.top, top);
  }
  assert.deepEqual(
    explain.compareGrowth('100N', 'N log log N').lines.map(({ text }) => text),
    [
      'f(n) = 100n',
      'g(n) = n log log n',
      'f(n) / g(n) = 100 / (log log n)',
      'f(n) = g(n) "at" n ~= e^(e^100)',
      'f(n) = o(g(n))',
    ],
  );
});

test('a rate is echoed in a form that reads back', () => {
  for (const f of [
    '3 * 2^n n^2 / (lg^2 n log log n)',
    '0.5 n! / sqrt(n)',
    '(2/3)^n',
    '2^-n',
    '1 / n!^2',
    '7 (loglog n)^3',
  ]) {
    const echoed = explain.compareGrowth(f, '1').lines[0].text.slice('f(n) = '.length);
    assert.equal(explain.compareGrowth(f, echoed).lines[2].text, 'f(n) / g(n) = 1');
  }
});

test('what is no rate of growth is refused', () => {
  for (const f of [
    '',
    'n + 1',
    '-n',
    '0',
    'n^n',
    'x',
    '(n',
    'n)',
    'log 2',
    'lg lg n',
    'sqrt(2)',
    '3!',
    '1.2.3',
    'n^',
  ])
    fails(() => compareGrowth(f, 'n'), 'INVALID_INPUT');
  for (const f of ['9^999999999', 'n'.repeat(201), '9'.repeat(60)])
    fails(() => compareGrowth('n', f), 'LIMIT_EXCEEDED');
});

test('the extended master theorem', () => {
  const cost = (dominant, exponent, logPower, logLogFactor = false) => ({
    dominant,
    exponent,
    logPower,
    logLogFactor,
  });
  assert.deepEqual(extendedMasterTheorem(2, 2, 1, 1), cost('balanced', 1, 2));
  assert.deepEqual(extendedMasterTheorem(2, 2, 1, '-1/2'), cost('balanced', 1, 0.5));
  assert.deepEqual(extendedMasterTheorem(2, 2, 1, -1), cost('balanced', 1, 0, true));
  assert.deepEqual(extendedMasterTheorem(2, 2, 1, -2), cost('balanced', 1, 0));
  assert.deepEqual(extendedMasterTheorem(3, 4, 1, 1), cost('root', 1, 1));
  assert.deepEqual(extendedMasterTheorem(4, 2, 1, 9), cost('leaves', 2, 0));
});
