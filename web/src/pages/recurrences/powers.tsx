import {
  brief,
  defineMode,
  Formula,
  grouped,
  js,
  log10,
  type Picture,
  type StepTable,
  tableOf,
  textField,
  unlessTooLarge,
  withTables,
} from '../../kit';
import { HeatGrid } from '../../pictures';
import {
  isWhole,
  readRecurrence,
  recurrenceFields,
  ruleAnswer,
  termsAnswer,
  termsPicture,
} from './recurrence';

/** Each row of the table holds an operation, an exponent and the entries of that power. */
function matrixPicture({ rows }: StepTable, order: number): Picture {
  const size = (entry: unknown) => (entry === 0n ? 0 : 1 + log10(entry as bigint));
  const largest = Math.max(1, ...(rows.at(-1) ?? []).slice(2).map(size));
  return {
    title: 'The power of the matrix',
    caption: `The matrix moves $k$ neighbouring terms one place on, so its $n$th power moves them $n$ places. The outlined row
      times the first terms, latest first, gives the term at that exponent.`,
    draw: ({ step }) => {
      const at = Math.max(0, step.row);
      const [, exponent = 1n, ...entries] = rows[at] ?? [];
      const power = (value: unknown) =>
        `M^{${brief(value as bigint, 12)
          .replace('…', '\\dots ')
          .replace(/\(.*\)/, 'n')}}`;
      const before = rows[at - 1]?.[1] as bigint | undefined;
      const origin =
        before && (exponent === 2n * before ? ` = (${power(before)})^2` : ` = ${power(before)} \\cdot M`);
      return (
        <div>
          <Formula tex={`${power(exponent)}${origin ?? ''}`} block />
          <HeatGrid
            label={`The matrix to the power ${brief(exponent)}`}
            rows={order}
            columns={order}
            cell={(row, column) => {
              const entry = entries[row * order + column] ?? 0n;
              return {
                text: brief(entry, Math.max(5, Math.floor(36 / order))),
                heat: 0.7 * Math.min(1, size(entry) / largest),
                marked: row === order - 1,
              };
            }}
          />
        </div>
      );
    },
  };
}

export const powersMode = defineMode('powers', 'Terms by matrix powers', {
  idea: `In $x_n = c_1 x_{n-1} + \\dots + c_k x_{n-k}$ each term follows from the $k$ before it, and that step is one fixed
    matrix $M$. So the $n$th term needs $M^n$, which takes one squaring for each binary digit of $n$ and one more product for
    each digit that is 1.`,
  cost: `At most $2 \\log_2 n$ matrix products of $k^3$ multiplications each, where adding up the terms takes $kn$. For the
    answer itself the library works with polynomials in place of matrices, in $O(k \\log k \\log n)$.`,
  fields: {
    ...recurrenceFields,
    n: textField('Index $n$', '50', { size: 'short' }),
    m: textField('Modulus $m$', '', { size: 'short', placeholder: 'none' }),
  },
  pseudocode: [
    ['$M \\gets$ the matrix of the rule, and $P \\gets M$', 'matrix'],
    'for each bit of $n$ after the first:',
    ['  $P \\gets P^2$', 'square'],
    ['  if the bit is 1: $P \\gets P M$', 'multiply'],
    ['return the last row of $P$ times the first terms', 'answer'],
  ],
  examples: [
    { label: 'Fibonacci', values: {} },
    { label: 'A rule with a constant', values: { c: 'T(n) = 2T(n-1) + 1', x: '0', n: '64' } },
    { label: 'Tribonacci', values: { c: '1, 1, 1', x: '0, 0, 1', n: '37' } },
    { label: 'The squares', values: { c: '3, -3, 1', x: '0, 1, 4', n: '1000' } },
    { label: 'Backwards', values: { n: '-20' } },
    { label: 'Term 10¹⁸ modulo a prime', values: { n: '10^18', m: '10^9 + 7' } },
    { label: 'The millionth', values: { n: '10^6' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const recurrence = await readRecurrence(context);
    const { coefficients, initial } = recurrence;
    if (!coefficients.every(isWhole) || !initial.every(isWhole)) {
      throw context.problem(
        coefficients.every(isWhole) ? 'x' : 'c',
        'This tab takes whole numbers. The Closed form tab takes fractions too.',
      );
    }
    const n = await context.integer('n');
    const modulus = await context.optionalInteger('m', { min: 1 });
    const options = { ...job, modulus };
    const term = await context.blame('n', pool.linearRecurrence(coefficients, initial, n, options));
    const explainTerm = (index: bigint) =>
      unlessTooLarge(pool.explain.linearRecurrence(coefficients, initial, index, options));
    const steps = await explainTerm(n);
    const terms = tableOf(steps ?? (await explainTerm(0n)), 'terms');
    const powers = tableOf(steps, 'powers');
    const note =
      n < 0n
        ? 'They are powers of the matrix that steps backwards.'
        : `Term by term would take ${brief(grouped(n))} steps.`;
    return {
      answers: [
        { label: modulus === undefined ? '$x_n$' : '$x_n$ modulo $m$', value: term },
        ...(steps ? [{ label: 'Matrix products', value: steps.counts.matrixProducts ?? 0, note }] : []),
        await ruleAnswer(context, recurrence),
        ...(terms ? [termsAnswer(terms)] : []),
      ],
      steps: steps && withTables(steps, 'powers'),
      pictures: [
        powers && matrixPicture(powers, initial.length),
        terms && termsPicture(terms, modulus !== undefined),
      ],
      code: js`
        import { linearRecurrence } from 'seminum';

        console.log(linearRecurrence(${coefficients}, ${initial}, ${n}${modulus === undefined ? js`` : js`, ${{ modulus }}`}));
      `,
    };
  },
});
