import assert from 'node:assert/strict';
import { test } from 'node:test';
import { poly } from 'seminum';
import { gp, toGp } from './pari.mjs';
import { agreeWithPari, RINGS, randomPolynomial, ringOf } from './ring-cases.mjs';
import { fails, seeded } from './support.mjs';

// Each works over the rationals, and by the definition where PARI has no function.
const PRELUDE = `cut(s, n) = truncate(s + O(x^n));
series(f, n) = f + O(x^(n + 1));
compose(f, g, n) = my(s = 0); forstep(k = #f, 1, -1, s = cut(s * g, n) + f[k]); cut(s, n);
power(f, e, n) = lift(Mod(f, x^n)^e);`;
const P = (f) => `Polrev(${toGp(f)})`;

test('exp, log and fractional powers agree with PARI, wherever the ring has them', () => {
  const random = seeded(15);
  const cases = [];
  for (const ring of RINGS) {
    for (const n of [1, 2, 3, 5, 8, 17, 33, 70]) {
      const tail = randomPolynomial(random, ring, random.below(n + 3));
      const order = n > 5 ? [0, 0, 0, 0, 0].slice(random.below(6)) : [];
      const [f, g] = [
        [0, ...order, ...tail],
        [1, ...order, ...tail],
      ];
      const methods = ringOf(ring);
      const first = f.findIndex((term) => `${term}` !== '0');
      const powers = first < 0 ? 0 : Math.floor((n - 1) / first);
      const exists = typeof ring === 'string' ? '1' : `gcd(${powers}!, ${ring}) == 1`;
      cases.push([ring, () => methods.expSeries(f, n), `cut(exp(series(${P(f)}, ${n})), ${n})`, exists]);
      cases.push([ring, () => methods.logSeries(g, n), `cut(log(series(${P(g)}, ${n})), ${n})`, exists]);
      for (const [top, bottom] of [
        [1, 2],
        [-7, 3],
        [10n ** 12n + 1n, 5],
      ]) {
        const expected = `cut(exp(${top}/${bottom} * log(series(${P(g)}, ${n}))), ${n})`;
        const isUnit = typeof ring === 'string' ? '1' : `gcd(${bottom}, ${ring}) == 1`;
        if (n < 40) cases.push([ring, () => methods.powSeries(g, `${top}/${bottom}`, n), expected, isUnit]);
      }
    }
  }
  agreeWithPari(PRELUDE, cases);
});

test('whole powers agree with PARI for every constant term and modulus', () => {
  const random = seeded(16);
  const cases = [];
  for (const ring of RINGS) {
    const isExact = typeof ring === 'string';
    for (const e of [
      0n,
      1n,
      2n,
      15n,
      16n,
      45n,
      200n,
      -1n,
      -3n,
      -40n,
      2n ** 32n + 1n,
      10n ** 40n,
      -(7n ** 30n),
    ]) {
      for (const constant of [0, 1, -1, 2, 6]) {
        if (isExact && constant > 1 && (e > 999n || e < -999n)) continue;
        const n = 1 + random.below(isExact ? 9 : 24);
        const f = [constant, ...randomPolynomial(random, ring, random.below(n + 2))];
        const unit = isExact ? `${constant} != 0` : `gcd(${constant}, ${ring}) == 1`;
        const exists = e >= 0n ? '1' : ring === 'integers' ? `abs(${constant}) == 1` : unit;
        const expected = isExact
          ? `power(${P(f)}, ${e}, ${n})`
          : `power(Mod(1, ${ring}) * ${e < 0n ? `cut(1 / series(${P(f)}, ${n}), ${n})` : P(f)}, abs(${e}), ${n})`;
        if (ring !== 1n) cases.push([ring, () => ringOf(ring).powSeries(f, e, n), expected, exists]);
      }
    }
  }
  agreeWithPari(PRELUDE, cases);
});

test('composition agrees with Horner, and reversion undoes it', () => {
  const random = seeded(17);
  const cases = [];
  for (const ring of RINGS) {
    const methods = ringOf(ring);
    const one = typeof ring === 'string' ? '1' : `Mod(1, ${ring})`;
    for (const [terms, n] of [
      [0, 3],
      [1, 1],
      [5, 9],
      [23, 23],
      [24, 24],
      [25, 50],
      [33, 33],
      [47, 1],
      [64, 5],
      [40, 37],
    ]) {
      const f = randomPolynomial(random, ring, terms);
      for (const start of [[0], [0, 0], [3]]) {
        const g = [...start, ...randomPolynomial(random, ring, random.below(n + 2))];
        cases.push([
          ring,
          () => methods.composeSeries(f, g, n),
          `compose(${toGp(f)}, ${one} * ${P(g)}, ${n})`,
        ]);
      }
      const h = [0, ring === 'rationals' ? '2/3' : -1, ...f];
      const inverse = methods.revertSeries(h, n);
      assert.deepEqual(methods.composeSeries(h, inverse, n), methods.parse(n > 1 ? 'x' : '0'));
      assert.ok(inverse.length <= n);
    }
  }
  agreeWithPari(PRELUDE, cases);
});

test('long series satisfy their identities', () => {
  const random = seeded(18);
  for (const p of [998244353n, 1000000007n, 2n ** 61n - 1n]) {
    const ring = poly.mod(p);
    const n = p > 2n ** 32n ? 300 : 3001;
    const f = [0n, ...Array.from({ length: n - 1 }, () => BigInt(1 + random.below(1e8)))];
    const exponential = ring.expSeries(f, n);
    assert.deepEqual(ring.logSeries(exponential, n), f);
    assert.deepEqual(ring.powSeries(ring.powSeries(exponential, '1/3', n), 3, n), exponential);
    assert.deepEqual(ring.composeSeries(ring.expSeries('x', n), f, n), exponential);
    assert.deepEqual(ring.composeSeries(ring.revertSeries(f, n), f, n), [0n, 1n]);
  }
  const tree = poly.rational.revertSeries(poly.rational.mul('x', poly.rational.expSeries('-x', 60)), 60);
  assert.equal(`${tree[59]}`, gp('print(59^58 / 59!)'));
});

test('no terms, and the ring of one element, give zero', () => {
  for (const [ring, n] of [
    [poly, 0],
    [poly.rational, 0],
    [poly.mod(7), 0],
    [poly.mod(1), 5],
  ]) {
    const results = [
      ring.expSeries('x', n),
      ring.logSeries('1 + x', n),
      ring.powSeries('1 + x', -2, n),
      ring.composeSeries('1 + x', '1 + x', n),
      ring.revertSeries('x', n),
    ];
    assert.deepEqual(results, [[], [], [], [], []]);
  }
});

test('an error names the value at fault', () => {
  fails(() => poly.rational.expSeries('3 + x', 4), 'INVALID_INPUT', /must be 0 for an exponential, but is 3/);
  fails(() => poly.rational.logSeries('2 + x', 4), 'INVALID_INPUT', /must be 1 for a logarithm, but is 2/);
  fails(() => poly.rational.powSeries('4 + x', '1/2', 4), 'INVALID_INPUT', /fractional power, but is 4/);
  fails(() => poly.revertSeries('5 + x', 4), 'INVALID_INPUT', /reversion, but is 5/);
  fails(() => poly.expSeries('x', 1e6), 'NOT_INVERTIBLE', /x\^2 would be the fraction 1\/2/);
  fails(
    () => poly.mod(7).expSeries('x', 8),
    'NOT_INVERTIBLE',
    /divides by 7, .* modulo 7; .* at most 7 terms/,
  );
  fails(() => poly.mod(35).logSeries('1 + x^2', 11), 'NOT_INVERTIBLE', /x\^10 divides by 5/);
  fails(() => poly.mod(6).powSeries('1 + x', '1/2', 4), 'NOT_INVERTIBLE', /denominator of the exponent is 2/);
  fails(() => poly.rational.powSeries('x', -1, 4), 'NOT_INVERTIBLE', /constant term is 0/);
  fails(() => poly.mod(6).revertSeries('3x', 1), 'NOT_INVERTIBLE', /coefficient of x is 3/);
});

test('many terms are given if the result ends, or grows slowly', () => {
  assert.deepEqual(poly.powSeries('2 + x', 500, 1e6), poly.pow('2 + x', 500));
  assert.deepEqual(poly.composeSeries('x^20', '(1 + x)^30', 1e6), poly.pow('1 + x', 600));
  assert.equal(`${poly.powSeries('1 - x', -200, 40000).at(-1)}`, gp('print(binomial(40198, 199))'));
});

test('a result out of reach is refused', () => {
  fails(() => poly.mod(998244353).expSeries('x', 2 ** 23 + 1), 'LIMIT_EXCEEDED', /8388608/);
  fails(() => poly.mod(998244353).revertSeries('x', 2 ** 21 + 1), 'LIMIT_EXCEEDED', /2097152/);
  fails(() => poly.rational.expSeries('x', 1e6), 'LIMIT_EXCEEDED');
  fails(() => poly.revertSeries('x - x^2', 1e6), 'LIMIT_EXCEEDED');
  fails(() => poly.powSeries('2 + x', 10n ** 30n, 4), 'LIMIT_EXCEEDED');
  fails(() => poly.powSeries('2 + x', 4e9, 4), 'LIMIT_EXCEEDED');
  fails(() => poly.composeSeries('x^1000000', '3 + x', 2), 'LIMIT_EXCEEDED');
  assert.deepEqual(poly.composeSeries('x^3000', '3 + x', 2), [3n ** 3000n, 3000n * 3n ** 2999n]);
  assert.deepEqual(poly.powSeries('2x', 10n ** 30n, 4), []);
});
