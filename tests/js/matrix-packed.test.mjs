import assert from 'node:assert/strict';
import test from 'node:test';
import { matrix } from 'seminum';
import { createPool } from 'seminum/worker';
import { times } from '../bench/random.mjs';
import { gp, toGp, toGpMatrix } from './pari.mjs';
import { fails, residue, seeded } from './support.mjs';

const PRIMES = [2n, 3n, 2n ** 32n - 5n, 2n ** 32n + 15n, 2n ** 61n - 1n, 2n ** 64n - 59n, 2n ** 255n - 19n];
const COMPOSITES = [26n, 2n ** 32n, 10n ** 18n, 2n ** 64n, 2n ** 128n];

const residues = (random, m, rows, columns) =>
  times(rows, () => times(columns, () => random.bits(m.toString(2).length + 20) % m));
const plain = (rows) => rows.map((row) => Array.from(row, BigInt));

test('products, powers, determinants and characteristic polynomials agree with PARI', () => {
  const random = seeded(1);
  const cases = [...PRIMES, ...COMPOSITES].flatMap((m) =>
    [5, 22].map((size) => [m, residues(random, m, size, size), residues(random, m, size, size + 3)]),
  );
  const lines = cases.map(
    ([
      m,
      A,
      B,
    ]) => `A = ${toGpMatrix(A)}; print([apply(M -> [M[i,] | i <- [1..#A]], [A * ${toGpMatrix(B)}, A^5] % ${m}), \
matdet(A) % ${m}, Vecrev(charpoly(A)) % ${m}])`,
  );
  const expected = gp(lines.join('\n')).replaceAll(' ', '').split('\n');
  for (const [index, [m, A, B]] of cases.entries()) {
    const { mul, pow, det, charPoly } = matrix.mod(m);
    assert.equal(toGp([[mul(A, B), pow(A, 5)], det(A), charPoly(A)]), expected[index], `${m}, ${A.length}`);
  }
});

test("solutions are those of Gauss's method, at every rank", () => {
  const random = seeded(2);
  for (const m of [...PRIMES, ...COMPOSITES]) {
    const { mul, solve } = matrix.mod(m);
    for (const rank of [7, 19, 25]) {
      const A = mul(residues(random, m, 20, rank), residues(random, m, rank, 21));
      for (const b of [mul(A, residues(random, m, 21, 1)).flat(), residues(random, m, 1, 20)[0]])
        assert.deepEqual(solve(A, b), solve(A, b, { algorithm: 'gauss' }), `${m}, ${rank}`);
    }
  }
});

test('every kind of row and entry gives the same matrix', () => {
  const bytes = times(9, (row) => times(131, (column) => (row * column * column + column) % 127));
  const kinds = [Uint8Array, Int8Array, Uint16Array, Uint32Array, Int32Array, Float64Array];
  const mixed = bytes.map((row, index) => (index % 2 === 0 ? row : kinds[index >> 1].from(row)));
  const odd = [2 ** 53 - 1, 2 ** 32, -3, -(2n ** 70n) - 1n, 2n ** 64n, 2n ** 64n - 1n, '12'];
  for (const m of [2n, 7n, 2n ** 32n, 2n ** 61n - 1n, 2n ** 64n]) {
    const { add, transpose } = matrix.mod(m);
    const expected = (rows) => plain(rows).map((row) => row.map((entry) => residue(entry, m)));
    for (const A of [
      bytes,
      mixed,
      plain(bytes),
      ...kinds.map((Kind) => bytes.map((row) => Kind.from(row))),
      bytes.map((row) => Int16Array.from(row, (entry) => -entry)),
      plain(bytes).map((row) => BigUint64Array.from(row, (entry) => -entry)),
      ...odd.map((entry) => [...bytes, [...bytes[0].slice(1), entry]]),
    ])
      assert.deepEqual(transpose(transpose(A)), expected(A));
    assert.deepEqual(add(mixed, bytes), expected(bytes.map((row) => row.map((entry) => 2 * entry))));
  }
});

test('typed rows are the narrowest that hold the residues', () => {
  const random = seeded(3);
  for (const [m, Row] of [
    [2n, Uint8Array],
    [251n, Uint8Array],
    [257n, Uint32Array],
    [2n ** 32n - 5n, Uint32Array],
    [2n ** 64n - 59n, BigUint64Array],
  ]) {
    const ring = matrix.mod(m);
    for (const size of [2, 35]) {
      const [A, wide] = [residues(random, m, size, size), residues(random, m, size, 2 * size)];
      const unit = A.map((row, at) =>
        row.map((entry, column) => (column > at ? entry : column === at ? 1n : 0n)),
      );
      const calls = { add: [A, unit], sub: [A, unit], mul: [A, wide], pow: [unit, -3], inverse: [unit] };
      for (const [name, values] of Object.entries({
        ...calls,
        transpose: [wide],
        rref: [wide],
        nullspace: [wide],
      })) {
        const rows = ring.typed[name](...values);
        assert.ok(rows.every((row) => row instanceof Row));
        assert.deepEqual(plain(rows), ring[name](...values));
      }
    }
  }
  fails(
    () => matrix.mod(2n ** 64n + 1n).typed.rref([[1]]),
    'INVALID_INPUT',
    /typed\.rref: m must be from 2 to 2\^64/,
  );
});

test('modulo 2 a matrix may have 2^26 entries', () => {
  const { rank, typed, mul } = matrix.mod(2);
  // Row i has ones at i and i + 1, round the end, so only the sum of all the rows is 0.
  const size = 3000;
  const cycle = times(size, (row) => new Uint8Array(size).fill(1, row, row + 2));
  cycle[size - 1][0] = 1;
  assert.deepEqual(typed.nullspace(cycle), [new Uint8Array(size).fill(1)]);
  assert.equal(rank(new Array(8192).fill(new Uint8Array(8192).fill(1))), 1);
  fails(() => rank(new Array(8193).fill(new Uint8Array(8192))), 'LIMIT_EXCEEDED', /8193 x 8192.* 67108864/);
  const rows = new Array(3000).fill(new Uint8Array(3000));
  for (const row of [[1], new Array(3000).fill(Number.NaN)])
    fails(() => rank([...rows, row]), 'INVALID_INPUT', /A\[3000\] must be a row of 3000 whole numbers/);
  fails(() => mul(new Array(9000).fill([1]), [new Uint8Array(9000)]), 'LIMIT_EXCEEDED', /9000 x 9000/);
  fails(() => matrix.mod(3).rank(cycle), 'LIMIT_EXCEEDED', /8388608/);
});

test('a large matrix is refused in the words that a small one is', () => {
  const zeros = times(9, () => new Array(9).fill(0));
  for (const m of [2n, 2n ** 64n]) {
    const { det, inverse, mul } = matrix.mod(m);
    fails(() => det([...zeros, [1]]), 'INVALID_INPUT', /in A\[9\], row 10 has 1 entry/);
    fails(
      () => mul(zeros, [...zeros.slice(1), [...zeros[0].slice(1), null]]),
      'INVALID_INPUT',
      /B\[8\]\[8\]/,
    );
    fails(() => det(zeros.slice(1)), 'INVALID_INPUT', /square, but is 8 x 9/);
    fails(() => det(zeros, { method: 'auto' }), 'INVALID_INPUT', /no setting "method"/);
    fails(() => inverse(zeros), 'NOT_INVERTIBLE', /determinant is 0/);
  }
});

test('typed rows cross to a pool and back', async (t) => {
  const pool = createPool({ size: 1 });
  t.after(() => pool.close());
  const A = residues(seeded(4), 2n ** 64n, 9, 9).map((row) => BigUint64Array.from(row));
  assert.deepEqual(await pool.matrix.mod(2n ** 64n).typed.mul(A, A), matrix.mod(2n ** 64n).typed.mul(A, A));
});
