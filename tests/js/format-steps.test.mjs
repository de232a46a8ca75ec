import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, formatSteps, rational } from 'seminum';
import { fails } from './support.mjs';

const stepsOf = (...cells) => ({
  tables: [{ title: 'T', columns: ['c'], rows: cells.map((cell) => [cell]) }],
  counts: {},
  truncated: false,
});
const cellsOf = (text) =>
  text
    .split('\n')
    .slice(3)
    .map((line) => line.trim());

test('every style prints the tables and the counts', () => {
  const steps = explain.xgcd(91, 35);
  assert.equal(formatSteps(steps), formatSteps(steps, 'text'));
  assert.match(formatSteps(steps), / 91 /);
  assert.match(formatSteps(steps, 'markdown'), /\| +91 \|/);
  assert.match(formatSteps(steps, 'latex'), /\\begin\{tabular\}[^$]*\$/);
  assert.match(formatSteps(steps), new RegExp(`Counts: .*divisions ${steps.counts.divisions}`));
});

test('steps that were cloned between threads print the same', () => {
  const steps = stepsOf(rational(-1, 3), 2n ** 70n, 3, 'word');
  assert.equal(formatSteps(structuredClone(steps), 'latex'), formatSteps(steps, 'latex'));
  assert.deepEqual(cellsOf(formatSteps(steps)), ['-1/3', '1180591620717411303424', '3', 'word']);
});

test('numbers print as JavaScript prints them', () => {
  const numbers = [
    0,
    -7,
    0.1,
    1 / 3,
    1e21,
    1e20,
    1e-6,
    9.9e-7,
    1e23,
    0.9999999999999999e-10,
    Number.MAX_VALUE,
    Number.NaN,
  ];
  for (let exponent = -300; exponent < 300; exponent += 13) numbers.push(Math.sin(exponent) * 10 ** exponent);
  assert.deepEqual(cellsOf(formatSteps(stepsOf(...numbers))), numbers.map(String));
});

test('text in a cell is neither markup nor evaluated', () => {
  assert.match(formatSteps(stepsOf('<i>1/0</i>'), 'markdown'), /\| \\<i\\>1\/0\\<\/i\\> \|/);
});

test('what is not steps is refused by name', () => {
  fails(() => formatSteps(null), 'INVALID_INPUT', /explain method/);
  fails(() => formatSteps({}), 'INVALID_INPUT', /steps\.tables must be an array/);
  fails(() => formatSteps(stepsOf(1, {})), 'INVALID_INPUT', /steps\.tables\[0\]\.rows\[1\]\[0\]/);
  fails(() => formatSteps({ tables: new Array(2 ** 30) }), 'LIMIT_EXCEEDED', /steps\.tables/);
  fails(() => formatSteps({ ...stepsOf(), counts: { a: -1 } }), 'INVALID_INPUT', /negative/);
  fails(() => formatSteps(stepsOf(), 'html'), 'INVALID_INPUT', /style/);
});
