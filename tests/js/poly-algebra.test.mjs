import assert from 'node:assert/strict';
import { test } from 'node:test';
import { poly, rational } from 'seminum';
import { fails, residue, seeded } from './support.mjs';

const horner = (f, x) => f.reduceRight((value, term) => value * x + term, 0n);

test('results have the types of their ring', () => {
  assert.deepEqual(poly.rational.divRem('x^3 + 1', '2x + 1').remainder, [rational(7, 8)]);
  assert.deepEqual(poly.rational.evaluate('x^2 + 1', 0.5), rational(5, 4));
  assert.deepEqual(poly.mod(7).evaluate('x^2 + 1', '1/2'), 3n);
  assert.deepEqual(poly.evaluateMany('x^2 - 1', [2, 1, -1]), [3n, 0n, 0n]);
  assert.deepEqual(poly.interpolate([1, 0], [0, 0]), []);
  assert.deepEqual(poly.seriesRoot(['4x - 1', [], '1'], 1, 4), [1n, -2n, -2n, -4n]);
  assert.deepEqual(poly.reverse('x^2 + 2x'), [1n, 2n]);
  assert.deepEqual(poly.mod(2n ** 89n - 1n).xgcd('x^2 - 1', 'x - 1'), {
    g: [2n ** 89n - 2n, 1n],
    x: [],
    y: [1n],
  });
});

test('long division, values and interpolation agree with bigint, modulo any kind of prime', () => {
  const random = seeded(1);
  for (const prime of [998244353n, 1000000007n, 4294967291n, 2n ** 61n - 1n]) {
    const ring = poly.mod(prime);
    const [f, g] = [900, 400].map((length) => Array.from({ length }, () => random.integer(80) | 1n));
    const at = (polynomial, x) => residue(horner(polynomial, x), prime);
    const { quotient, remainder } = ring.divRem(f, g);
    assert.equal((at(quotient, 5n) * at(g, 5n) + at(remainder, 5n)) % prime, at(f, 5n));
    const xs = f.map((_, index) => BigInt(index) ** 2n);
    const ys = ring.evaluateMany(f, xs);
    assert.equal(ys[777], at(f, xs[777]));
    assert.deepEqual(ring.interpolate(xs, ys), ring.add(f, []));
  }
});

test('errors name the value at fault', () => {
  fails(
    () => poly.divRem('x^2', '2x + 1'),
    'NOT_INVERTIBLE',
    /^poly\.divRem: .*coefficient 2 .*use poly\.rational/,
  );
  fails(() => poly.mod(6).divRem('x^2', '4x + 1'), 'NOT_INVERTIBLE', /is 4, which has no inverse modulo 6/);
  fails(() => poly.divRem('x', []), 'DIVISION_BY_ZERO');
  fails(() => poly.inverseSeries('3 + x', 4), 'NOT_INVERTIBLE', /is 3, .*use poly\.rational/);
  fails(() => poly.inverseSeries('1 + x', -1), 'INVALID_INPUT', /in n, -1 is negative/);
  fails(() => poly.xgcd('x', 'x + 2'), 'INVALID_INPUT', /use poly\.rational/);
  fails(() => poly.mod(91).gcd('x', 'x + 2'), 'INVALID_INPUT', /91 is not prime/);
  fails(() => poly.interpolate([1, 5, 5], [1, 2, 3]), 'INVALID_INPUT', /point 5 is repeated/);
  fails(() => poly.evaluate('x', '1/2'), 'INVALID_INPUT', /in x, .*use poly\.rational/);
  fails(() => poly.seriesRoot(['-x', [], [1]], 0, 5), 'NOT_INVERTIBLE', /not a simple root/);
});

test('results too large to hold are refused', () => {
  fails(() => poly.inverseSeries('1 - 1000x', 1e6), 'LIMIT_EXCEEDED');
  fails(() => poly.seriesRoot(['1', '-1', '1000000x'], 1, 1e6), 'LIMIT_EXCEEDED');
  fails(() => poly.rational.divRem('x^1000000', '3x - 1'), 'LIMIT_EXCEEDED');
  fails(() => poly.compose('x^100000', 'x^100000'), 'LIMIT_EXCEEDED');
  fails(() => poly.reverse('x', 1e12), 'LIMIT_EXCEEDED');
});
