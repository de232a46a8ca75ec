import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, poly } from 'seminum';
import { toGp } from '../pari.mjs';
import { fails, seededIntegers } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const textsOf = ({ lines }) => lines.map(({ text }) => text);
const next = seededIntegers(3);
const short = (terms) => [...Array.from({ length: terms }, () => next(6)), next(2) || 1];
const samples = [
  ...[
    '5',
    '-x',
    '6x^3',
    'x^4 + 4',
    '(x^4 - 10x^2 + 1)(x^2 - 2)^2',
    '(2x - 1)^2 (x + 3) x',
    'x^5 - x - 1',
  ].map((text) => poly.parse(text)),
  ...Array.from({ length: 14 }, (_, at) => poly.mul(poly.pow(short(1), at % 3), short(1 + (at % 4)))),
];
const asFunction = (f) => `t -> subst(Polrev(${toGp(f)}), 'x, t)`;
const withDerivative = (f) => ({ f: asFunction(f), "f'": asFunction(poly.rational.derivative(f)) });

/** Gives the lines the functions that they define, such as `g(x) = x^2 + 1`: each definition starts a new case. */
function casesOf(
  steps,
  given = { monicGcd: '(a, b, p) -> my(g = gcd(a * Mod(1, p), b * Mod(1, p))); g / pollead(g)' },
) {
  const cases = [];
  for (const line of steps.lines) {
    const [, name, body] = line.text.match(/^([fgh])\(x\) = ([^;(]*)/) ?? [];
    const known = cases.at(-1)?.given ?? given;
    if (name || cases.length === 0) {
      const g = name && poly.rational.parse(body);
      const defined = name
        ? { [name]: asFunction(g), [`${name}'`]: asFunction(poly.rational.derivative(g)) }
        : {};
      cases.push({ steps: { ...steps, lines: [] }, given: { ...known, ...defined } });
    }
    // PARI is told that this gcd is taken modulo the prime, and is monic.
    const text = line.text.replace(/^gcd\(f\(x\), (x\^(\d+) - x)\)/, 'monicGcd(f(x), $1, $2)');
    cases.at(-1).steps.lines.push({ ...line, text });
  }
  return cases;
}

test('the lines of homework', () => {
  assert.deepEqual(textsOf(explain.poly.roots('x^2 - 5x + 6', { algorithm: 'trial' })), [
    'f(x) = x^2 - 5x + 6',
    '"candidates": +-1, +-2, +-3, +-6',
    'f(1) = 1^2 - 5 * 1 + 6 = 2',
    'f(-1) = (-1)^2 - 5 * (-1) + 6 = 12',
    'f(2) = 2^2 - 5 * 2 + 6 = 0',
    'x^2 - 5x + 6 = (x - 2)(x - 3)',
    'f_1(3) = 0',
    'x = 2 or x = 3',
  ]);
  assert.deepEqual(textsOf(explain.poly.exactRoots('x^2 - 2x - 1')), [
    'f(x) = x^2 - 2x - 1',
    'D = (-2)^2 - 4 * 1 * (-1) = 8',
    'sqrt(8) = 2*sqrt(2)',
    'x_1 = (2 - 2*sqrt(2))/(2 * 1) = 1 - sqrt(2)',
    'x_2 = (2 + 2*sqrt(2))/(2 * 1) = 1 + sqrt(2)',
  ]);
  assert.match(
    explain.poly.newtonIterates('x^2 - 2', '3/2', 1, 0).lines[2].latex,
    /\\frac\{f\\left\(.*\}\{f'\\left\(/,
  );
  fails(() => explain.poly.roots('x^2 - 10^30', { algorithm: 'trial' }), 'LIMIT_EXCEEDED', /divisors/);
  fails(() => explain.poly.mod(10 ** 9).roots('x', { algorithm: 'trial' }), 'LIMIT_EXCEEDED', /candidates/);
  fails(() => explain.poly.mod(8).factor('x', { algorithm: 'trial' }), 'INVALID_INPUT', /prime/);
  fails(() => explain.poly.realRoots('x^2 - 2', 10 ** 5), 'LIMIT_EXCEEDED', /places/);
});

test('roots and factors, by both algorithms over each ring', () => {
  const rings = [
    (family) => family,
    (family) => family.rational,
    (family) => family.mod(7),
    (family) => family.mod(2),
  ];
  const cases = [];
  const check = (ring, method, f) => {
    for (const algorithm of ['auto', 'trial']) {
      const steps = ring(explain.poly)[method](f, { algorithm });
      assert.deepEqual(steps.result, ring(poly)[method](f));
      assert.equal(steps.lines.at(-1).kind, 'answer');
      for (const { text, note } of steps.lines) assert.doesNotMatch(`${text}\n${note}`, /^ | $/m);
      cases.push(...casesOf(steps));
    }
  };
  for (const [at, f] of samples.entries()) {
    const ring = rings[at % 4];
    for (const over of [rings[0], ring]) if (over(poly).add(f, []).length > 0) check(over, 'factor', f);
    for (const over of [ring, (family) => family.mod([1, 12, 27, 13][at % 4])]) check(over, 'roots', f);
  }
  for (const method of ['roots', 'factor']) check(rings[1], method, '-x^3/2 + x/8');
  check(rings[0], 'factor', '(x^36 - 4)(x^40 - 1)');
  check(rings[0], 'factor', '(x^17 + x + 3)(x^18 - 2x + 2)');
  assert.ok(assertLinesTrue(cases) > 500);
});

test('exact, complex and real roots', () => {
  const cases = samples.flatMap((f) => {
    const named = (values) => Object.fromEntries(values.map((value, at) => [`x_${at + 1}`, value]));
    const near = named(
      poly
        .complexRoots(f)
        .map(({ re, im }) => `vecsort(polroots(Polrev(${toGp(f)})), z -> abs(z - (${re}) - (${im}) * I))[1]`),
    );
    const reals = named(poly.realRoots(f, 30).map(({ lo, hi }) => lo.add(hi).div(2)));
    return [
      ...casesOf(explain.poly.exactRoots(f), near),
      ...casesOf(explain.poly.complexRoots(f), near),
      ...casesOf(explain.poly.realRoots(f, 8), reals),
    ];
  });
  assert.ok(assertLinesTrue(cases) > 300);
});

test("Newton's iteration, on digits and on real numbers", () => {
  const lifts = [
    ['x^2 - 2', 3, 7, 20],
    ['x^2 - x', 5, 10, 6],
    ['x/2 + 1', -2, 3, 1],
    ['x^3 - 1/3', 3, 5, 5],
  ];
  const tangents = [
    ['x^2 - 2', 1, 6, 10],
    ['x^3 - 2x + 2', 0, 3, 2],
    ['2x - 1', '-1/3', 4, 3],
    ['x^3/2 - 5', -0.7, 9, 4],
    ['x', 1, 0, 0],
  ];
  const given = ([f]) => withDerivative(poly.rational.parse(f));
  assertLinesTrue([
    ...lifts.map((values) => ({ steps: explain.poly.henselLift(...values), given: given(values) })),
    ...tangents.map((values) => ({ steps: explain.poly.newtonIterates(...values), given: given(values) })),
  ]);
});
