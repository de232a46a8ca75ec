import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, poly, rational } from 'seminum';
import { fails, seeded } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const texts = ({ lines }) => lines.map(({ text }) => text);
const inGp = (f, variable = 'x') =>
  `(${['0', ...f.map((term, power) => `(${term})*${variable}^${power}`)].join('+')})`;
/** The indeterminate that the checker reads `x` as. */
const X = "'v78";
const asFunction = (f) => `t->${inGp(f, 't')}`;

test('the lines of every polynomial method are true, on every ring', () => {
  const random = seeded(16);
  const small = () => random.below(9) - 4;
  const rings = [
    [explain.poly, small, '(a,b)->my(d=gcd(a,b));d*sign(pollead(d))'],
    [
      explain.poly.rational,
      () => rational(small(), 1 + random.below(3)),
      '(a,b)->my(d=gcd(a,b));if(d,d/pollead(d),0)',
    ],
    ...[1, 2, 7, 12, 2n ** 61n - 1n].map((m) => [
      explain.poly.mod(m),
      small,
      `(a,b)->my(d=gcd(a*Mod(1,${m}),b*Mod(1,${m})));if(d,d/pollead(d),0)`,
    ]),
  ];
  const cases = [];
  const ran = new Set();
  for (const [ring, term, gcd] of rings) {
    const list = (length = random.below(6)) => Array.from({ length }, term);
    for (let round = 0; round < 8; round++) {
      const [f, g] = [list(), list()];
      const phi = [[0, ...f], [1, ...g], list()];
      const functions = { f: asFunction(f), g: asFunction(g) };
      const [constant, linear, square] = phi.map((part) => inGp(part, X));
      const calls = [
        ...['classical', 'karatsuba', 'fft'].map((algorithm) => [{}, 'mul', f, g, { algorithm }]),
        ...['classical', 'newton'].map((algorithm) => [functions, 'divRem', f, g, { algorithm }]),
        [
          { ...functions, h: `t->${inGp(f, 't')}*${inGp(g, 't')}` },
          'mulAtPoints',
          f,
          g,
          [3, -1].slice(round % 3),
        ],
        [{ f: inGp(f, X), g: inGp(g, X), gcd }, 'gcd', f, g],
        [{}, 'xgcd', f, g],
        [{}, 'pow', f, round],
        [{}, 'derivative', f],
        // PARI has no 1/x modulo 1.
        [ring.pow([1], 1).result.length > 0 ? functions : {}, 'reverse', f, round % 2 ? 6 : undefined],
        [functions, 'evaluate', f, term()],
        [functions, 'evaluateMany', f, g],
        [functions, 'compose', f, g],
        [{}, 'inverseSeries', [round % 2 ? -1 : 1, ...f], round],
        [
          { phi: `t->${constant}+${linear}*t+${square}*t^2`, "phi'": `t->${linear}+2*${square}*t` },
          'seriesRoot',
          phi,
          0,
          round,
        ],
        [{}, 'interpolate', f.map((_, index) => 2 - index), f],
      ];
      for (const [given, name, ...values] of calls) {
        try {
          const steps = ring[name](...values);
          // The checker would read a divided difference of a given h as a call.
          const lines = steps.lines.map((line) => ({ ...line, text: line.text.replace(/^h\[/, 'd[') }));
          cases.push({ steps: { ...steps, lines }, given });
          assert.equal(lines.at(-1).kind, 'result');
          ran.add(name);
        } catch (error) {
          assert.match(error.code, /^(INVALID_INPUT|NOT_INVERTIBLE|DIVISION_BY_ZERO)$/, error);
        }
      }
    }
  }
  assert.equal(ran.size, 14);
  assert.ok(assertLinesTrue(cases) > 3000);
});

test('long division, Horner and Newton read as homework does', () => {
  assert.deepEqual(texts(explain.poly.divRem('x^2 + 3x + 5', 'x + 1')), [
    'x^2 / x = x',
    'x * (x + 1) = x^2 + x',
    'x^2 + 3x + 5 - (x^2 + x) = 2x + 5',
    '2x / x = 2',
    '2 * (x + 1) = 2x + 2',
    '2x + 5 - (2x + 2) = 3',
    'x^2 + 3x + 5 = (x + 2) * (x + 1) + 3',
  ]);
  assert.deepEqual(texts(explain.poly.evaluate('2x^3 - 6x^2 + 2x - 1', 3)), [
    'f(x) = ((2 * x - 6) * x + 2) * x - 1',
    '2 * 3 - 6 = 0',
    '0 * 3 + 2 = 2',
    '2 * 3 - 1 = 5',
    'f(3) = 5',
  ]);
  assert.deepEqual(texts(explain.poly.inverseSeries('1 - x', 4)), [
    'g_0 = 1 / 1 = 1',
    'g_1 = (2 * 1 - (1 - x) * 1^2) mod x^2 = 1 + x',
    'g_2 = (2 * (1 + x) - (1 - x) * (1 + x)^2) mod x^4 = 1 + x + x^2 + x^3',
    '1 / (1 - x) = 1 + x + x^2 + x^3 + ...',
  ]);
  assert.equal(texts(explain.poly.mod(6).mul('2x', '3x')).at(-1), '2x * 3x = 0 (mod 6)');
});

test('a product at chosen points adds those that are missing', () => {
  const [f, g] = ['x^2 + 1', '2x^2 - x + 1'];
  const steps = explain.poly.mulAtPoints(f, g, [-1, 0, 1]);
  assert.deepEqual(steps.result, poly.mul(f, g));
  assert.deepEqual(steps.tables[0].rows, [
    [-1n, 2n, 4n, 8n],
    [0n, 1n, 1n, 1n],
    [1n, 2n, 2n, 4n],
    [2n, 5n, 7n, 35n],
    [-2n, 5n, 11n, 55n],
  ]);
  assert.deepEqual(explain.poly.mulAtPoints(f, g, [1, 2, 3, 4, 5, 6, 7]).result, poly.mul(f, g));
  fails(() => explain.poly.mulAtPoints(f, g, [1, 1]), 'INVALID_INPUT', /1/);
  fails(() => explain.poly.mod(3).mulAtPoints(f, g, []), 'INVALID_INPUT', /needs 5 different points/);
});
