import type { Rational } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  errorCode,
  errorMessage,
  js,
  type Result,
  type Steps,
  textField,
  unlessTooLarge,
} from '../../kit';
import { eliminationPicture, matrixAnswer } from '../../pictures';
import { anyShapeField, readMatrix, squareField } from './input';

type Rows = (bigint | Rational)[][];

const m = textField('Modulus $m$', '', { size: 'short', placeholder: 'none' });

const forward = [
  'for each column that has a pivot $a_{kj}$:',
  ['  swap its row up to place $k$', 'swap'],
  ['  for $i > k$: $R_i \\gets R_i - (a_{ij} / a_{kj}) R_k$', 'eliminate'],
];
const gaussJordan = [
  ...forward,
  'for each pivot, from the last:',
  ['  $R_k \\gets R_k / a_{kj}$', 'scale'],
  ['  for $i < k$: $R_i \\gets R_i - a_{ij} R_k$', 'clear-above'],
];

const cost = `About $n^3$ multiplications of fractions for $n$ rows. For large matrices the library eliminates modulo one prime,
  lifts the answer digit by digit and checks it exactly.`;

const anyShapeExamples = [
  { label: 'Three by four', values: {} },
  { label: 'One to nine', values: { A: '1 2 3\n4 5 6\n7 8 9' } },
  { label: 'Independent columns', values: { A: '0 1\n2 1/2\n1 3' } },
  { label: 'Modulo 2', values: { A: '1 1 0\n0 1 1\n1 0 1', m: '2' } },
];

/** What the four modes share: the matrix, its ring, the steps of one method and the snippet. */
async function prepare(context: Context<'A' | 'm'>, method: 'inverse' | 'rref' | 'rank' | 'nullspace') {
  const { pool, job } = context;
  const { A, isSmall, remarks } = await readMatrix(context);
  const modulus = await context.optionalInteger('m', { min: 1 });
  const ring = modulus === undefined ? pool.matrix.rational : pool.matrix.mod(modulus);
  const explain = modulus === undefined ? pool.explain.matrix.rational : pool.explain.matrix.mod(modulus);
  const owner = modulus === undefined ? js`matrix` : js`matrix.mod(${modulus})`;
  const calls = {
    inverse: js`matrix.format(${owner}.inverse(A))`,
    rref: js`matrix.format(${owner}.rref(A))`,
    rank: js`${owner}.rank(A)`,
    nullspace: js`${owner}.nullspace(A).map(String)`,
    det: js`String(${modulus === undefined ? js`matrix.rational` : owner}.det(A))`,
  };
  /** Without an inverse, it is the determinant that is shown. */
  async function finish(
    answers: Answer[],
    caption: string,
    shown: keyof typeof calls = method,
  ): Promise<Result> {
    const explained: Steps | null = isSmall ? await unlessTooLarge<Steps>(explain[shown](A, job)) : null;
    const steps = explained && { ...explained, tables: explained.tables.filter(({ id }) => id !== 'costs') };
    return {
      answers: [...answers, ...remarks],
      steps,
      pictures: [
        steps && eliminationPicture(steps, caption, shown === 'inverse' ? { divideAt: A.length } : {}),
      ],
      code: js`
        import { matrix } from 'seminum';

        const A = ${A};
        console.log(${calls[shown]});
      `,
    };
  }
  return { A, ring, finish };
}

export const inverseMode = defineMode('inverse', 'Inverse', {
  idea: `A row operation is a multiplication from the left. So the operations that turn $A$ into the identity multiply to
    $A^{-1}$, and doing them to the identity as well writes that product down: $[A \\mid I]$ becomes $[I \\mid A^{-1}]$.`,
  cost,
  pseudocode: ['write $I$ beside $A$', ...gaussJordan, ['return the right half', 'conclude']],
  fields: { A: squareField, m },
  examples: [
    { label: 'Three by three', values: {} },
    { label: 'Two by two', values: { A: '1 2\n3 4' } },
    { label: 'Singular', values: { A: '1 2 3\n4 5 6\n7 8 9' } },
    { label: 'Hilbert’s matrix', values: { A: '1 1/2 1/3\n1/2 1/3 1/4\n1/3 1/4 1/5' } },
    { label: 'A Hill cipher’s key', values: { A: '3 3\n2 5', m: '26' } },
  ],
  async compute(context) {
    const { A, ring, finish } = await prepare(context, 'inverse');
    const found = await context.blame<Rows | string>(
      'A',
      ring.inverse(A, context.job).catch((error: unknown) => {
        if (errorCode(error) !== 'NOT_INVERTIBLE') {
          throw error;
        }
        return errorMessage(error);
      }),
    );
    if (typeof found === 'string') {
      const answers = [
        { label: '$A^{-1}$', value: 'none' },
        { label: 'Why', value: found, wide: true },
      ];
      return {
        ...(await finish(answers, 'Elimination gives the determinant, which has no inverse.', 'det')),
        pseudocode: [...forward, ['multiply the diagonal: it must have an inverse', 'conclude']],
      };
    }
    return finish(
      [await matrixAnswer(context, '$A^{-1}$', found)],
      'As the left half becomes the identity, the right half becomes the inverse.',
    );
  },
});

export const rrefMode = defineMode('rref', 'RREF', {
  idea: `In reduced row echelon form each row begins with a 1, further right than in the row above, and that 1 is alone in its
    column. Whatever operations lead there, a matrix has only one such form. Each other column then says how it is made of the
    columns with pivots.`,
  cost,
  pseudocode: [...gaussJordan, ['return the matrix', 'conclude']],
  fields: { A: anyShapeField, m },
  examples: anyShapeExamples,
  async compute(context) {
    const { A, ring, finish } = await prepare(context, 'rref');
    const reduced = await context.blame<Rows>('A', ring.rref(A, context.job));
    const answers = [
      await matrixAnswer(context, 'Reduced row echelon form', reduced),
      { label: 'Rank', value: await ring.rank(A, context.job) },
    ];
    return finish(
      answers,
      'First zeros below each pivot, from the top down; then zeros above, from the bottom up.',
    );
  },
});

export const rankMode = defineMode('rank', 'Rank', {
  idea: `The rank is the largest number of independent rows, and also of independent columns. Row operations do not change it,
    and in echelon form it can be counted: the rows that are not zero are independent.`,
  cost: 'About $n^3/3$ multiplications for $n$ rows, since nothing above the pivots has to be cleared.',
  pseudocode: [...forward, ['return the number of pivots', 'conclude']],
  fields: { A: anyShapeField, m },
  examples: anyShapeExamples,
  async compute(context) {
    const { A, ring, finish } = await prepare(context, 'rank');
    const value = await context.blame('A', ring.rank(A, context.job));
    return finish([{ label: 'Rank', value }], 'A row that depends on the rows above it becomes zero.');
  },
});

export const nullspaceMode = defineMode('nullspace', 'Nullspace', {
  idea: `The nullspace is every $x$ with $Ax = 0$. In the reduced form, an unknown whose column has no pivot is free. Giving one
    free unknown the value 1 and the others 0 settles the rest, and these vectors are a basis. So the rank and the dimension of
    the nullspace add up to the number of columns.`,
  cost,
  pseudocode: [
    ...gaussJordan,
    ['for each column without a pivot, one vector', 'free'],
    ['return the vectors', 'conclude'],
  ],
  fields: { A: anyShapeField, m },
  examples: anyShapeExamples,
  async compute(context) {
    const { A, ring, finish } = await prepare(context, 'nullspace');
    const vectors = await context.blame<Rows>('A', ring.nullspace(A, context.job));
    const basis = await matrixAnswer(context, 'A basis of the nullspace', vectors);
    const columns = basis.tex ? vectors.map((vector) => `[[${vector.join('], [')}]]`).join(', ') : '';
    const answers = [
      vectors.length > 0
        ? { ...basis, tex: await context.latex(columns) }
        : { ...basis, note: 'Only $x = 0$ solves $Ax = 0$.' },
      { label: 'Dimension', value: vectors.length },
    ];
    return finish(answers, 'Each column without a pivot gives one vector of the basis.');
  },
});
