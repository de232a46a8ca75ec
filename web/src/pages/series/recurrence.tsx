import {
  type Coefficient,
  cellOf,
  defineMode,
  js,
  type Picture,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Plot } from '../../pictures';

const mostWritten = 30;

function ruleText(coefficients: readonly Coefficient[]): string {
  const terms = coefficients.flatMap((coefficient, index) => {
    const factor = `${coefficient} * `.replace(/^(-?)1 \* /, '$1');
    return String(coefficient) === '0' ? [] : [`${factor}a_(n-${index + 1})`];
  });
  return `a_n = ${terms.join(' + ').replaceAll('+ -', '- ') || '0'}`;
}

function orderPicture(steps: Steps | null): Picture | null {
  const table = tableOf(steps, 'berlekamp-massey');
  if (table === undefined) {
    return null;
  }
  const count = table.rows.length;
  const points = table.rows.map((row, index) => [index + 1, Number(cellOf(table, row, 'order'))] as const);
  const highest = Math.ceil(Math.max(count / 2, points.at(-1)?.[1] ?? 0)) + 1;
  return {
    title: 'The order of the shortest rule',
    caption:
      'Without a pattern it keeps near half the terms. Once it stays level, the rule is predicting them.',
    draw: ({ step }) => {
      const current = step.line?.row == null ? undefined : points[step.line.row];
      return (
        <Plot
          label="The order of the shortest recurrence against the terms read"
          x={{ label: 'Terms read', min: 0, max: count, integer: true }}
          y={{ label: 'Order', min: 0, max: highest, integer: true }}
          series={[
            { name: 'Order', style: 'both', points: points.slice(0, step.rowsShown(table.index)) },
            {
              name: 'Half the terms',
              points: [
                [0, 0],
                [count, count / 2],
              ],
            },
          ]}
        >
          {(frame) =>
            current && <circle class="ring" cx={frame.x(current[0])} cy={frame.y(current[1])} r={9} />
          }
        </Plot>
      );
    },
  };
}

export const recurrenceMode = defineMode('recurrence', 'Find a recurrence', {
  idea: `A sequence obeys $a_n = c_1 a_{n-1} + \\dots + c_L a_{n-L}$ just when its series, times $C = 1 - c_1 x - \\dots - c_L x^L$,
    ends before $x^L$. The Berlekamp–Massey algorithm reads a term at a time. When its rule misses, it cancels the miss with an
    earlier rule that also missed, and lengthens the rule only if it must. $2L$ terms settle a rule of order $L$.`,
  cost: '$O(n^2)$ operations for $n$ terms. For the answer itself the library uses the half-gcd, which takes $O(n \\log^2 n)$.',
  pseudocode: [
    ['$C, B, b, L \\gets 1, 1, 1, 0$', 'start'],
    'for each term $a_n$:',
    ['  $d \\gets a_n - (c_1 a_{n-1} + \\dots + c_L a_{n-L})$', 'discrepancy'],
    ['  $B \\gets x B$; if $d \\ne 0$: $C \\gets C - (d / b) B$', 'correct'],
    ['  if also $2L \\le n$: $B, b, L \\gets$ the old $C$, $d$, $n + 1 - L$', 'lengthen'],
    ['return the rule of $C$', 'result'],
  ],
  fields: {
    terms: textField('Terms $a_0, a_1, \\dots$', '0, 1, 2, 5, 12, 29, 70', { size: 'full' }),
    m: textField('Prime $m$', '', { size: 'short', placeholder: 'none' }),
  },
  examples: [
    { label: 'Pell’s numbers', values: {} },
    { label: 'The squares', values: { terms: '0, 1, 4, 9, 16, 25, 36, 49' } },
    { label: 'Tilings of a 4 × n strip', values: { terms: '1, 1, 5, 11, 36, 95, 281, 781, 2245, 6336' } },
    { label: 'A shift register', values: { terms: '1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1', m: '2' } },
    { label: 'The primes have none', values: { terms: '2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37' } },
  ],
  async compute(context) {
    const { pool, job } = context;
    const terms = await context.rationals('terms');
    const modulus = await context.optionalInteger('m', { min: 2 });
    const coefficients: Coefficient[] = await context.blame(
      modulus === undefined ? 'terms' : 'm',
      pool.findRecurrence(terms, { ...job, modulus }),
    );
    const steps = await unlessTooLarge<Steps>(pool.explain.findRecurrence(terms, { ...job, modulus }));
    const order = coefficients.length;
    const spare = terms.length - 2 * order;
    const note =
      spare > 0
        ? `The first ${2 * order} terms settle it, and it predicts the other ${spare}.`
        : spare === 0
          ? 'Every term went into finding it, so none confirms it. Add more.'
          : 'Other rules of this order fit too. Add more terms.';
    const rule = ruleText(coefficients) + (modulus === undefined ? '' : ` (mod ${modulus})`);
    return {
      answers: [
        order <= mostWritten
          ? await context.typeset('The shortest recurrence', rule, { wide: true })
          : { label: 'Coefficients $c_1, c_2, \\dots$', value: coefficients.join(', ') },
        { label: 'Order $L$', value: order, note },
      ],
      steps,
      pictures: [orderPicture(steps)],
      code: js`
        import { findRecurrence } from 'seminum';

        console.log(findRecurrence(${terms.map(String)}${modulus === undefined ? js`` : js`, ${{ modulus }}`}).join(', '));
      `,
    };
  },
});
