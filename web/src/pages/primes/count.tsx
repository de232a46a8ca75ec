import { defineMode, js, type Picture, rounded, type StepTable, tableOf, textField } from '../../kit';
import { Plot, type Point } from '../../pictures';

const column = ({ rows }: StepTable, index: number): Point[] =>
  rows.map((row) => [Number(row[0]), Number(row[index])]);

function ratioPicture(powers: StepTable): Picture {
  const ratios = column(powers, 3);
  return {
    title: 'The ratio creeps toward 1',
    caption: 'The count divided by $x / \\ln x$ at each power of ten. The excess shrinks like $1 / \\ln x$.',
    draw: ({ step }) => (
      <Plot
        label="The ratio of the prime count to its estimate"
        x={{ label: 'x', log: true }}
        y={{ label: 'π(x) / (x / ln x)' }}
        series={[
          { name: 'The ratio', points: ratios.slice(0, step.rowsShown()), style: 'both' },
          { name: 'Its limit', points: ratios.map(([x]) => [x, 1]) },
        ]}
      >
        {(frame) => {
          const point = step.line && ratios[step.row];
          return point && <circle class="ring" cx={frame.x(point[0])} cy={frame.y(point[1])} r={8} />;
        }}
      </Plot>
    ),
  };
}

function growthPicture(even: StepTable): Picture {
  return {
    title: 'The count and its estimate',
    caption: 'Both curves bend downward as the primes thin out.',
    draw: () => (
      <Plot
        label="The prime count beside x / ln x"
        x={{ label: 'x' }}
        y={{ label: 'Primes up to x' }}
        series={[
          { name: 'π(x)', points: column(even, 1) },
          { name: 'x / ln x', points: column(even, 2) },
        ]}
      />
    ),
  };
}

export const count = defineMode('count', 'Count', {
  idea: `Near $x$, about one number in $\\ln x$ is prime, so the count $\\pi(x)$ of primes up to $x$ is close to
    $x / \\ln x$. The prime number theorem says that their ratio tends to 1.`,
  cost: `The primes are counted without being listed: the sieve runs on the counts at the $2\\sqrt x$ values
    $\\lfloor x/k \\rfloor$ alone, in fewer than $x^{3/4}$ steps.`,
  pseudocode: [
    'for each power of ten, and then for $x$:',
    ['  estimate the count by $x / \\ln x$', 'estimate'],
    ['  count the primes: $\\pi(x)$', 'count'],
  ],
  fields: { x: textField('Up to $x$', '10^9') },
  examples: [
    { label: 'A billion', values: {} },
    { label: 'A thousand', values: { x: '1000' } },
    { label: 'A trillion', values: { x: '10^12' } },
    { label: '10¹⁴', values: { x: '10^14' }, slow: true },
  ],

  async compute(context) {
    const x = await context.integer('x', { min: 2 });
    const steps = await context.blame('x', context.pool.explain.primeCount(x, context.job));
    const [powers, even] = [tableOf(steps, 'powers-of-ten'), tableOf(steps, 'even-distances')];
    const [, , estimate, ratio] = powers?.rows.at(-1) ?? [];
    const rows = powers?.rows.map((row) =>
      row.map((cell, at) => (at < 2 ? cell : Number(cell).toFixed(at === 2 ? 1 : 4))),
    );
    return {
      answers: [
        { label: '$\\pi(x)$', value: steps.result },
        {
          label: '$x / \\ln x$',
          value: Number(estimate).toFixed(1),
          tex: `\\approx ${Number(estimate).toFixed(1)}`,
        },
        {
          label: 'Their ratio',
          value: rounded(Number(ratio), 5),
          tex: `\\approx ${rounded(Number(ratio), 5)}`,
        },
      ],
      steps: powers && rows && { tables: [{ ...powers, rows }], lines: steps.lines },
      pictures: [powers && ratioPicture(powers), even && growthPicture(even)],
      code: js`
        import { primeCount } from 'seminum';

        console.log(primeCount(${x}));
      `,
    };
  },
});
