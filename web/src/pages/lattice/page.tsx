import {
  type Answer,
  type Context,
  definePage,
  js,
  linesField,
  type Step,
  textField,
  unlessTooLarge,
} from '../../kit';
import { matrixAnswer } from '../../pictures';
import { basisPicture, lengthsPicture, planePicture } from './pictures';
import { type Basis, playedSteps, replayAt, replayReduction } from './replay';

const lines = (rows: (number | string)[][]) => rows.map((row) => row.join(' ')).join('\n');

/** Unit vectors with a last column: a short vector is a small combination of it that nearly cancels. */
const relation = (values: (number | string)[]) =>
  lines(values.map((value, row) => [...values.map((_, column) => Number(row === column)), value]));

async function squaredLengths({ pool, job }: Context<string>, basis: Basis): Promise<bigint[]> {
  if (basis.length === 0) {
    return [];
  }
  const gram = await pool.matrix.mul(basis, await pool.matrix.transpose(basis, job), job);
  return gram.map((row, index) => row[index] ?? 0n);
}

export default definePage({
  idea: `A lattice is all the whole-number combinations of some vectors, and many bases give the same one. The algorithm
    of Lenstra, Lenstra and Lovász looks for a short, nearly orthogonal one with two moves. A size reduction takes from a
    vector the nearest whole multiple of an earlier one. A swap exchanges two neighbours when the later is much the
    shorter, apart from what the vectors before them span. In the plane this is Euclid’s algorithm on vectors.`,
  cost: `Each swap shrinks a product of volumes by the factor $\\delta$, so $n$ vectors of $b$ bits take $O(n^2 b)$ swaps.
    The first vector is at most $(\\delta - 1/4)^{-(n-1)/2}$ times as long as the shortest in the lattice, and usually far
    closer than that.`,
  pseudocode: [
    'for $k = 2, 3, \\dots$:',
    ['  for $j < k$: $q \\gets$ the whole number nearest to $\\mu_{kj}$', 'round'],
    ['    $b_k \\gets b_k - q\\,b_j$', 'reduce'],
    ['  if $b_k = 0$, leave it out', 'drop'],
    ['  if $|b_k^*|^2 < (\\delta - \\mu_{k,k-1}^2) |b_{k-1}^*|^2$: swap, and go back one', 'swap'],
    ['return the basis', 'conclude'],
  ],
  fields: {
    A: linesField('Vectors, one a line', '17 12\n24 19', {
      size: 'long',
      hint: 'Whole numbers. They may be dependent.',
    }),
    delta: textField('Factor $\\delta$', '0.99', { size: 'short', hint: 'Above 1/4, up to 1.' }),
  },
  examples: [
    { label: 'In the plane', values: {} },
    { label: 'Pairs of x → 37x mod 101', values: { A: '1 37\n0 101' } },
    { label: '10009 as two squares', values: { A: '10009 0\n3303 1' } },
    { label: 'One vector too many', values: { A: '12 2\n13 4\n6 9' } },
    { label: 'Three dimensions', values: { A: '1 1 1\n-1 0 2\n3 5 6', delta: '3/4' } },
    { label: 'The polynomial of 1.618034', values: { A: relation([1000000, 1618034, 2618034]) } },
    { label: 'Machin’s formula for π', values: { A: relation([7853981634, 1973955598, 41840760]) } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const rows = await context.blame('A', pool.matrix.parse(context.source('A'), job));
    if (rows.flat().some(({ denominator }) => denominator !== 1n)) {
      throw context.problem(
        'A',
        'The entries must be whole numbers. Multiply them all by a common denominator.',
      );
    }
    const A = rows.map((row) => row.map(({ numerator }) => numerator));
    const delta = await context.rational('delta');
    const reduced = await pool.matrix.lll(A, { ...job, delta });
    const steps = await unlessTooLarge(pool.explain.matrix.lll(A, { ...job, delta }));
    const [before, after] = [await squaredLengths(context, A), await squaredLengths(context, reduced)];
    const answers: Answer[] = [
      await matrixAnswer(context, 'A reduced basis, one vector a row', reduced),
      { label: 'Rank', value: reduced.length },
    ];
    if (after[0] !== undefined) {
      answers.push({ label: 'Squared length of the first vector', value: after[0] });
    }
    const replays = replayReduction(A, reduced, steps);
    const replay = (step: Step) => replayAt(replays, step);
    return {
      answers,
      steps: steps && playedSteps(replays, steps),
      pictures: [
        planePicture(A, reduced, replay),
        basisPicture(replay),
        A.length > 2 && lengthsPicture(before, after),
      ],
      code: js`
        import { matrix } from 'seminum';

        const A = ${A};
        console.log(matrix.lll(A, { delta: ${String(delta)} }));
      `,
    };
  },
});
