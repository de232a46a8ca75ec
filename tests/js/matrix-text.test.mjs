import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrix, rational } from 'seminum';
import { fails } from './support.mjs';

const shown = (rows) => rows.map((row) => row.join(' ')).join('; ');

test('parse gives Rationals, or residues under a modulus', () => {
  assert.deepEqual(matrix.parse('1 0.5'), [[rational(1), rational(1, 2)]]);
  assert.deepEqual(matrix.rational.parse('[-1]'), [[rational(-1)]]);
  assert.deepEqual(matrix.mod(7).parse('-1 1/2'), [[6n, 4n]]);
  fails(() => matrix.mod(6).parse('1/2'), 'NOT_INVERTIBLE');
});

test('matrix arguments take text', () => {
  assert.deepEqual(matrix.add('1 2; 3 4', '[[1, 1], [1, 1]]'), [
    [2n, 3n],
    [4n, 5n],
  ]);
  fails(() => matrix.transpose('1 1/2'), 'INVALID_INPUT', /matrix\.rational/);
  const error = fails(() => matrix.add([[1]], '−1 2\n3'), 'INVALID_INPUT', /in B, row 2 lacks column 2/);
  assert.deepEqual([error.argument, error.position], ['B', 6]);
});

test('files are read as spreadsheets save them', () => {
  const text = 'Größe;;\r\n;a;b\r\nOslo;1,5;2\r\n;;\r\nBern;3;-4\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const files = [
    text,
    Buffer.from(`\ufeff${text}`),
    Buffer.from(text, 'latin1'),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  for (const file of files) {
    const { rows, skipped } = matrix.parseTable(file);
    assert.equal(shown(rows), '3/2 2; 3 -4');
    assert.deepEqual(skipped, ['Größe', ';a;b', 'Oslo, Bern']);
  }
  assert.equal(fails(() => matrix.parse(Buffer.from('−1 ?')), 'INVALID_INPUT').position, 5);
  fails(() => matrix.parse(new Uint8Array()), 'INVALID_INPUT', /no row/);
  for (const value of [undefined, [[1]], new Uint16Array(1)])
    fails(() => matrix.parse(value), 'INVALID_INPUT', /text or a Uint8Array/);
});

test('parseSystem lists what it skipped only when asked', () => {
  const text = 'Exercise 1\nx + y = 3\nx = y';
  const system = {
    A: [
      [1n, 1n],
      [1n, 6n],
    ],
    b: [3n, 0n],
    variables: ['x', 'y'],
  };
  assert.deepEqual(matrix.mod(7).parseSystem(text), system);
  assert.deepEqual(matrix.mod(7).parseSystem(text, { withSkipped: true }), {
    ...system,
    skipped: ['Exercise 1'],
  });
  assert.deepEqual(matrix.parseSystem(Buffer.from('2 | 1')).b, [rational(1)]);
  fails(() => matrix.parseSystem(text, { withSkipped: 'yes' }), 'INVALID_INPUT', /withSkipped/);
});

test('printouts keep their positions, and report the lines that are not rows', () => {
  const { rows, skipped } = matrix.parseTable('1×2 Matrix{Rational{Int64}}:\n 1//2  3//1');
  assert.deepEqual([shown(rows), skipped], ['1/2 3', ['1×2 Matrix{Rational{Int64}}:']]);
  const elided = '9×1 Matrix{Int64}:\n 1\n ⋮\n 9';
  assert.equal(fails(() => matrix.parse(elided), 'INVALID_INPUT', /left out/).position, elided.indexOf('⋮'));
  assert.equal(matrix.parseSystem('1) 3x + 2y = 7.5\n2) 4x + 5y = 13.5').b.join(), '15/2,27/2');
});

test('parse reads back each style of format', () => {
  const rows = matrix.parse('1 -1/2 500; 10^30 0 7');
  for (const style of [undefined, 'text', 'csv', 'latex'])
    assert.deepEqual(matrix.parse(matrix.format(rows, { style })), rows);
  assert.equal(matrix.mod(5).format([[-1, 7]], { style: 'csv' }), '4,2');
  fails(() => matrix.format([[1]], { style: 'html' }), 'INVALID_INPUT', /style/);
});
