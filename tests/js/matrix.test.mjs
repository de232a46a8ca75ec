import assert from 'node:assert/strict';
import test from 'node:test';
import { matrix, Rational, rational } from 'seminum';
import { detByBareiss } from '../bench/peers/bareiss.mjs';
import { times } from '../bench/random.mjs';
import { fails, residue, seeded } from './support.mjs';

const randomMatrix = (random, rows, columns, bits) =>
  times(rows, () => times(columns, () => random.integer(bits)));
const product = (A, B) =>
  A.map((row) => B[0].map((_, column) => row.reduce((sum, entry, at) => sum + entry * B[at][column], 0n)));
const text = (rows) => rows.map((row) => row.join(' ')).join('; ');

test('each ring gives its own kind of entry', () => {
  assert.deepEqual(matrix.add([[1, 2]], [Int8Array.of(3, -4)]), [[4n, -2n]]);
  assert.deepEqual(matrix.mod(5).sub([[1, '1/2']], [[3, 0]]), [[3n, 3n]]);
  assert.deepEqual(matrix.rational.transpose([[0.1, 2]]), [[rational('1/10')], [rational(2)]]);
  assert.deepEqual(matrix.rational.det([[2]]), rational(2));
  assert.deepEqual(matrix.inverse([[2]]), [[rational(1, 2)]]);
  assert.ok(matrix.rref([[0, 3]])[0].every((entry) => entry instanceof Rational));
  assert.equal(
    text(
      matrix.rational.mul(
        [[0.5, '1/3']],
        [
          ['1/5', 2],
          [3, '1/7'],
        ],
      ),
    ),
    '11/10 22/21',
  );
  assert.deepEqual(matrix.residual([[1, 0.5]], [1, '1/3'], [1]), [rational(1, 6)]);
  assert.deepEqual([matrix.det([]), matrix.rank([[], []]), matrix.mul([[], []], [])], [1n, 0, [[], []]]);
});

test('matrices and vectors may be text', () => {
  assert.equal(matrix.solve('1 2; 3 4', '5; 6').x.join(), '-4,9/2');
  assert.deepEqual(matrix.float.solve('2 0; 0 4', '1 1').x, [0.5, 0.25]);
  fails(() => matrix.solve('1 2; 3 4', '5 6; 7 8'), 'INVALID_INPUT', /in b, one row or one column .* 2 x 2/);
});

test('a solution has only the parts that its kind needs', () => {
  const { solve } = matrix.mod(4);
  assert.deepEqual(solve([[3]], [1]), { kind: 'unique', x: [3n] });
  assert.deepEqual(solve([[2]], [2]), { kind: 'infinite', x: [1n], nullspace: [[2n]] });
  assert.deepEqual(solve([[2]], [1]), { kind: 'none' });
});

test('products and determinants agree with bigint', () => {
  const random = seeded(1);
  for (const [size, bits] of [
    [1, 70],
    [3, 3000],
    [9, 20],
    [10, 700],
    [41, 8],
    [41, 65],
  ]) {
    const A = randomMatrix(random, size, size, bits);
    const B = randomMatrix(random, size, size + 2, bits);
    const [expected, determinant] = [product(A, B), detByBareiss(A)];
    for (const algorithm of ['auto', 'classical', 'strassen'])
      assert.deepEqual(matrix.mul(A, B, { algorithm }), expected);
    for (const algorithm of ['auto', 'gauss', 'bareiss', 'crt', 'prime'])
      assert.equal(matrix.det(A, { algorithm }), determinant);
    for (const m of [26n, 998244353n, 2n ** 32n, 10n ** 30n]) {
      assert.equal(matrix.mod(m).det(A), residue(determinant, m));
      assert.deepEqual(
        matrix.mod(m).mul(A, B),
        expected.map((row) => row.map((entry) => residue(entry, m))),
      );
    }
  }
});

test('a large system is solved exactly, in lowest terms', () => {
  const random = seeded(2);
  const A = randomMatrix(random, 130, 130, 32);
  const b = times(130, () => random.integer(32));
  const { x } = matrix.solve(A, b);
  const denominator = matrix.det(A);
  const scaled = x.map((entry) => [(entry.numerator * denominator) / entry.denominator]);
  assert.deepEqual(
    product(A, scaled),
    b.map((entry) => [entry * denominator]),
  );
  for (const entry of x) assert.deepEqual(entry, rational(entry.numerator, entry.denominator));
});

test('floating-point solving takes any finite number', () => {
  const { x, residual, condition } = matrix.float.solve(
    [
      [2 ** 100, 0],
      [0, 2n ** 100n],
    ],
    [2 ** 101, rational(1, 2)],
  );
  assert.deepEqual([x, residual, condition], [[2, 2 ** -101], 0, 1]);
  fails(() => matrix.float.solve([[Number.NaN]], [1]), 'INVALID_INPUT', /A\[0\]\[0\]/);
  fails(() => matrix.float.solve([[10n ** 400n]], [1]), 'INVALID_INPUT', /range of doubles/);
  fails(() => matrix.float.solve([[1, 2], [3]], [1, 2]), 'INVALID_INPUT', /row 2 has 1 entry/);
  fails(() => matrix.float.solve([[1]], [1], { pivoting: 'full' }), 'INVALID_INPUT', /"partial", "none"/);
});

test('bad input names the place or both shapes', () => {
  fails(() => matrix.det([[1, 2], [3]]), 'INVALID_INPUT', /^matrix\.det: in A\[1\], row 2 has 1 entry/);
  fails(
    () =>
      matrix.det([
        [1, 2],
        [3, 0.5],
      ]),
    'INVALID_INPUT',
    /A\[1\]\[1\], 1\/2 .* use matrix\.rational/,
  );
  fails(() => matrix.det([1, 2]), 'INVALID_INPUT', /A\[0\] must be an array/);
  fails(() => matrix.det(null), 'INVALID_INPUT', /array of rows or text/);
  fails(() => matrix.mul([[1, 2]], [[1, 2]]), 'INVALID_INPUT', /A is 1 x 2 and B is 1 x 2/);
  fails(() => matrix.solve([[1, 2]], [1, 2]), 'INVALID_INPUT', /A is 1 x 2 and b is 2 x 1/);
  fails(() => matrix.mod(6).rank([[2]]), 'INVALID_INPUT', /modulus 6/);
  fails(() => matrix.mod(6).det([['1/2']]), 'NOT_INVERTIBLE', /A\[0\]\[0\]/);
  fails(() => matrix.mod(0), 'INVALID_INPUT', /at least 1/);
  const wide = [times(250_000, () => 1)];
  assert.equal(matrix.rank(wide), 1);
  fails(() => matrix.nullspace(wide), 'LIMIT_EXCEEDED', /249999 x 250000/);
  fails(() => matrix.rank(times(34, () => wide[0])), 'LIMIT_EXCEEDED', /34 x 250000/);
  fails(
    () =>
      matrix.pow(
        [
          [0, 1],
          [1, 1],
        ],
        10n ** 18n,
      ),
    'LIMIT_EXCEEDED',
  );
});

test('an inverse too large to hold is refused', () => {
  fails(() => matrix.inverse(randomMatrix(seeded(3), 400, 400, 64)), 'LIMIT_EXCEEDED', /bits in all/);
});
