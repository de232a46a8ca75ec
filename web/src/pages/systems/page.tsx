import type { Solution } from 'seminum';
import {
  type Answer,
  type Context,
  definePage,
  fullText,
  js,
  linesField,
  plural,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { eliminationPicture } from '../../pictures';
import { comparisonPicture } from './comparison';
import { linesPicture } from './lines';

const methods = { gauss: 'Gauss', bareiss: 'Bareiss', cramer: 'Cramer’s rule', dixon: 'Dixon’s lifting' };

/** Steps take far longer than the answer, and nobody reads them past this many coefficients. */
const mostExplained = 2500;
const mostDirections = 6;
const longestInLine = 24;

const hilbert = (size: number) =>
  Array.from({ length: size }, (_, row) => {
    const entries = Array.from({ length: size }, (_, column) => `1/${row + column + 1}`);
    return `${entries.join(' ')} | 1`;
  }).join('\n');

async function solutionAnswers(
  context: Context,
  solution: Solution<Value>,
  names: string[],
): Promise<Answer[]> {
  if (solution.kind === 'none') {
    return [{ label: 'Solution', value: 'none', note: 'The equations contradict one another.' }];
  }
  const texts = (values: Value[]) => Promise.all(values.map((value) => fullText(value, context)));
  const parts = (await texts(solution.x)).map((text, index) => `${names[index]} = ${text}`);
  const value = parts.join(parts.some(({ length }) => length > longestInLine) ? ',\n' : ', ');
  if (solution.kind === 'unique') {
    return [{ label: 'The only solution', value, wide: true }];
  }
  const { nullspace } = solution;
  const directions = await Promise.all(
    nullspace.map(async (vector) => `(${(await texts(vector)).join(', ')})`),
  );
  return [
    { label: 'One of many solutions', value, wide: true },
    {
      label: nullspace.length === 1 ? 'Add any multiple of' : 'Add any multiples of',
      value: directions.join(nullspace.length > mostDirections ? '\n' : ' and '),
      note: `That gives every solution: ${plural(nullspace.length, 'direction')} in which $Ax$ does not change.`,
      wide: true,
    },
  ];
}

/** Calls the unknowns what the person called them. */
function withNames(steps: Steps, names: string[]): Steps {
  const tables = steps.tables.map(({ title, columns, rows }) => ({
    title,
    columns: columns.map((column) =>
      /^x\d+$/.test(column) ? (names[Number(column.slice(1)) - 1] ?? column) : column,
    ),
    rows:
      columns[0] === 'unknown' ? rows.map(([at, ...rest]) => [names[Number(at) - 1] ?? '', ...rest]) : rows,
  }));
  return { ...steps, tables };
}

export default definePage({
  idea: `Taking a multiple of one equation from another changes no solution, and the right multiple removes an unknown.
    Gaussian elimination repeats this until the system is a triangle, then solves it from the bottom up. It ends in one of
    three ways: one solution, a contradiction, or unknowns left free. Here every fraction is exact; in floating point a
    tiny pivot can ruin the answer unless rows are exchanged.`,
  cost: `About $n^3/3$ multiplications for $n$ equations, on fractions that grow to $n$ times the length of the coefficients.
    Dixon’s lifting inverts the matrix once modulo a small prime and then gets each digit of the answer for $n^2$ small
    products, which is how the library solves hundreds of equations.`,
  fields: {
    system: linesField(
      'Equations, or the rows of $[A \\mid b]$',
      '2x + y - z = 8\n-3x - y + 2z = -11\n-2x + y + 2z = -3',
      {
        hint: 'One equation a line. Cells pasted from a spreadsheet, CSV and Matrix Market files work too.',
      },
    ),
    method: selectField('Steps by', 'gauss', methods),
    m: textField('Modulus $m$', '', { size: 'short', placeholder: 'none' }),
  },
  examples: [
    { label: 'Three equations', values: {} },
    { label: 'Two lines', values: { system: 'x + 2y = 4\n3x - y = 5' } },
    { label: 'A tiny pivot', values: { system: '1e-20 x + y = 1\nx + y = 2' } },
    { label: 'Parallel lines', values: { system: 'x + 2y = 2\n2x + 4y = 9' } },
    { label: 'A free unknown', values: { system: 'x + 2y + 3z = 6\n4x + 5y + 6z = 15\n7x + 8y + 9z = 24' } },
    {
      label: 'From a spreadsheet',
      values: { system: 'order;tea;cake;total\nMonday;2;3;12,5\nTuesday;5;1;15' },
    },
    { label: 'Hilbert’s matrix', values: { system: hilbert(10) } },
    { label: 'No unit modulo 26', values: { system: '2x + 13y = 1\n13x + 2y = 5', m: '26' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const m = await context.optionalInteger('m', { min: 1 });
    const algorithm = context.values.method as keyof typeof methods;
    if (m !== undefined && (algorithm === 'bareiss' || algorithm === 'dixon')) {
      throw context.problem(
        'method',
        'This method works over the rationals. Choose another, or clear the modulus.',
      );
    }
    const ring = m === undefined ? pool.matrix : pool.matrix.mod(m);
    const explain = m === undefined ? pool.explain.matrix : pool.explain.matrix.mod(m);
    const parsing = ring.parseSystem(context.source('system'), { ...job, withSkipped: true });
    const { A, b, variables, skipped = [] } = await context.blame<Awaited<typeof parsing>>('system', parsing);
    const solution = await context.blame<Solution<Value>>('system', ring.solve(A, b, job));
    const answers = await solutionAnswers(context, solution, variables);
    if (skipped.length > 0) {
      answers.push({ label: 'Skipped as headers or labels', value: skipped.join(' / '), wide: true });
    }
    const code = js`
      import { matrix } from 'seminum';

      const A = ${A};
      const b = ${b};
      const { kind, x } = matrix${m === undefined ? js`` : js`.mod(${m})`}.solve(A, b);
      console.log(kind, x?.join(', '));
    `;
    const explained =
      A.length * variables.length > mostExplained
        ? null
        : await context.blame<Steps | null>(
            'method',
            unlessTooLarge<Steps>(explain.solve(A, b, { ...job, algorithm })),
          );
    const steps = explained && withNames(explained, variables);
    const caption = 'Each operation makes one more zero below a pivot, until the matrix is a staircase.';
    return {
      answers,
      steps,
      pictures: [
        steps && eliminationPicture(steps, caption, variables),
        m === undefined && linesPicture(A, b, variables, solution, steps),
        m === undefined && (await comparisonPicture(context, A, b, variables, solution)),
      ],
      code,
    };
  },
});
