// The judge of worked lines must itself tell true from false.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatLatex } from 'seminum';
import { assertLinesTrue } from './truth.mjs';

const lineOf = (text) => ({
  text,
  latex: formatLatex(text),
  note: 'why',
  kind: 'step',
  table: null,
  row: null,
});
const caseOf = (texts, given) => ({ steps: { tables: [], lines: texts.split('\n').map(lineOf) }, given });

const PAIRS = [
  ['91 = 2 * 35 + 21', '91 = 2 * 35 + 20'],
  ['3^-1 = 5 (mod 7)', '3^-1 = 4 (mod 7)'],
  ['2^1000000000000 mod 7 = 2', '2^1000000000000 mod 7 = 9'],
  ['x^2 - 5x + 6 = (x - 2)(x - 3)', 'x^2 - 5x + 6 = (x - 2)(x + 3)'],
  ['(1 + x)(1 - x) = 1 (mod x^2)', '(1 + x)(1 - x) = 1 (mod x^3)'],
  ['((1 + sqrt(5))/2)^2 = (3 + sqrt(5))/2', 'sqrt(2) = 1.4142135623730951'],
  ['sqrt(2) ~= 1.414', 'sqrt(2) ~= 1.424'],
  ['1/6 = 0.1(6)', '1/6 = 0.(16)'],
  ['13 = 1101_2', '13 = 1011_2'],
  ['det([[1, 2], [3, 4]]) = 1 * 4 - 2 * 3 = -2', 'det([[1, 2], [3, 4]]) = -2 = 2'],
  ['T_0 = 3 * 4\nT_0 + 1 = 13', 'T_0 = 3 * 4\nT_0 + 1 = 12'],
  ['i^2 = -1, gcd(4, 6, 8) = 2; 3 < 25', 'i^2 = -1, gcd(4, 6, 8) = 2; 25 < 3'],
  ['14y = 30 (mod 100)', '14y = 31 (mod 100)', { y: 45 }],
  ['f(3) = 9', 'f(3) = 8', { f: 't -> t^2' }],
];

test('true lines pass', () => {
  assert.equal(assertLinesTrue(PAIRS.map(([right, , given]) => caseOf(right, given))), PAIRS.length);
});

test('each false line fails', () => {
  for (const [, wrong, given] of PAIRS)
    assert.throws(() => assertLinesTrue([caseOf(wrong, given)]), /: 0/, wrong);
});
