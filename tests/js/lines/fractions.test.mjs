import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as seminum from 'seminum';
import { times } from '../../bench/random.mjs';
import { fails, seeded } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const { explain, rational, ...plain } = seminum;
const random = seeded(17);
const textOf = (steps) => steps.lines.map((line) => line.text);

/** The steps, which must give what the function itself does. */
function caseOf(name, values, given) {
  const steps = explain[name](...values);
  assert.deepEqual(steps.result, plain[name](...values), `${name} ${values}`);
  return { steps, given };
}

test('the lines on fractions are true', () => {
  const drawn = times(15, () => rational(random.integer(10), 1 + random.below(100)));
  assertLinesTrue([
    ...[0, 3, -3, '1/2', '-1/2', '7/40', ...drawn].flatMap((x) => [
      ...['toRepeating', 'continuedFraction', 'convergents'].map((name) => caseOf(name, [x])),
      ...[1, 1 + random.below(30)].map((bound) => caseOf('bestApproximation', [x, bound])),
    ]),
    caseOf('continuedFraction', [Math.PI]),
    ...[...times(20, BigInt), 61, 94].flatMap((n) => [
      caseOf('sqrtContinuedFraction', [n]),
      caseOf('solvePell', [n]),
    ]),
  ]);
  fails(() => explain.convergents('1/2^9000'), 'LIMIT_EXCEEDED', /for steps/);
  fails(() => explain.toRepeating('1/3^20000'), 'LIMIT_EXCEEDED', /for steps/);
});

test('the lines on multiplicative functions and binomials are true', () => {
  const given = {
    mu: 't -> moebius(t)',
    lambda: 't -> lcm(znstar(t).cyc)',
    sigma: 't -> sigma(t)',
    sigma_0: 't -> numdiv(t)',
    sigma_2: 't -> sigma(t, 2)',
  };
  assertLinesTrue([
    ...[1, 2, 4, 8, 30, 360, 561, ...times(10, () => random.bits(20))].flatMap((n) => [
      caseOf('moebius', [n], given),
      caseOf('carmichael', [n], given),
      ...[0, 1, 2].map((k) => caseOf('divisorSum', [n, k], given)),
    ]),
    ...times(25, () => [random.below(60) - 9, random.below(30) - 3]).flatMap(([n, k]) =>
      [undefined, 1, 2, 7, 12].map((modulus) => caseOf('binomial', [n, k, { modulus }])),
    ),
  ]);
});

test('the lines of the textbook examples', () => {
  assert.deepEqual(textOf(explain.toRepeating('1/6')), [
    '1 = 0 * 6 + 1',
    '10 = 1 * 6 + 4',
    '40 = 6 * 6 + 4',
    '1/6 = 0.1(6)',
  ]);
  assert.equal(textOf(explain.continuedFraction('415/93')).at(-1), '415/93 = 4 + 1/(2 + 1/(6 + 1/7))');
  assert.deepEqual(textOf(explain.solvePell(2)), [
    'a_0 = floor(sqrt(2)) = 1',
    'P_1 = 1 * 1 - 0 = 1',
    'Q_1 = (2 - 1^2)/1 = 1',
    'a_1 = floor((sqrt(2) + 1)/1) = 2',
    '"period" = [2]',
    'c_0 = 1',
    '1^2 - 2 * 1^2 = -1',
    '(1 + 1 * sqrt(2))^2 = 3 + 2 * sqrt(2)',
    '3^2 - 2 * 2^2 = 1',
  ]);
  assert.deepEqual(textOf(explain.divisorSum(12)), [
    '12 = 2^2 * 3',
    'sigma(2^2) = (2^3 - 1)/(2 - 1) = 7',
    'sigma(3) = 1 + 3 = 4',
    'sigma(12) = 7 * 4 = 28',
  ]);
});
