import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, poly } from 'seminum';
import { createPool } from 'seminum/worker';
import { swinnertonDyer } from './hard-polynomials.mjs';
import { gp, toGp } from './pari.mjs';
import { fails } from './support.mjs';

const degree64 = swinnertonDyer([2, 3, 5, 7, 11, 13]);
const degrees = ({ factors }) => factors.map(({ factor }) => factor.length - 1);

test('polynomials with many modular factors have the degrees that PARI finds', () => {
  for (const f of [
    swinnertonDyer([2, 3, 5, 7, 11, 13, 17]),
    poly.mul(degree64, poly.compose(degree64, '6x + 1')),
    poly.parse('(2x + 3)^120 - 1'),
    poly.parse('x^360 - 2^360'),
  ]) {
    const expected = gp(`print(vecsort(apply(poldegree, factor(Polrev(${toGp(f)}))[, 1]~)))`);
    assert.deepEqual(degrees(poly.factor(f)), JSON.parse(expected));
  }
});

test('the steps show deflation and the lattice where they are used', () => {
  const { result, tables } = explain.poly.factor(degree64);
  assert.deepEqual(degrees(result), [64]);
  const rowsOf = (name) => tables[0].rows.filter(([stage]) => stage === name);
  assert.deepEqual([rowsOf('deflation').length, rowsOf('inflation').length], [1, 1]);
  assert.match(rowsOf('lattice reduction').at(-1)[3], /true factors by 1$/);
});

test('factoring keeps to its time on every ring, and reports its stages', async () => {
  for (const ring of [poly, poly.rational, poly.mod(998244353)])
    fails(() => ring.factor('x^6000 + x + 3', { timeoutMs: 10 }), 'TIMEOUT', /factor: time ran out/);

  const pool = createPool({ size: 1 });
  try {
    const stages = new Set();
    const onProgress = ({ stage }) => stages.add(stage);
    assert.deepEqual(degrees(await pool.poly.factor(degree64, { onProgress })), [64]);
    await pool.poly.mod(7).factor('x^2 - 1', { onProgress });
    for (const stage of ['Hensel lifting', 'recombining by a lattice', 'equal-degree factorization'])
      assert.ok(stages.has(stage), stage);
  } finally {
    await pool.close();
  }
});
