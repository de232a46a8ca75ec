import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Rational, rational } from 'seminum';
import { abs, fails, seeded } from './support.mjs';

const gcdOf = (a, b) => (b === 0n ? abs(a) : gcdOf(b, a % b));

test('rational reduces whatever Rat it is given', () => {
  const cases = [
    [[6, -8], '-3/4'],
    [[0, -5], '0'],
    [['3/4'], '3/4'],
    [['2.5'], '5/2'],
    [[0.1], '1/10'],
    [[-1.5e-7], '-3/20000000'],
    [[-0], '0'],
    [[0.5, '1/4'], '2'],
    [[rational(1, 3), 2n], '1/6'],
  ];
  for (const [parts, text] of cases) assert.equal(String(rational(...parts)), text);
  fails(() => rational(1, 0), 'DIVISION_BY_ZERO');
  for (const value of [Number.NaN, Number.POSITIVE_INFINITY, 1e21, null, { numerator: 1n, denominator: 2n }])
    assert.equal(fails(() => rational(value), 'INVALID_INPUT').argument, 'x');
  assert.equal(fails(() => rational(1, '2 +'), 'INVALID_INPUT').argument, 'denominator');
});

test('a Rational is immutable and comes only from the library', () => {
  const half = rational(1, 2);
  assert.ok(half instanceof Rational && Rational.is(half) && !Rational.is({ ...half }));
  assert.throws(() => Object.assign(half, { numerator: 2n }), TypeError);
  fails(() => new Rational(2n, 4n), 'INVALID_INPUT');
  assert.deepEqual(rational(JSON.parse(JSON.stringify(half))), half);
});

test('arithmetic agrees with bigint and stays in lowest terms', () => {
  const random = seeded(2);
  for (let round = 0; round < 200; round++) {
    const [a, b, c, d] = [0, 1, 2, 3].map(() => random.bits(1 + (round % 90)) + 1n);
    const [x, y] = [rational(-a, b), rational(c, d)];
    const results = [
      [x.add(y), c * b - a * d, b * d],
      [x.sub(y), -a * d - c * b, b * d],
      [x.mul(y), -a * c, b * d],
      [x.div(y), -a * d, b * c],
      [x.neg(), a, b],
      [x.pow(-3), -(b ** 3n), a ** 3n],
    ];
    for (const [{ numerator, denominator }, top, bottom] of results) {
      const common = gcdOf(top, bottom);
      assert.deepEqual([numerator, denominator], [top / common, bottom / common]);
    }
    assert.equal(x.neg().compare(y), Math.sign(Number(a * d - c * b)));
    assert.equal(x.floor(), -((a + b - 1n) / b));
  }
});

test('comparisons and conversions', () => {
  assert.ok(rational(1, 2).equals('0.5') && !rational(1, 3).equals(1 / 3));
  for (const number of [0.1, -1 / 3, 5e-324, 123456.789]) assert.equal(rational(number).toNumber(), number);
  assert.equal(rational('1e400').toNumber(), Number.POSITIVE_INFINITY);
  assert.deepEqual(
    [rational(2, 3).toDecimal(3), rational(-5, 2).toDecimal(0), rational(-1, 1000).toDecimal(2)],
    ['0.667', '-3', '0.00'],
  );
  fails(() => rational(1).toDecimal(-1), 'INVALID_INPUT');
  fails(() => rational(1).div(0), 'DIVISION_BY_ZERO');
  fails(() => rational(0).pow(-1), 'DIVISION_BY_ZERO');
  fails(() => rational(1, 3).pow('10^12'), 'LIMIT_EXCEEDED');
});

test('comparisons and Number go by value, and text stays text', () => {
  assert.equal(rational(10) < rational(9), false);
  assert.ok(rational(1, 3) < rational(1, 2) && rational(-1, 2) < 0 && rational('10^30') > rational(9));
  assert.deepEqual(
    [Number(rational(1, 2)), +rational('1/2^70'), Math.max(rational(7, 2), 3)],
    [0.5, 2 ** -70, 3.5],
  );
  // biome-ignore lint/style/useTemplate: adding to a string asks for a primitive without a hint
  assert.deepEqual(['' + rational(3, 4), `${rational(3, 4)}`, String(rational(3, 4))], ['3/4', '3/4', '3/4']);
});

test('the text of a fraction is right whether the engine or the wasm prints its parts', () => {
  for (const bits of [65_534n, 65_535n, 65_536n, 200_000n]) {
    const power = 1n << bits;
    assert.equal(rational(-power).toString(), `${-power}`);
    assert.equal(`${rational(power - 1n, power)}`, `${power - 1n}/${power}`);
    assert.equal(rational(-3, power).toJSON(), `-3/${power}`);
  }
});
