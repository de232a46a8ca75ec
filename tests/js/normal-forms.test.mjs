import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrix } from 'seminum';
import { gp, toGpMatrix } from './pari.mjs';

let state = 1n;
function below(bound) {
  state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
  return Number(state >> 33n) % bound;
}
const fill = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => entry(row, column)),
  );
const signed = (bound) => BigInt(below(2 * bound + 1) - bound);

/** Dense, sparse, full of common factors, of low rank, diagonal, and long. */
const KINDS = [
  (rows, columns) => fill(rows, columns, () => signed(128)),
  (rows, columns) => fill(rows, columns, () => (below(4) === 0 ? signed(3) : 0n)),
  (rows, columns) => fill(rows, columns, () => signed(4) * [2n, 3n, 4n, 6n][below(4)]),
  (rows, columns) => {
    const rank = 1 + below(3);
    return matrix.mul(
      fill(rows, rank, () => signed(9)),
      fill(rank, columns, () => signed(9)),
    );
  },
  (rows, columns) => fill(rows, columns, (row, column) => (row === column ? signed(60) : 0n)),
  (rows, columns) => fill(rows, columns, () => signed(1e6) ** 7n),
];

const bitsOf = (rows) => Math.max(...rows.flat().map((entry) => entry.toString(2).length));
const assertUnimodular = (U) => assert.equal(matrix.det(U) ** 2n, 1n);

test('charPoly agrees with PARI over the integers, the rationals and any modulus', () => {
  const moduli = [
    2n,
    12n,
    64n,
    97n,
    2n ** 25n,
    998244353n,
    2n ** 32n,
    6n ** 20n,
    2n ** 64n - 1n,
    2n ** 89n - 1n,
  ];
  const cases = [1, 2, 3, 4, 5, 7, 16, 17, 35].flatMap((size) => KINDS.map((kind) => kind(size, size)));
  const lines = gp(cases.map((A) => `print(Vecrev(charpoly(${toGpMatrix(A)})))`).join('\n')).split('\n');
  cases.forEach((A, index) => {
    const expected = lines[index].slice(1, -1).split(', ').map(BigInt);
    assert.deepEqual(matrix.charPoly(A), expected);
    for (const m of moduli) {
      const residues = expected.map((coefficient) => ((coefficient % m) + m) % m);
      assert.deepEqual(matrix.mod(m).charPoly(A), residues, `case ${index} modulo ${m}`);
    }
  });
  const wide = KINDS[0](130, 130);
  const m = 2n ** 61n - 1n;
  assert.deepEqual(
    matrix.mod(m).charPoly(wide),
    matrix.charPoly(wide).map((coefficient) => ((coefficient % m) + m) % m),
  );
  const fractions = [1, 2, 3, 6, 12].map((size) => fill(size, size, () => `${signed(20)}/${1 + below(12)}`));
  fractions.push(fill(9, 9, () => `${signed(20)}/16777213`));
  assert.equal(
    fractions.map((A) => `[${matrix.rational.charPoly(A).join(', ')}]`).join('\n'),
    gp(fractions.map((A) => `print(Vecrev(charpoly(${toGpMatrix(A)})))`).join('\n')),
  );
});

const SHAPES = [
  [1, 1],
  [1, 4],
  [4, 1],
  [2, 2],
  [3, 3],
  [3, 5],
  [5, 3],
  [6, 6],
  [7, 13],
  [13, 7],
  [12, 12],
];
const CASES = SHAPES.flatMap((shape) => [...KINDS, ...KINDS].map((kind) => kind(...shape)));

test('hermite gives a unimodular U and the one form that U A can have', () => {
  for (const A of CASES) {
    const { H, U } = matrix.hermite(A);
    assert.deepEqual(matrix.mul(U, A), H);
    assertUnimodular(U);
    let last = -1;
    H.forEach((row, index) => {
      const lead = row.findIndex((entry) => entry !== 0n);
      if (lead >= 0) {
        assert.ok(lead > last && row[lead] > 0n);
        assert.ok(H.slice(0, index).every((above) => above[lead] >= 0n && above[lead] < row[lead]));
      }
      last = lead < 0 ? Infinity : lead;
    });
  }
});

test('smith agrees with PARI, and its transforms are unimodular', () => {
  const script = CASES.map((A) => `print(vecsort(select(d -> d, matsnf(${toGpMatrix(A)}))))`);
  const lines = gp(script.join('\n')).split('\n');
  CASES.forEach((A, index) => {
    const { S, U, V } = matrix.smith(A);
    const factors = JSON.parse(lines[index].replace(/\d+/g, '"$&"')).map(BigInt);
    assert.deepEqual(
      S,
      fill(A.length, A[0].length, (row, column) => (row === column ? (factors[row] ?? 0n) : 0n)),
    );
    assert.deepEqual(matrix.mul(matrix.mul(U, A), V), S);
    assertUnimodular(U);
    assertUnimodular(V);
  });
});

test('the transforms stay within a few times the length of a minor', () => {
  for (const [rows, columns] of [
    [30, 30],
    [45, 20],
    [20, 45],
  ]) {
    for (const kind of KINDS.slice(0, 5)) {
      const A = kind(rows, columns);
      const minor = Math.min(rows, columns) * (bitsOf(A) + 2);
      const { U, V } = matrix.smith(A);
      assert.ok(bitsOf(matrix.hermite(A).U) <= minor);
      assert.ok(Math.max(bitsOf(U), bitsOf(V)) <= 3 * minor);
    }
  }
});

test('empty and zero matrices have forms', () => {
  assert.deepEqual(matrix.charPoly([]), [1n]);
  assert.deepEqual(matrix.mod(1).charPoly([[5]]), []);
  assert.deepEqual(matrix.hermite([]), { H: [], U: [] });
  assert.deepEqual(matrix.smith([[]]), { S: [[]], U: [[1n]], V: [] });
  assert.deepEqual(matrix.smith([[0, 0]]).S, [[0n, 0n]]);
});

test('bad and oversized matrices are refused', () => {
  assert.throws(() => matrix.charPoly([[1, 2]]), { code: 'INVALID_INPUT', message: /square, but is 1 x 2/ });
  assert.throws(() => matrix.smith([['1/2']]), { code: 'INVALID_INPUT', message: /1\/2/ });
  const limit = { code: 'LIMIT_EXCEEDED' };
  assert.throws(() => matrix.hermite(fill(3000, 1, () => 1)), { ...limit, message: /3000 x 3000/ });
  const large = fill(300, 300, (row, column) => (row === column ? 2n ** 40000n : 1n));
  for (const method of ['charPoly', 'hermite', 'smith']) assert.throws(() => matrix[method](large), limit);
});
