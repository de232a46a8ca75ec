import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, poly, rational } from 'seminum';
import { fails, seeded } from './support.mjs';

const column = (table, name) => table.rows.map((row) => row[table.columns.indexOf(name)]);
const titled = (steps, start) => steps.tables.find(({ title }) => title.startsWith(start));

test('the steps of a product give the product, on every ring and by every algorithm', () => {
  const random = seeded(1);
  const rings = [
    [poly, explain.poly, () => random.integer(70)],
    [poly.rational, explain.poly.rational, () => rational(random.integer(9), 1 + random.below(9))],
    ...[1, 2, 6, 17, 65, 998244353].map((m) => [poly.mod(m), explain.poly.mod(m), () => random.integer(40)]),
  ];
  for (const [ring, explained, term] of rings) {
    for (let round = 0; round < 10; round++) {
      const [f, g] = [0, 1].map(() => Array.from({ length: random.below(10) }, term));
      for (const algorithm of ['auto', 'classical', 'karatsuba', 'fft'])
        assert.deepEqual(explained.mul(f, g, { algorithm }).result, ring.mul(f, g));
    }
  }
});

test('a product counts its textbook operations', () => {
  const f = [1, 2, 3, 4];
  assert.deepEqual(explain.poly.mul(f, f).counts, { additions: 9, multiplications: 16, divisions: 0 });
  assert.equal(explain.poly.mul(f, f, { algorithm: 'karatsuba' }).counts.multiplications, 9);
  const [sparse, cancelling] = [
    [0, 0, 0, 4],
    [1, -1, -1, 1],
  ];
  assert.equal(explain.poly.mul(sparse, cancelling).counts.multiplications, 16);
  assert.equal(explain.poly.mul(sparse, cancelling, { algorithm: 'karatsuba' }).counts.multiplications, 9);
});

test('a product by the FFT shows the values at the powers of the root', () => {
  const steps = explain.poly.mod(17).mul([1, 2], [3, 4, 5], { algorithm: 'fft' });
  const values = titled(steps, 'Multiply the values');
  assert.deepEqual(steps.tables[0].rows, [[4, 17n, 13n]]);
  assert.deepEqual(
    column(values, 'f(w^k)'),
    column(values, 'w^k').map((x) => (1n + 2n * x) % 17n),
  );
});

test('long steps are cut short, and longer ones refused', () => {
  assert.equal(explain.poly.mul(Array(40).fill(1), Array(40).fill(1)).truncated, true);
  fails(() => explain.poly.mul(Array(5000).fill(1), [1]), 'LIMIT_EXCEEDED', /5000/);
  fails(() => explain.poly.mul([1n << 3000n], [1], { algorithm: 'fft' }), 'LIMIT_EXCEEDED', /bits/);
});

/** The result, or the code of the error. */
function outcome(action) {
  try {
    return action();
  } catch (error) {
    assert.ok(error.code, error);
    return error.code;
  }
}

test('every explanation gives the result, or the kind of error, of its function', () => {
  const random = seeded(2);
  const list = (length = random.below(6)) => Array.from({ length }, () => random.below(7) - 3);
  const rings = [
    [poly, explain.poly],
    [poly.rational, explain.poly.rational],
    ...[2, 7, 12, 2n ** 61n - 1n].map((m) => [poly.mod(m), explain.poly.mod(m)]),
  ];
  for (const [ring, explained] of rings) {
    for (let round = 0; round < 40; round++) {
      const [f, g] = [list(), list()];
      const calls = [
        ...['divRem', 'gcd', 'xgcd', 'compose', 'evaluateMany'].map((name) => [name, f, g]),
        ['divRem', f, g, { algorithm: 'newton' }],
        ['pow', f, (round % 9) - 1],
        ['derivative', f],
        ['reverse', f, round % 7 || undefined],
        ['evaluate', f, round - 20],
        ['inverseSeries', f, round % 9],
        ['seriesRoot', [[0, ...f], g, list()], 0, round % 9],
        ['interpolate', f.map((_, index) => 2 - index), f],
      ];
      for (const [name, ...values] of calls) {
        assert.deepEqual(
          outcome(() => explained[name](...values).result),
          outcome(() => ring[name](...values)),
          `${name} ${JSON.stringify(values)}`,
        );
      }
    }
  }
});

test('the tableau of long division lines its terms up under their powers', () => {
  const [{ columns, rows }] = explain.poly.divRem('x^2 + 3x + 5', 'x + 1').tables;
  assert.deepEqual(columns.slice(2), ['x^2', 'x^1', 'x^0']);
  assert.deepEqual(rows, [
    ['dividend', '', 1n, 3n, 5n],
    ['subtract', 'x', 1n, 1n, ''],
    ['left', '', '', 2n, 5n],
    ['subtract', '2', '', 2n, 2n],
    ['left', '', '', '', 3n],
  ]);
});

test("Newton's precision doubles, and Horner's rule takes one product a degree", () => {
  assert.deepEqual(
    column(explain.poly.inverseSeries('1 - x - x^2', 8).tables[0], 'correct terms'),
    [1, 2, 4, 8],
  );
  const steps = explain.poly.evaluate([2, 1, 4, 3, 5], 3);
  assert.deepEqual(column(steps.tables[0], 'value'), [5n, 18n, 58n, 175n, 527n]);
  assert.deepEqual(steps.counts, { additions: 4, multiplications: 4, divisions: 0 });
});

test('derivatives and reversals show where each term goes, and powers that swell are stopped', () => {
  assert.deepEqual(explain.poly.derivative('5x^2 + 3x + 7').tables[0].rows, [
    [1, 3n, 0, 3n],
    [2, 5n, 1, 10n],
  ]);
  assert.deepEqual(column(explain.poly.reverse('5x^2 + 3x + 7', 3).tables[0], 'new power'), [3, 2, 1]);
  fails(() => explain.poly.pow('3', 1e12), 'LIMIT_EXCEEDED', /grow too large/);
  fails(() => explain.poly.pow('x^2 + 1', 1e12), 'LIMIT_EXCEEDED', /has degree 2000000000000$/);
});
