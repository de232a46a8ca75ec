import assert from 'node:assert/strict';
import test from 'node:test';
import { explain, matrix, mod } from 'seminum';
import { times } from '../../bench/random.mjs';
import { toGpMatrix } from '../pari.mjs';
import { fails, seeded } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const random = seeded(1);
const whole = (rows, columns) =>
  times(rows, () => times(columns, () => (random.below(4) ? random.below(19) - 9 : 0)));
const fractions = (rows, columns) =>
  whole(rows, columns).map((row) => row.map((entry) => `${entry}/${1 + random.below(4)}`));
const ofRank = (rows, columns, rank) => matrix.mul(whole(rows, rank), whole(rank, columns));
const texts = ({ lines }) => lines.map(({ text }) => text);
const withA = (steps, A, more) => ({ steps, given: { A: toGpMatrix(A), I: `matid(${A.length})`, ...more } });

/** GP finds each eigenvalue again, near the one in the result. */
function withEigenvalues(steps, A) {
  const near = ({ re, im }) =>
    `[r | r <- polroots(charpoly(${toGpMatrix(A)})), abs(r - (${re} + (${im})*I)) < 1e-9][1]`;
  return withA(
    steps,
    A,
    Object.fromEntries(steps.result.map((root, at) => [`lambda_${at + 1}`, near(root)])),
  );
}

/** The steps over each ring, with a matrix for it. */
const overRings = (rows, columns, moduli = [7, 12]) => [
  [explain.matrix, whole(rows, columns)],
  [explain.matrix, ofRank(rows, columns, 1 + random.below(2))],
  [explain.matrix.rational, fractions(rows, columns)],
  ...moduli.map((m) => [
    explain.matrix.mod(m),
    whole(rows, columns).map((row) => row.map((entry) => mod(entry, m))),
    m,
  ]),
];

test('the lines of determinants, powers and characteristic polynomials are true', () => {
  const cases = [];
  for (const [ring, A] of [1, 2, 2, 3, 3, 4, 5].flatMap((size) => overRings(size, size))) {
    for (const algorithm of ['gauss', 'bareiss', 'crt', 'prime'])
      cases.push(withA(ring.det(A, { algorithm }), A));
    cases.push(withA(ring.charPoly(A), A), withA(ring.pow(A, random.below(7)), A));
    if (ring.eigenvalues) cases.push(withEigenvalues(ring.eigenvalues(A), A));
    if (ring.eigenvalues && matrix.rational.det(A).sign()) cases.push(withA(ring.inverse(A), A));
  }
  const long = whole(3, 3).map((row) => row.map((entry) => entry * 1234567891 + 1));
  cases.push(withA(explain.matrix.det(long, { algorithm: 'crt' }), long));
  assertLinesTrue(cases);
});

test('the lines of systems and reduced forms are true', () => {
  const cases = [];
  for (const [rows, columns] of [
    [1, 1],
    [2, 2],
    [2, 2],
    [3, 3],
    [3, 3],
    [2, 4],
    [4, 2],
    [4, 4],
  ]) {
    for (const [ring, A, m] of overRings(rows, columns)) {
      for (const b of [whole(1, rows)[0], A.map((row) => row[0])]) {
        const algorithms = m === 12 ? ['gauss'] : ['gauss', 'cramer', ...(m ? [] : ['bareiss', 'dixon'])];
        for (const algorithm of algorithms) {
          const steps = ring.solve(A, b, { algorithm });
          const { x = [], nullspace = [] } = steps.result;
          // Each line about an unknown must agree with the solution. GP knows the parameters under these names.
          const name = (index) =>
            `'v${Buffer.from(nullspace.length > 1 ? `t_${index + 1}` : 't').toString('hex')}`;
          const value = (at) =>
            `${x[at]}${nullspace.map((vector, index) => `+(${vector[at]})*${name(index)}`).join('')}`;
          const given =
            algorithm === 'cramer' ? {} : Object.fromEntries(x.map((_, at) => [`x_${at + 1}`, value(at)]));
          cases.push({ steps, given });
        }
      }
      if (m !== 12) cases.push(...['rref', 'rank', 'nullspace'].map((method) => withA(ring[method](A), A)));
    }
  }
  assertLinesTrue(cases);
});

test('the lines of products are true', () => {
  const cases = [];
  for (const [rows, inner, columns] of [
    [1, 2, 1],
    [2, 2, 2],
    [2, 3, 2],
    [3, 3, 3],
    [4, 4, 4],
  ]) {
    const others = overRings(inner, columns);
    overRings(rows, inner).forEach(([ring, A], index) => {
      const B = others[index][1];
      for (const options of [
        {},
        { algorithm: 'strassen' },
        { algorithm: 'strassen', numbering: 'alternative' },
      ])
        cases.push(withA(ring.mul(A, B, options), A, { B: toGpMatrix(B) }));
    });
  }
  assertLinesTrue(cases);
});

test('the lines of normal forms and lattices are true, and end at the functions’ own results', () => {
  const cases = [];
  for (const [rows, columns] of [
    [1, 1],
    [2, 2],
    [3, 3],
    [2, 4],
    [4, 2],
    [4, 4],
  ]) {
    const diagonal = times(rows, (row) =>
      times(columns, (column) => (row === column ? random.below(30) : 0)),
    );
    for (const A of [whole(rows, columns), ofRank(rows, columns, 2), diagonal]) {
      for (const method of ['hermite', 'smith', 'lll']) {
        const steps = explain.matrix[method](A);
        assert.deepEqual(steps.result, matrix[method](A));
        cases.push(withA(steps, A));
      }
    }
  }
  assertLinesTrue(cases);
  fails(() => explain.matrix.smith(whole(51, 2)), 'LIMIT_EXCEEDED');
});

test('empty matrices have a line too', () => {
  for (const method of [
    'det',
    'inverse',
    'rref',
    'rank',
    'nullspace',
    'charPoly',
    'eigenvalues',
    'hermite',
    'smith',
    'lll',
  ])
    assert.ok(explain.matrix[method]([]).lines.length > 0, method);
});

test('textbook examples read as in homework', () => {
  assert.deepEqual(texts(explain.matrix.solve('1 2; 2 4', [2, 3])), [
    'R_2 <- R_2 - 2R_1: [2, 4, 3] - 2 * [1, 2, 2] = [0, 0, -1]',
    '0 != -1',
  ]);
  assert.deepEqual(texts(explain.matrix.solve('1 2; 2 4', [2, 4])).slice(1), [
    '0 = 0',
    'x_2 = t',
    'x_1 = 2 - 2 * t = 2 - 2t',
    'x_1 = 2 - 2t, x_2 = t',
  ]);
  const system = explain.matrix.solve('6 -2 2 4; 12 -8 6 10; 3 -13 9 3; -6 4 1 -18', [16, 26, -19, -34]);
  assert.equal(texts(system).at(-2), 'x_1 = (16 + 2 * 1 - 2 * (-2) - 4 * 1)/6 = 3');
  assert.deepEqual(texts(explain.matrix.solve('1 1; 1 2', [3, 5], { algorithm: 'cramer' })).slice(0, 3), [
    'D = det([[1, 1], [1, 2]]) = 1 * 2 - 1 * 1 = 1',
    'D_1 = det([[3, 1], [5, 2]]) = 3 * 2 - 1 * 5 = 1',
    'x_1 = D_1/D = 1/1 = 1',
  ]);
  assert.equal(texts(explain.matrix.det('1 2 3; 2 3 2; 3 1 2')).at(-1), 'det(A) = 1 * (-1) * 13 = -13');
  assert.equal(
    texts(explain.matrix.mul('1 2; 3 4', '5 6; 7 8', { algorithm: 'strassen', numbering: 'alternative' }))[2],
    'M_1 = (A_12 - A_22) * (B_21 + B_22) = (2 - 4) * (7 + 8) = -30',
  );
});
