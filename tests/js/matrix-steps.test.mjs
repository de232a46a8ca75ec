import assert from 'node:assert/strict';
import test from 'node:test';
import { explain, matrix } from 'seminum';
import { times } from '../bench/random.mjs';
import { fails, seeded } from './support.mjs';

const tableOf = ({ tables }, title) => tables.find((table) => table.title.startsWith(title));
const A = [
  [0, 2, 3],
  [2, 3, 2],
  [3, 1, 2],
];
const WIDE = [
  [1, 2, 3, 4],
  [2, 4, 7, 9],
];

test('the result of the steps is the function’s own, on every ring', () => {
  const calls = [
    ...['auto', 'strassen'].map((algorithm) => ['mul', A, A, { algorithm }]),
    ...['auto', 'bareiss', 'crt', 'prime'].map((algorithm) => ['det', A, { algorithm }]),
    ...['auto', 'cramer'].map((algorithm) => ['solve', A, [1, 2, 3], { algorithm }]),
    ...[0, 1, 13].map((e) => ['pow', A, e]),
    ...['rref', 'nullspace', 'rank'].map((method) => [method, WIDE]),
    ['solve', WIDE, [1, 3]],
    ['inverse', A],
  ];
  for (const over of [(m) => m, (m) => m.rational, (m) => m.mod(7), (m) => m.mod(2n ** 89n - 1n)]) {
    for (const [method, ...args] of calls) {
      const steps = over(explain.matrix)[method](...args);
      assert.deepEqual(steps.result, over(matrix)[method](...args));
      assert.ok(steps.tables.length > 0);
      for (const { columns, rows } of steps.tables)
        assert.ok(rows.every((row) => row.length === columns.length));
    }
  }
});

test('replaying the row operations on the start gives the echelon form', () => {
  for (const steps of [
    explain.matrix.inverse(A),
    explain.matrix.det(A, { algorithm: 'bareiss' }),
    explain.matrix.mod(12).solve(
      [
        [4, 3],
        [6, 9],
      ],
      [1, 3],
    ),
  ]) {
    const rows = tableOf(steps, 'Start').rows.map((row) => row.slice(1));
    for (const [, , row, , ...entries] of tableOf(steps, 'Row operations').rows) rows[row - 1] = entries;
    assert.deepEqual(
      rows,
      tableOf(steps, 'Echelon form').rows.map((row) => row.slice(1)),
    );
  }
});

test('operations are written as in a textbook', () => {
  const operations = (steps) => tableOf(steps, 'Row operations').rows.map((row) => row[1]);
  assert.deepEqual(
    operations(
      explain.matrix.rref([
        [0, 2],
        [3, -1],
      ]),
    ),
    ['swap R1 and R2', 'swap R1 and R2', 'R2 := (1/2) R2', 'R1 := R1 + R2', 'R1 := (1/3) R1'],
  );
  assert.equal(operations(explain.matrix.det(A, { algorithm: 'bareiss' })).at(-1), 'R3 := (4 R3 + 7 R2) / 2');
});

test('Dixon’s digits add up to the multiplier times the solution', () => {
  for (const rows of [
    A,
    [
      [0, 1, 2],
      [0, 3, 1],
      [0, 4, 3],
    ],
  ]) {
    const steps = explain.matrix.solve(rows, [1, 10n ** 20n, 10n ** 20n + 1n], { algorithm: 'dixon' });
    const digits = steps.tables.at(-1).rows;
    steps.result.x.forEach((value, unknown) => {
      const sum = digits.reduce(
        (total, [place, p, , ...row]) => total + row[unknown] * p ** BigInt(place),
        0n,
      );
      assert.ok(value.mul(digits[0][2]).equals(sum));
    });
  }
});

test('long steps are cut short, and hopeless ones refused', () => {
  const random = seeded(1);
  const square = (size) => times(size, () => times(size, () => random.below(100)));
  const steps = explain.matrix.mod(101).det(square(60));
  assert.ok(steps.truncated && steps.counts.rowOperations > 1000);
  fails(() => explain.matrix.mul(square(300), square(300), { algorithm: 'strassen' }), 'LIMIT_EXCEEDED');
  fails(() => explain.matrix.rref(square(400)), 'LIMIT_EXCEEDED');
});
