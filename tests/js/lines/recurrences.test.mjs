import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, recurrenceClosedForm } from 'seminum';
import { seededIntegers } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const next = seededIntegers(5);
const list = (length) => Array.from({ length }, () => next(3));

test("Binet's formula, line by line", () => {
  assert.deepEqual(
    explain.recurrenceClosedForm([1, 1], [0, 1]).lines.map(({ text }) => text),
    [
      'x_n = x_(n-1) + x_(n-2)',
      'r^2 - r - 1 = 0',
      'D = (-1)^2 - 4 * 1 * (-1) = 5',
      'r_1 = (1 - sqrt(5))/(2 * 1) = (1 - sqrt(5))/2',
      'r_2 = (1 + sqrt(5))/(2 * 1) = (1 + sqrt(5))/2',
      'x_n = c_1 * ((1 - sqrt(5))/2)^n + c_2 * ((1 + sqrt(5))/2)^n',
      'c_1 + c_2 = 0',
      'c_1 * ((1 - sqrt(5))/2) + c_2 * ((1 + sqrt(5))/2) = 1',
      'c_1 = (1 - 0 * r_2)/(r_1 - r_2) = -sqrt(5)/5',
      'c_2 = (1 - 0 * r_1)/(r_2 - r_1) = sqrt(5)/5',
      'x_n = sqrt(5)/5 * ((1 + sqrt(5))/2)^n - sqrt(5)/5 * ((1 - sqrt(5))/2)^n',
    ],
  );
});

test('the lines of closed forms', () => {
  const rules = [
    [0],
    [2, 0, 0],
    [4, -4],
    [0, -2, 0, -1],
    ['1/2', '1/2'],
    [3, -3, 1],
    [0, 0, 2],
    ...Array.from({ length: 20 }, (_, at) => list(1 + (at % 2))),
  ];
  const cases = rules.map((rule) => {
    const initial = list(rule.length);
    const steps = explain.recurrenceClosedForm(rule, initial);
    assert.deepEqual(steps.result, recurrenceClosedForm(rule, initial));
    const inGp = (text) => text.replace(/\bi\b/g, 'I').replace(/cbrt\((\d+)\)/g, 'sqrtn($1,3)');
    const constants = steps.result.flatMap(({ exact }) => exact.coefficients);
    const given = {
      n: 7,
      r: inGp(steps.result[0].exact.root),
      ...Object.fromEntries(constants.map((text, at) => [`c_${at + 1}`, inGp(text)])),
    };
    return { steps, given };
  });
  assert.ok(assertLinesTrue(cases) > 150);
  const tribonacci = explain.recurrenceClosedForm([1, 1, 1], [0, 0, 1]).lines.map(({ text }) => text);
  assert.ok(tribonacci.includes('r_3 ~= 1.83929') && tribonacci.includes('c_3 ~= 0.182804'));
  assert.equal(tribonacci.at(-1), 'x_n = c_3 * r_3^n + c_2 * r_2^n + c_1 * r_1^n');
});

test('the lines of far terms', () => {
  const cases = [];
  for (const modulus of [undefined, 1, 12, 101]) {
    for (const n of [0, 1, 2, 13, 50, -1, -6]) {
      const residue = (value) => (modulus ? `Mod(${value}, ${modulus})` : value);
      const named = Array.from({ length: 60 }, (_, at) => [`F_${at}`, residue(`fibonacci(${at})`)]);
      const given = modulus ? {} : Object.fromEntries([...named, [`F_(${n})`, `fibonacci(${n})`]]);
      cases.push({ steps: explain.fibonacci(n, { modulus }), given });
      const rule = [...list(Math.abs(n) % 3), -1];
      cases.push({ steps: explain.linearRecurrence(rule, list(rule.length), n, { modulus }) });
    }
  }
  assert.ok(assertLinesTrue(cases) > 300);
});
