import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, matrix } from 'seminum';
import { createPool } from 'seminum/worker';
import { seeded, times } from '../bench/random.mjs';
import { gp, toGpMatrix } from './pari.mjs';
import { fails } from './support.mjs';

const random = seeded(5);
const knapsack = (size, bits) =>
  times(size, (row) => [...times(size, (column) => (row === column ? 1 : 0)), random.bits(bits)]);

test('lll takes rows or text, which may be dependent', () => {
  assert.equal(matrix.lll('1 1 1; -1 0 2; 3 5 6', { delta: '3/4' }).join(' | '), '0,1,0 | 1,0,1 | -1,0,2');
  assert.deepEqual(
    matrix.lll('2 4; 3 6; 0 0').map(([x, y]) => x * y),
    [2n],
  );
  assert.deepEqual(matrix.lll([]), []);
  fails(() => matrix.lll('1/2 1; 0 1'), 'INVALID_INPUT', /^matrix.lll: /);
  fails(() => matrix.lll('1 0; 0 1', { delta: 0.25 }), 'INVALID_INPUT', /delta must be above 1\/4/);
  fails(() => matrix.lll([[1n << 200000n]]), 'LIMIT_EXCEEDED', /too long/);
});

test('PARI finds the basis reduced, and its lattice the same', () => {
  const dependent = times(14, () => times(9, () => random.integer(90)));
  for (const A of [knapsack(24, 300), dependent]) {
    const verdict = gp(`A = ${toGpMatrix(A)}~; B = ${toGpMatrix(matrix.lll(A))}~; Q = qfgaussred(B~ * B);
      short = prod(j = 2, #Q, prod(i = 1, j - 1, abs(Q[i, j]) <= 1/2));
      ordered = prod(j = 2, #Q, Q[j, j] >= (99/100 - Q[j - 1, j]^2) * Q[j - 1, j - 1]);
      print([mathnf(A) == mathnf(B), short, ordered])`);
    assert.equal(verdict, '[1, 1, 1]');
  }
});

test('the steps hold the basis after each size reduction and swap', () => {
  const { result, tables, counts } = explain.matrix.lll('5 3; 8 5');
  assert.deepEqual(tables[0].rows.slice(0, 2), [
    [1, 'reduce', 'b2 := b2 - 2 b1', 2, 1, 2n],
    [2, 'swap', 'swap b1 and b2', 2, 1, ''],
  ]);
  const basisAfter = (step) => tables[1].rows.filter(([at]) => at === step).map((row) => row.slice(2));
  assert.equal(basisAfter(0).join(' | '), '5,3 | 8,5');
  assert.equal(basisAfter(2).join(' | '), '-2,-1 | 5,3');
  assert.deepEqual(basisAfter(counts.sizeReductions + counts.swaps), result);
  assert.equal(explain.matrix.lll('2 4; 3 6').tables[0].rows.at(-1)[1], 'drop');

  const A = knapsack(12, 200);
  const long = explain.matrix.lll(A);
  assert.deepEqual([long.result, long.truncated], [matrix.lll(A), true]);
});

test('a long reduction reports progress and keeps to its time, on a pool too', async () => {
  const A = knapsack(100, 4000);
  fails(() => matrix.lll(A, { timeoutMs: 20 }), 'TIMEOUT', /reducing the lattice/);
  const pool = createPool({ size: 1 });
  try {
    const stages = new Set();
    const B = knapsack(10, 100);
    const onProgress = ({ stage }) => stages.add(stage);
    assert.deepEqual(await pool.matrix.lll(B, { onProgress }), matrix.lll(B));
    assert.ok(stages.has('reducing the lattice'));
  } finally {
    await pool.close();
  }
});
