import type { Rational, Solution } from 'seminum';
import {
  definePage,
  js,
  linesField,
  plural,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { eliminationPicture, skippedAnswers } from '../../pictures';
import { caseAnswers, residualAnswers, solutionAnswers } from './answers';
import { comparisonPicture } from './comparison';
import { cramerPicture } from './cramer';
import { linesPicture } from './lines';
import { withNames } from './names';
import { pseudocodes } from './pseudocode';

const methods = { gauss: 'Gauss', bareiss: 'Bareiss', cramer: 'Cramer’s rule', dixon: 'Dixon’s lifting' };

/** Steps take far longer than the answer, and nobody reads them past this many coefficients. */
const mostExplained = 2500;

const hilbert = (size: number) =>
  Array.from({ length: size }, (_, row) => {
    const entries = Array.from({ length: size }, (_, column) => `1/${row + column + 1}`);
    return `${entries.join(' ')} | 1`;
  }).join('\n');

export default definePage({
  idea: `Taking a multiple of one equation from another changes no solution, and the right multiple removes an unknown.
    Gaussian elimination repeats this until the system is a triangle, then solves it from the bottom up. It ends in one of
    three ways: one solution, a contradiction, or unknowns left free. Here every fraction is exact; in floating point a
    tiny pivot can ruin the answer unless rows are exchanged.`,
  cost: `About $n^3/3$ multiplications for $n$ equations, on fractions that grow to $n$ times the length of the coefficients.
    Dixon’s lifting inverts the matrix once modulo a small prime and then gets each digit of the answer for $n^2$ small
    products, which is how the library solves hundreds of equations.`,
  pseudocode: pseudocodes.gauss,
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
    x: textField('A candidate to check', '', { placeholder: 'a value for each unknown' }),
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
    { label: 'Cramer’s rule', values: { system: 'x + y = 3\nx + 2y = 5', method: 'cramer' } },
    { label: 'A rounded candidate', values: { system: '3x + y = 2\nx - 2y = 1', x: '0.714, -0.143' } },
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
    const candidate = context.values.x.trim() === '' ? undefined : await context.rationals('x');
    if (candidate && candidate.length !== variables.length) {
      throw context.problem(
        'x',
        `Type ${plural(variables.length, 'value')}, one for each unknown, with a comma and a space between them.`,
      );
    }
    const residuals =
      candidate && (await context.blame<(bigint | Rational)[]>('x', ring.residual(A, candidate, b, job)));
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
      answers: [
        ...caseAnswers(variables),
        ...(await solutionAnswers(context, solution, variables, steps)),
        ...(residuals ? await residualAnswers(context, residuals, m !== undefined) : []),
        ...skippedAnswers(skipped),
      ],
      steps,
      pseudocode: pseudocodes[algorithm],
      pictures: [
        steps && eliminationPicture(steps, caption, { unknowns: variables }),
        steps && cramerPicture(A, b, variables, steps),
        m === undefined && linesPicture(A, b, variables, solution, steps),
        m === undefined && (await comparisonPicture(context, A, b, variables, solution)),
      ],
      code,
    };
  },
});
