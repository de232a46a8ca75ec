import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, poly, recurrenceClosedForm } from 'seminum';
import { fails } from './support.mjs';

test('roots over each ring', () => {
  assert.deepEqual(poly.roots('(2x - 1)(x + 3)x'), [-3n, 0n]);
  assert.deepEqual(poly.rational.roots('8x^3 - 26x^2 + 3x + 9').map(String), ['-1/2', '3/4', '3']);
  assert.deepEqual(poly.mod(2).roots('x^2 + x'), [0n, 1n]);
  assert.deepEqual(poly.mod(8).roots('x^2 - 1'), [1n, 3n, 5n, 7n]);
  assert.deepEqual(poly.mod(3).roots([]), [0n, 1n, 2n]);
  assert.deepEqual(poly.mod(2n ** 127n - 1n).roots('x^2 - 2'), [2n ** 64n, 2n ** 127n - 1n - 2n ** 64n]);
  fails(() => poly.roots('0'), 'INVALID_INPUT', /^poly.roots: .*zero/);
  fails(() => poly.roots('x/2'), 'INVALID_INPUT', /poly.rational/);
  fails(() => poly.mod(2n ** 100n).roots('x^2'), 'LIMIT_EXCEEDED', /roots/);
});

test('factors over each ring', () => {
  assert.deepEqual(poly.factor('2 - 2x^2'), {
    unit: -2n,
    factors: [
      { factor: [-1n, 1n], exponent: 1 },
      { factor: [1n, 1n], exponent: 1 },
    ],
  });
  const { unit, factors } = poly.rational.factor('(2x + 1)^2');
  assert.deepEqual(
    [String(unit), factors[0].factor.map(String), factors[0].exponent],
    ['4', ['1/2', '1'], 2],
  );
  assert.deepEqual(poly.mod(2).factor('x^4 + 1').factors, [{ factor: [1n, 1n], exponent: 4 }]);
  fails(() => poly.mod(15).factor('x^2 - 1'), 'INVALID_INPUT', /15/);
});

test('lifting, complex roots and closed forms', () => {
  assert.equal(poly.henselLift('x^2 - 2', 3, 7, 20), 75182500718243698n);
  fails(() => poly.henselLift('x^9999 - 2', '3^99999', '2^200000', 1), 'LIMIT_EXCEEDED', /too long/);
  fails(() => poly.henselLift('x^2', 0, 7, 2), 'NOT_INVERTIBLE', /^poly.henselLift: 0 is not a simple root/);
  assert.deepEqual(poly.complexRoots([0.25, 0, 1]), [
    { re: 0, im: -0.5, multiplicity: 1 },
    { re: 0, im: 0.5, multiplicity: 1 },
  ]);
  assert.deepEqual(
    recurrenceClosedForm([0, -1], [0, 1]).map(({ root, coefficients }) => ({ root, coefficients })),
    [
      { root: { re: 0, im: -1 }, coefficients: [{ re: 0, im: 0.5 }] },
      { root: { re: 0, im: 1 }, coefficients: [{ re: 0, im: -0.5 }] },
    ],
  );
});

test('steps end on the same results', () => {
  const f = '(x^4 + 1)(2x - 1)^2 (x^2 - 9)';
  for (const ring of [(family) => family, (family) => family.rational, (family) => family.mod(17)]) {
    for (const method of ['roots', 'factor']) {
      const { result, tables } = ring(explain.poly)[method](f);
      assert.deepEqual(result, ring(poly)[method](f));
      assert.ok(tables[0].rows.length > 2);
    }
  }
  const stages = explain.poly.factor('x^4 + 1').tables[0].rows.map(([stage]) => stage);
  assert.deepEqual(
    [...new Set(stages)],
    ['squarefree part', 'try a prime', 'modular factor', 'Hensel lifting', 'recombination'],
  );

  const { tables } = explain.poly.henselLift('x^2 - 2', 3, 7, 5);
  assert.deepEqual(
    tables[0].rows.map(([digits]) => digits),
    [1, 2, 3, 5],
  );
  assert.deepEqual(
    tables[1].rows.map(([, digit]) => digit),
    [3n, 1n, 2n, 6n, 1n],
  );

  const sweeps = explain.poly.complexRoots('x^2 - 2');
  assert.deepEqual(sweeps.result, poly.complexRoots('x^2 - 2'));
  assert.ok(Math.abs(Math.abs(sweeps.tables[0].rows.at(-1)[1]) - Math.SQRT2) < 1e-15);
});
