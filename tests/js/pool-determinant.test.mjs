import assert from 'node:assert/strict';
import test from 'node:test';
import { matrix, rational, SeminumError } from 'seminum';
import { createPool } from 'seminum/worker';
import { times } from '../bench/random.mjs';
import { seeded } from './support.mjs';

const random = seeded(1);
const square = (size, bits) => times(size, () => times(size, () => random.integer(bits)));

test('a determinant is shared between workers', async (t) => {
  const pool = createPool({ size: 2 });
  t.after(() => pool.close());

  await t.test('by lifting and by residues, with progress from both', async () => {
    for (const [A, options, stages] of [
      [square(200, 32), {}, ['lifting', 'residues', 'done']],
      [square(20, 4000), {}, ['residues', 'done']],
      [square(4, 100), { algorithm: 'crt' }, ['residues', 'done']],
      [square(3, 8), {}, ['done']],
      [square(5, 8), { algorithm: 'bareiss' }, ['done']],
    ]) {
      const reports = [];
      const onProgress = (progress) => reports.push(progress);
      assert.equal(await pool.matrix.det(A, { ...options, onProgress }), matrix.det(A));
      assert.deepEqual([...new Set(reports.map(({ stage }) => stage))], stages);
      for (const stage of stages.slice(0, -1)) {
        const own = reports.filter((report) => report.stage === stage);
        assert.deepEqual(own.at(-1), { stage, fraction: 1, shares: [1, 1] });
        const figures = own.map(({ fraction, shares }) => [fraction, ...shares]);
        const neverFall = (row, at) =>
          row.every((figure, column) => figure >= (figures[at - 1]?.[column] ?? 0));
        assert.ok(figures.every(neverFall), stage);
      }
    }
  });

  await t.test('over the rationals, singular, or divisible by a worker’s prime', async () => {
    const fractions = square(6, 50).map((row) => row.map((entry, at) => rational(entry, at + 2)));
    assert.deepEqual(
      await pool.matrix.rational.det(fractions, { algorithm: 'crt' }),
      matrix.rational.det(fractions),
    );
    const A = square(200, 32);
    // The second prime below 2^24, by which the second worker lifts.
    const prime = 16777199n;
    assert.equal(
      await pool.matrix.det(
        A.with(
          0,
          A[0].map((entry) => entry * prime),
        ),
      ),
      prime * matrix.det(A),
    );
    assert.equal(await pool.matrix.det(A.with(0, A[1])), 0n);
    assert.equal(await pool.matrix.det([], { algorithm: 'crt' }), 1n);
  });

  await t.test('with the errors of the plain function, and until it is cancelled', async () => {
    await assert.rejects(
      pool.matrix.det([[1, 2]]),
      (error) => error instanceof SeminumError && /1 x 2/.test(error),
    );
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await assert.rejects(pool.matrix.det(square(40, 4000), options), { name: 'AbortError' });
    assert.equal(await pool.matrix.det([[7]]), 7n);
  });
});
