import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, findRecurrence } from 'seminum';
import { randomPolynomial, ringOf } from '../ring-cases.mjs';
import { seeded } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const texts = (steps) => steps.lines.map(({ text }) => text);
const stepsOf = (ring) =>
  ({ integers: explain.poly, rationals: explain.poly.rational })[ring] ?? explain.poly.mod(ring);

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return { result: error.code ?? error };
  }
}

test('the steps give what the function gives, in lines that are true', () => {
  const random = seeded(41);
  const cases = [];
  for (const ring of ['integers', 'rationals', 1n, 2n, 7n, 12n, 101n, 2n ** 61n - 1n]) {
    for (let round = 0; round < 10; round += 1 + random.below(2)) {
      const draw = (most) => randomPolynomial(random, ring, random.below(most));
      const [f, g, n] = [draw(6), draw(5), round];
      const divisor = [...g, -1];
      for (const [method, ...args] of [
        ['expSeries', [0, ...f], n],
        ['logSeries', [1, ...f], n],
        ['powSeries', f, [0, 1, 6, 40, -3][round % 5], n],
        ['powSeries', [1, ...f], round % 2 ? '-2/5' : 10n ** 10n, n],
        ['composeSeries', f, g, n],
        ['revertSeries', [0, -1, ...f], n],
        ['powMod', f, round - 3, divisor],
        ['inverseMod', f, divisor],
        ['resultant', f, g],
      ]) {
        const steps = outcome(() => stepsOf(ring)[method](...args));
        const plain = outcome(() => ({ result: ringOf(ring)[method](...args) }));
        assert.deepEqual(steps.result, plain.result, `${ring} ${method} ${args.join('; ')}`);
        const given = { res: '(a, b) -> if(a == 0 || b == 0, 0, polresultant(a, b))' };
        if (method === 'revertSeries') given.f = `t -> subst(Polrev([${args[0]}]), 'x, t)`;
        if (steps.lines) cases.push({ steps, given });
      }
    }
  }
  assertLinesTrue(cases);
});

test('Berlekamp-Massey gives what the half-gcd gives, in lines that are true', () => {
  const random = seeded(42);
  const cases = [];
  for (const modulus of [undefined, 2n, 7n, 2n ** 61n - 1n]) {
    for (let round = 0; round < 60; round++) {
      const terms = randomPolynomial(random, modulus ?? 'rationals', round % 15);
      const steps = explain.findRecurrence(terms, { modulus });
      assert.deepEqual(steps.result, findRecurrence(terms, { modulus }), `${terms}`);
      if (round < 15) cases.push({ steps });
    }
  }
  assertLinesTrue(cases);
});

test('the textbook examples', () => {
  assert.deepEqual(texts(explain.poly.rational.expSeries('x', 4)), [
    'y_0 = 1',
    'x - log(1) = x + ...',
    'y_1 = (1 * (1 + x)) mod x^2 = 1 + x',
    'x - log(1 + x) = 1/2x^2 - 1/3x^3 + ...',
    'y_2 = ((1 + x) * (1 + 1/2x^2 - 1/3x^3)) mod x^4 = 1 + x + 1/2x^2 + 1/6x^3',
    'exp(x) = 1 + x + 1/2x^2 + 1/6x^3 + ...',
  ]);
  assert.deepEqual(texts(explain.findRecurrence([1, 2, 4])), [
    'C = 1',
    'd_0 = 1 - 0 = 1',
    'C = 1 - 1 / 1 * x * 1 = 1 - x',
    'L = 0 + 1 - 0 = 1',
    'd_1 = 2 - (1 * 1) = 1',
    'C = 1 - x - 1 / 1 * x * 1 = 1 - 2x',
    'd_2 = 4 - (2 * 2) = 0',
    'a_n = 2 * a_(n-1)',
  ]);
});
