import type { Rational } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  definePageWithModes,
  js,
  linesField,
  type Result,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { eliminationPicture, skippedAnswers } from '../../pictures';
import { costPicture, costsUpTo, cramerMode } from './cramer';
import { residuesPicture } from './pictures';
import { pseudocodes } from './pseudocode';
import { workersMode } from './workers';

const A = linesField('A square matrix $A$', '2 1 3 4\n4 2 1 0\n1 5 2 2\n3 0 1 6', {
  hint: 'One row a line. Cells pasted from a spreadsheet, CSV, MATLAB, NumPy and Matrix Market work too.',
});

/** Steps take far longer than the answer, and nobody reads them past this many rows. */
const mostExplained = 50;

const square = (size: number, entry: (row: number, column: number) => string) =>
  Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => entry(row, column)).join(' '),
  ).join('\n');

const hilbert = square(6, (row, column) => `1/${row + column + 1}`);

type Algorithm = 'gauss' | 'bareiss' | 'crt' | 'prime';

async function determinant(context: Context<'A'>, algorithm: Algorithm, m?: bigint): Promise<Result> {
  const { pool, job } = context;
  const { rows, skipped } = await context.blame('A', pool.matrix.parseTable(context.source('A'), job));
  const ring = m === undefined ? pool.matrix.rational : pool.matrix.mod(m);
  const explain = m === undefined ? pool.explain.matrix.rational : pool.explain.matrix.mod(m);
  const value = await context.blame<Value>('A', ring.det(rows, job));
  const steps =
    rows.length > mostExplained
      ? null
      : await unlessTooLarge<Steps>(explain.det(rows, { ...job, algorithm }));
  const answers: Answer[] = [{ label: m === undefined ? '$\\det A$' : '$\\det A$ modulo $m$', value }];
  if (steps?.counts?.primes !== undefined) {
    answers.push({ label: 'Primes', value: steps.counts.primes });
  } else if (steps?.counts) {
    answers.push(
      { label: 'Row operations', value: steps.counts.rowOperations ?? 0 },
      { label: 'Swaps among them', value: steps.counts.swaps ?? 0, note: 'Each one changes the sign.' },
    );
  }
  answers.push(...skippedAnswers(skipped));
  const isWhole = rows.every((row) => row.every((entry: Rational) => entry.denominator === 1n));
  const owner = m !== undefined ? js`matrix.mod(${m})` : isWhole ? js`matrix` : js`matrix.rational`;
  const shown = steps && { ...steps, tables: steps.tables.filter(({ id }) => id !== 'costs') };
  const cleared =
    isWhole || algorithm === 'gauss' ? '' : ' Each row was first multiplied to clear its fractions.';
  const captions = {
    gauss:
      'The determinant is the product of the diagonal at the end, with its sign changed once for each swap.',
    bareiss:
      'Every division comes out whole, and the last entry is the determinant, apart from the sign of the swaps.',
    prime:
      'The entries are residues modulo one prime past twice the bound, so none can grow. The diagonal’s product, taken between $-p/2$ and $p/2$, is the determinant.',
  };
  return {
    answers,
    steps: shown,
    pseudocode: pseudocodes[algorithm],
    pictures: [
      shown &&
        (algorithm === 'crt'
          ? residuesPicture(shown, cleared)
          : eliminationPicture(shown, captions[algorithm] + cleared)),
      shown && algorithm === 'gauss' && costPicture(await costsUpTo(context, rows.length)),
    ],
    code: js`
      import { matrix } from 'seminum';

      const A = ${rows};
      console.log(String(${owner}.det(A)));
    `,
  };
}

export default definePageWithModes(
  defineMode('elimination', 'Elimination', {
    idea: `Taking a multiple of one row from another leaves the determinant alone, and swapping two rows changes its sign. So
      eliminate until the matrix is a triangle, and multiply the diagonal. Bareiss’s variant cross-multiplies and divides by the
      pivot before, which keeps every entry a whole number.`,
    cost: `About $n^3/3$ multiplications. Expanding by cofactors takes more than $n!$, and Cramer’s rule needs $n + 1$
      determinants to solve one system.`,
    pseudocode: pseudocodes.gauss,
    fields: {
      A,
      method: selectField('Steps by', 'gauss', { gauss: 'Gauss', bareiss: 'Bareiss' }),
      m: textField('Modulus $m$', '', { size: 'short', placeholder: 'none' }),
    },
    examples: [
      { label: 'Four by four', values: {} },
      { label: 'Without fractions', values: { method: 'bareiss' } },
      { label: 'Singular', values: { A: '1 2 3\n4 5 6\n7 8 9' } },
      { label: 'Hilbert’s matrix', values: { A: hilbert } },
      { label: 'No unit modulo 26', values: { A: '2 13\n13 2', m: '26' } },
    ],
    compute: async (context) =>
      determinant(
        context,
        context.values.method as Algorithm,
        await context.optionalInteger('m', { min: 1 }),
      ),
  }),
  defineMode('residues', 'Residue by residue', {
    idea: `Hadamard’s bound, the product of the lengths of the rows, limits the determinant before it is known. Find it
      modulo small primes until their product passes twice that bound, and the Chinese remainder theorem leaves only one
      integer that it can be. One prime that large does the same in a single elimination.`,
    cost: `$n^3/3$ multiplications of single machine words for each prime, and one prime for every seven digits of the bound.
      No number grows along the way, and the primes do not depend on each other.`,
    pseudocode: pseudocodes.crt,
    fields: {
      A: {
        ...A,
        initial:
          '314159265 358979323 846264338 327950288\n271828182 845904523 536028747 135266249\n141421356 237309504 880168872 420969807\n161803398 874989484 820458683 436563811',
      },
      primes: selectField('Modulo', 'crt', { crt: 'Many small primes', prime: 'One big prime' }),
    },
    examples: [
      { label: 'Nine-digit entries', values: {} },
      { label: 'One big prime', values: { A: '1 2 3\n2 3 2\n3 1 2', primes: 'prime' } },
      {
        label: 'Far below the bound',
        values: { A: '999999999999999 1000000000000000\n1000000000000000 1000000000000001' },
      },
    ],
    compute: (context) => determinant(context, context.values.primes as Algorithm),
  }),
  workersMode,
  cramerMode,
);
