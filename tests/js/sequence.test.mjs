import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  additionChain,
  explain,
  fibonacci,
  lcg,
  linearRecurrence,
  masterTheorem,
  spectralTest,
} from 'seminum';
import { fails } from './support.mjs';

test('terms of recurrences', () => {
  assert.deepEqual(
    [-6, -5, 0, 10].map((n) => fibonacci(n)),
    [-8n, 5n, 0n, 55n],
  );
  assert.equal(linearRecurrence([1, 1, 1], [0, 0, 1], 37), 1132436852n);
  assert.equal(linearRecurrence(Int32Array.of(1, 1), [2n, '1'], -3, { modulus: 100 }), 96n);
  fails(() => fibonacci(2 ** 40), 'LIMIT_EXCEEDED', /^fibonacci: /);
  fails(() => fibonacci(5, { mod: 7 }), 'INVALID_INPUT', /no setting "mod"/);
  fails(() => linearRecurrence([1, 1], [0], 5), 'INVALID_INPUT', /order 2/);
});

test('steps of recurrences end on the same term', () => {
  for (const options of [undefined, { modulus: 1 }, { modulus: 97 }]) {
    for (const n of [-20, -1, 0, 1, 2, 15, 100]) {
      assert.equal(explain.fibonacci(n, options).result, fibonacci(n, options));
      const call = [[2, 0, -1], [5, -3, 4], n, options];
      assert.equal(explain.linearRecurrence(...call).result, linearRecurrence(...call));
    }
  }
  const { tables, counts } = explain.linearRecurrence([1, 1], [0, 1], 10);
  assert.deepEqual(tables[0].rows[10], [10, 55n]);
  assert.deepEqual(tables[1].rows.at(-1), ['square', 10n, 89n, 55n, 55n, 34n]);
  assert.equal(counts.matrixProducts, 4);
  fails(() => explain.linearRecurrence([1, 1], [0, 1], 10 ** 8), 'LIMIT_EXCEEDED', /steps are given/);
});

test('addition chains have the known number of each length', () => {
  const counts = new Array(11).fill(0);
  for (let n = 1; n <= 1024; n++) counts[additionChain(n).chain.length - 1] += 1;
  assert.deepEqual(counts.slice(0, 11), [1, 1, 2, 3, 5, 9, 15, 26, 44, 78, 136]);
});

test('the master theorem and its tree', () => {
  assert.deepEqual(masterTheorem(125, 5, 3), { dominant: 'balanced', exponent: 3, logFactor: true });
  assert.equal(masterTheorem(2, 4, '1/2').dominant, 'balanced');
  assert.equal(masterTheorem(3, 2, 1.5849625007).dominant, 'leaves');
  const [level, subproblems, size, work] = explain.masterTheorem(3, 2, 1).tables[0].rows[2];
  assert.deepEqual([level, subproblems, String(size), work], [2, 9n, '1/4', 2.25]);
});

test('the master theorem names the argument that is out of range', () => {
  for (const solve of [masterTheorem, explain.masterTheorem]) {
    assert.equal(fails(() => solve('1/2', 2, 1), 'INVALID_INPUT', /at least 1/).argument, 'a');
    assert.equal(fails(() => solve(1, 1, 0), 'INVALID_INPUT', /more than 1/).argument, 'b');
    assert.equal(fails(() => solve(1, 2, -1), 'INVALID_INPUT', /negative/).argument, 'k');
    assert.equal(fails(() => solve(1, '2^1000', 0), 'LIMIT_EXCEEDED', /1000 bits/).argument, 'b');
  }
});

test('analysis of generators', () => {
  assert.deepEqual(lcg({ multiplier: 2, modulus: 24 }).period(), { tail: 3n, period: 2n });
  assert.equal(lcg('mmix').hasFullPeriod(), true);
  const { hasFullPeriod, reason, conditions } = lcg('randu').fullPeriodVerdict();
  assert.deepEqual([hasFullPeriod, ...conditions.map(({ holds }) => holds)], [false, false, true, false]);
  assert.equal(reason, conditions[0].detail);
  assert.deepEqual(
    spectralTest(137, 256).map(({ nuSquared }) => nuSquared),
    [274n, 30n, 14n, 6n, 4n],
  );
  assert.deepEqual(explain.spectralTest(65539, 2 ** 29, 3).tables[0].rows[1].slice(3), [9n, -6n, 1n]);
});

test('recovery from outputs', () => {
  const outputs = lcg('drand48', 7).take(25);
  assert.deepEqual(lcg.recover(outputs), lcg.presets.drand48);
  assert.deepEqual(lcg.recover(outputs.slice(0, 3), { modulus: 2 ** 48 }), lcg.presets.drand48);
  assert.equal(lcg.recover(outputs.slice(0, 3)), null);
  assert.equal(lcg.predict(outputs.slice(0, 24)), outputs[24]);
});
