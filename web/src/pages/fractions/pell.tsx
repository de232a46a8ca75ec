import {
  type Answer,
  cellOf,
  defineMode,
  fullText,
  js,
  log10,
  type Picture,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Plot, type Point, tone } from '../../pictures';
import { listText } from './lists';

interface Column {
  table: string;
  column: string;
  /** The first row that is drawn. */
  from: number;
  axis: string;
}

/** A column as bars by its row. Values past the doubles are drawn by their signed number of digits. */
function bars(steps: Steps, { table: id, column, from, axis }: Column): Picture['draw'] {
  const table = tableOf(steps, id);
  const values = (table?.rows ?? []).map((row) => cellOf<bigint>(table, row, column) ?? 0n);
  const isVast = values.some((value) => log10(value) > 15);
  const height = (value: bigint) => (isVast ? (value < 0n ? -1 : 1) * (1 + log10(value)) : Number(value));
  const points = values.map((value, row): Point => [row, height(value)]).slice(from);
  const heights = points.map(([, y]) => y);
  const [low, high] = [Math.min(0, ...heights), Math.max(1, ...heights)];
  const room = (high - low) / 8;
  return ({ step }) => {
    const shown = points.slice(0, Math.max(0, step.rowsShown(id) - from));
    const current = !step.finished && step.table === table?.index ? shown.at(-1) : undefined;
    return (
      <Plot
        label={`${axis} at each step`}
        height={240}
        x={{ label: 'i', min: from - 0.5, max: values.length - 0.5, integer: true }}
        y={{
          label: isVast ? `${axis}, in digits` : axis,
          min: low < 0 ? low - room : 0,
          max: high + room,
          integer: true,
        }}
        series={[{ points: shown, style: 'bars', tone: from }]}
      >
        {(frame) => (
          <g class={tone(from)}>
            {!isVast &&
              points.length <= (frame.right - frame.left) / 20 &&
              shown.map(([x, y]) => (
                <text class="halo" x={frame.x(x)} y={frame.y(y) + (y < 0 ? 10 : -10)}>
                  {y}
                </text>
              ))}
            {current && <circle class="ring" cx={frame.x(current[0])} cy={frame.y(current[1] / 2)} r={6} />}
          </g>
        )}
      </Plot>
    );
  };
}

function pictures(steps: Steps): Picture[] {
  const period: Picture = {
    title: 'One period of the quotients',
    caption:
      'A period reads the same from both ends, apart from its last quotient, which is twice the whole part.',
    draw: bars(steps, { table: 'complete-quotients', column: 'quotient', from: 1, axis: 'Quotient' }),
  };
  const values: Picture = {
    title: '$x^2 - dy^2$ at each convergent',
    caption:
      'It changes sign at every step and stays below $2\\sqrt d$ in size. It is $\\pm 1$ only where a period ends.',
    draw: bars(steps, { table: 'convergents', column: 'value', from: 0, axis: 'x² − dy²' }),
  };
  return tableOf(steps, 'convergents') ? [period, values] : [period];
}

export const pell = defineMode('pell', 'Square root and Pell', {
  idea: `Take the whole part of $\\sqrt d$, invert what is left, and go on. Every number on the way is $(\\sqrt d + P)/Q$ with
    small integers $P$ and $Q$, so one must come again, and the continued fraction repeats. The convergent $x/y$ just
    before the end of a period has $x^2 - dy^2 = \\pm 1$, which solves Pell’s equation.`,
  cost: `The period can have about $\\sqrt d$ quotients, and the solution about as many digits. The library finds half the
    period, and multiplies its quotients in a balanced tree.`,
  fields: { d: textField('$d$', '23') },
  examples: [
    { label: '23', values: {} },
    { label: '√2', values: { d: '2' } },
    { label: 'An odd period', values: { d: '13' } },
    { label: 'Fermat’s challenge', values: { d: '61' } },
    { label: 'Archimedes’ cattle', values: { d: '4729494' } },
    { label: 'Thousands of digits', values: { d: '10^9 + 9' } },
  ],
  pseudocode: [
    ['$P_0, Q_0, a_0 \\gets 0, 1, \\lfloor\\sqrt d\\rfloor$', 'whole'],
    ['repeat until $Q_i = 1$:', 'period'],
    ['  $P_i \\gets a_{i-1} Q_{i-1} - P_{i-1}$', 'offset'],
    ['  $Q_i \\gets (d - P_i^2) / Q_{i-1}$', 'divisor'],
    ['  $a_i \\gets \\lfloor(\\sqrt d + P_i) / Q_i\\rfloor$', 'quotient'],
    ['$x/y \\gets$ the convergent before the last $a_i$', 'convergent', 'try'],
    ['if $x^2 - dy^2 = -1$, square $x + y\\sqrt d$', 'square'],
    ['return $x, y$', 'conclude'],
  ],

  async compute(context) {
    const { pool, job } = context;
    const d = await context.integer('d', { min: 0 });
    const { integer, period } = await context.blame('d', pool.sqrtContinuedFraction(d, job));
    const steps = await unlessTooLarge(pool.explain.solvePell(d, job));
    const solution = steps ? steps.result : await pool.solvePell(d, job);
    const [whole, block] = [await fullText(integer, context), await listText(period, context)];
    const root: Answer = {
      label: '$\\sqrt d$ as a continued fraction',
      value: block ? `[${whole}; (${block})]` : `[${whole}]`,
      tex: block && whole.length + block.length < 48 ? `[${whole}; \\overline{${block}}]` : undefined,
    };
    const least: Answer[] = solution
      ? [
          { label: 'Least $x$ with $x^2 - dy^2 = 1$', value: solution.x },
          { label: 'Its $y$', value: solution.y },
        ]
      : [{ label: 'Least solution of $x^2 - dy^2 = 1$', value: 'none', note: '$d$ is a square.' }];
    return {
      answers: [root, ...least, { label: 'Length of the period', value: period.length }],
      steps,
      pictures: steps && solution ? pictures(steps) : [],
      code: js`
        import { solvePell, sqrtContinuedFraction } from 'seminum';

        console.log(sqrtContinuedFraction(${d}));
        console.log(solvePell(${d})); // { x, y }, or null for a square
      `,
    };
  },
});
