import {
  type Context,
  cellOf,
  defineMode,
  js,
  type Picture,
  type Step,
  type Steps,
  tableOf,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { MatrixView, matrixAnswer, type RowMark } from '../../pictures';
import { readMatrix, wholeField } from './input';

async function readWhole(context: Context<'A'>) {
  const input = await readMatrix(context);
  if (input.A.some((row) => row.some(({ denominator }) => denominator !== 1n))) {
    throw context.problem(
      'A',
      'The entries must be whole numbers. Multiply them all by a common denominator.',
    );
  }
  return { ...input, A: input.A.map((row) => row.map(({ numerator }) => numerator)) };
}

/** The matrix after the current operation, with the row or column that it changed and the one that it used. */
function operationsPicture(A: bigint[][], form: bigint[][], steps: Steps | null, caption: string): Picture {
  const [operations, matrices] = [tableOf(steps, 'operations'), tableOf(steps, 'matrices')];
  const draw = ({ step }: { step: Step }) => {
    const at = step.line?.row ?? undefined;
    const cell = (column: string) => (at === undefined ? undefined : cellOf(operations, at, column));
    const listed =
      matrices?.rows.filter(([number]) => number === cell('step')).map((row) => row.slice(2)) ?? [];
    if (at !== undefined && listed.length < A.length) {
      return <p class="row-operation">The matrices of the later steps are not listed.</p>;
    }
    const isStart = !step.finished && !step.line && steps !== null;
    const rows: Value[][] = isStart ? A : at === undefined ? form : listed;
    const markOn =
      (side: string) =>
      (line: number): RowMark | undefined => {
        if (cell('on') !== side || (line + 1 !== cell('line') && line + 1 !== cell('using'))) {
          return undefined;
        }
        return line + 1 === cell('line') || cell('kind') === 'swap' ? 'changed' : 'used';
      };
    return (
      <div>
        <p class="row-operation">
          {isStart ? 'At the start' : at === undefined ? 'The normal form' : `After step ${at + 1}`}
        </p>
        <MatrixView
          label="The rows of the matrix"
          rows={rows}
          columnLabels={A[0]?.map((_, column) => `C${column + 1}`)}
          mark={markOn('row')}
          markColumn={markOn('column')}
        />
      </div>
    );
  };
  return { title: 'The matrix at this step', caption, draw };
}

/** The picture shows the matrices, so the tables need only the operations. */
const withoutMatrices = (steps: Steps | null): Steps | null =>
  steps && { ...steps, tables: steps.tables.filter(({ id }) => id !== 'matrices') };

const cost = `About $n^3$ operations on numbers as long as the determinant. Reducing the entries above the pivots after every new row is
  what keeps them that short; without it their length can grow exponentially.`;

export const hermiteMode = defineMode('hermite', 'Hermite form', {
  idea: `Without fractions a row cannot be divided, so only three operations are left: swap two rows, negate one, or subtract a whole
    multiple of another. They keep the lattice that the rows span. Euclid’s algorithm on a column leaves its gcd as the pivot, and
    the entries above are reduced modulo it. Two matrices span the same lattice just when their Hermite forms have the same rows.`,
  cost,
  pseudocode: [
    'for each row in turn:',
    ['  clear it against the rows above, by Euclid’s algorithm', 'euclid', 'swap'],
    ['  make its pivot positive', 'negate'],
    ['  reduce the entries above each pivot modulo it', 'reduce'],
    ['return $H$, and $U$ with $UA = H$', 'conclude'],
  ],
  fields: { A: wholeField },
  examples: [
    { label: 'Three by three', values: {} },
    { label: 'Three by four', values: { A: '2 3 6 2\n5 6 1 6\n8 3 1 1' } },
    { label: 'A gcd with its cofactors', values: { A: '91\n35' } },
    { label: 'One row too many', values: { A: '2 4\n3 5\n5 9' } },
  ],
  async compute(context) {
    const { pool, job } = context;
    const { A, isSmall, remarks } = await readWhole(context);
    const { H, U } = await context.blame('A', pool.matrix.hermite(A, job));
    const steps = isSmall ? await unlessTooLarge(pool.explain.matrix.hermite(A, job)) : null;
    return {
      answers: [
        await matrixAnswer(context, 'Hermite form $H$', H),
        await matrixAnswer(context, '$U$, with $UA = H$', U),
        ...remarks,
      ],
      steps: withoutMatrices(steps),
      pictures: [
        operationsPicture(
          A,
          H,
          steps,
          'The rows join one at a time, and those that have joined stay in Hermite form.',
        ),
      ],
      code: js`
        import { matrix } from 'seminum';

        const { H, U } = matrix.hermite(${A});
        console.log(H, U);
      `,
    };
  },
});

export const smithMode = defineMode('smith', 'Smith form', {
  idea: `With whole operations on the columns too, every integer matrix becomes diagonal, with each entry dividing the next. These
    invariant factors $d_1, d_2, \\dots$ do not depend on the way there: $d_1 \\cdots d_k$ is the gcd of all $k \\times k$ minors. If the rows are
    relations between generators, the abelian group that they define is the product of the cyclic groups $\\mathbb{Z}/d_i$.`,
  cost,
  pseudocode: [
    'until it is diagonal, on rows and columns by turns:',
    ['  reach echelon form by Euclid’s algorithm', 'euclid', 'swap', 'negate'],
    ['  reduce the other entries modulo the pivots', 'reduce'],
    ['while $d_i \\nmid d_j$ for some $i < j$: take their gcd and lcm', 'divisibility'],
    ['return $S$, and $U$ and $V$ with $UAV = S$', 'conclude'],
  ],
  fields: { A: wholeField },
  examples: [
    { label: 'Three by three', values: {} },
    { label: 'Diagonal is not enough', values: { A: '4 0\n0 6' } },
    { label: 'Singular', values: { A: '1 2 3\n4 5 6\n7 8 9' } },
    { label: 'Two by three', values: { A: '6 4 2\n2 8 10' } },
  ],
  async compute(context) {
    const { pool, job } = context;
    const { A, isSmall, remarks } = await readWhole(context);
    const { S, U, V } = await context.blame('A', pool.matrix.smith(A, job));
    const steps = isSmall ? await unlessTooLarge(pool.explain.matrix.smith(A, job)) : null;
    return {
      answers: [
        await matrixAnswer(context, 'Smith form $S = UAV$', S),
        await matrixAnswer(context, '$U$', U),
        await matrixAnswer(context, '$V$', V),
        ...remarks,
      ],
      steps: withoutMatrices(steps),
      pictures: [
        operationsPicture(
          A,
          S,
          steps,
          'Row operations clear what is below the diagonal, and column operations what is above.',
        ),
      ],
      code: js`
        import { matrix } from 'seminum';

        const { S, U, V } = matrix.smith(${A});
        console.log(S, U, V);
      `,
    };
  },
});
