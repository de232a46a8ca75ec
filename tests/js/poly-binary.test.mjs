import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findRecurrence, poly } from 'seminum';
import { times } from '../bench/random.mjs';
import { gp } from './pari.mjs';
import { fails, seeded } from './support.mjs';

const field = poly.mod(2);
const random = seeded(2);
const dense = (degree) => [...times(degree, () => random.below(2)), 1];
const DEGREES = [1, 7, 39, 40, 63, 64, 65, 95, 96, 128, 831, 832, 833, 1023, 1025, 1700];

// A polynomial goes to and from PARI as its value at 2.
const valueAtTwo = (f) => BigInt(`0b0${[...f].reverse().join('')}`);
const inGp = (f) => `P(0x${valueAtTwo(f).toString(16)})`;
const PRELUDE = 'P(n) = Mod(1, 2) * Pol(binary(n));\nN(f) = fromdigits(Vec(lift(f)), 2);\n';

/** Each case is what we found, and an expression for which PARI must print the same. */
function agreeWithPari(cases) {
  const lines = gp(PRELUDE + cases.map(([, expression]) => `print(${expression})`).join('\n')).split('\n');
  for (const [index, [ours, expression]] of cases.entries())
    assert.ok(`${ours}` === lines[index], `case ${index}: ${expression.slice(0, 80)}`);
}

test('arithmetic modulo 2 agrees with PARI', () => {
  const cases = DEGREES.flatMap((degree) => {
    const [f, g, common] = [dense(degree + random.below(2 * degree)), dense(degree), dense(degree >> 2)];
    const [F, G] = [inGp(f), inGp(g)];
    const { quotient, remainder } = field.divRem(f, g);
    const series = [1, ...f];
    const exponent = random.bits(20);
    return [
      [field.mul(f, g), `${F} * ${G}`],
      [field.pow(g, 6), `${G}^6`],
      [quotient, `${F} \\ ${G}`],
      [remainder, `${F} % ${G}`],
      [field.gcd(field.mul(f, common), field.mul(g, common)), `gcd(${F}, ${G}) * ${inGp(common)}`],
      [field.powMod(f, exponent, g), `lift(Mod(${F}, ${G})^${exponent})`],
      [field.inverseSeries(series, degree), `truncate(1 / (${inGp(series)} + O(x^${degree})))`],
    ];
  });
  agreeWithPari(cases.map(([ours, expression]) => [valueAtTwo(ours), `N(${expression})`]));
});

test('cofactors and inverses modulo 2 are those of least degree', () => {
  for (const degree of [...DEGREES, 6000]) {
    const [f, g] = [dense(degree + 1), dense(degree + 1 + random.below(200))];
    const { g: common, x, y } = field.xgcd(f, g);
    assert.deepEqual(field.add(field.mul(x, f), field.mul(y, g)), common);
    for (const multiple of [f, g]) assert.deepEqual(field.divRem(multiple, common).remainder, []);
    assert.ok(x.length + common.length <= g.length && y.length + common.length <= f.length + 1);
    if (common.length === 1) {
      assert.deepEqual(field.inverseMod(f, g), x);
      assert.deepEqual(field.powMod(f, -1, g), x);
    } else {
      fails(() => field.inverseMod(f, g), 'NOT_INVERTIBLE', RegExp(`degree ${common.length - 1} modulo 2`));
    }
  }
});

test('zero, one and equal arguments modulo 2', () => {
  const f = dense(200).map(BigInt);
  assert.deepEqual(field.xgcd(f, []), { g: f, x: [1n], y: [] });
  assert.deepEqual(field.xgcd([], f), { g: f, x: [], y: [1n] });
  assert.deepEqual(field.xgcd(f, f), { g: f, x: [], y: [1n] });
  assert.deepEqual(field.divRem(f, [1]), { quotient: f, remainder: [] });
  assert.deepEqual(field.powMod(f, 5, f), []);
  assert.deepEqual(field.inverseSeries([1], 500), [1n]);
  fails(() => field.inverseMod([], f), 'NOT_INVERTIBLE', /degree 200 modulo 2/);
  fails(() => field.inverseSeries([0, ...f], 100), 'NOT_INVERTIBLE', /constant term is 0/);
});

test('convolve modulo 2 reduces its inputs and keeps every term', () => {
  const [a, b] = [100, 37].map((length) => Uint32Array.from([...times(length, random.word), 2, 0]));
  const expected = poly.mod(4).convolve(a, b);
  assert.deepEqual(
    field.convolve(a, b),
    expected.map((term) => term & 1),
  );
});

test('factors and irreducibility modulo 2 agree with PARI', () => {
  const inputs = [
    ...[2, 3, 8, 63, 64, 65, 200, 500, 1100].map(dense),
    ...['x^255 + 1', 'x^256 + x', 'x^600 + 1', 'x^607 + x^105 + 1', 'x^700 + x^699 + 1'].map(field.parse),
    field.parse('(x^127 + x + 1)(x^127 + x^7 + 1)'),
    field.parse('(x^89 + x^38 + 1)^2'),
    field.mul(field.pow(dense(40), 7), field.pow(dense(50), 12)),
    field.cyclotomic(293),
  ];
  const listed = ({ factors }) =>
    factors
      .map(({ factor, exponent }) => [valueAtTwo(factor), exponent])
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map((power) => power.join('^'));
  agreeWithPari(
    inputs.flatMap((f) => [
      [Number(field.isIrreducible(f)), `polisirreducible(${inGp(f)})`],
      [
        listed(field.factor(f)),
        `strjoin([Str(c[1], "^", c[2]) | c <- vecsort([[N(c[1]), c[2]] | c <- Vec(factor(${inGp(f)})~)])], ",")`,
      ],
    ]),
  );
});

test('factoring modulo 2 reports its stages, and keeps to its time and its limit', () => {
  const stages = new Set();
  field.factor('x^63 + 1', { onProgress: ({ stage }) => stages.add(stage) });
  assert.deepEqual([...stages], ['distinct-degree factorization', 'equal-degree factorization']);
  fails(() => field.factor(dense(12_000), { timeoutMs: 1 }), 'TIMEOUT', /distinct-degree/);
  for (const method of ['factor', 'isIrreducible'])
    fails(() => field[method]('x^65537 + x^2 + 1'), 'LIMIT_EXCEEDED', /degree 65537 modulo 2/);
});

test('findRecurrence modulo 2 finds a shift register', () => {
  const terms = times(1279, () => random.below(2));
  while (terms.length < 2600) terms.push(terms.at(-1279) ^ terms.at(-216));
  const taps = times(1279, (index) => (index === 215 || index === 1278 ? 1n : 0n));
  assert.deepEqual(findRecurrence(terms, { modulus: 2 }), taps);
});
