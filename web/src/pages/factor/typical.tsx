import type { FactorStatistics } from 'seminum';
import { defineMode, grouped, js, type Picture, rounded, textField } from '../../kit';
import { BarChart, Plot } from '../../pictures';

const about = (value: number) => ({ value: rounded(value, 5), tex: `\\approx ${rounded(value, 5)}` });

function averagePicture(averages: FactorStatistics['averages']): Picture {
  return {
    title: 'The average beside $\\ln \\ln x$',
    caption: 'The two rise together, ever more slowly. The gap between them tends to 0.2615.',
    draw: ({ step }) => (
      <Plot
        label="The average number of distinct prime factors beside ln ln x"
        x={{ label: 'x', log: true }}
        y={{ label: 'Distinct prime factors' }}
        series={[
          {
            name: 'Average up to x',
            points: averages.slice(0, step.rowsShown()).map(({ upTo, average }) => [upTo, average]),
            style: 'both',
          },
          { name: 'ln ln x', points: averages.map(({ upTo, logLog }) => [upTo, logLog]) },
        ]}
      />
    ),
  };
}

function spreadPicture(counts: readonly number[]): Picture {
  const bars = counts.map((value, primes) => ({ label: `${primes}`, value, text: grouped(value) }));
  return {
    title: 'How the counts are spread',
    caption: 'As the range grows, the shape tends to a bell curve (Erdős and Kac).',
    draw: () => <BarChart unit="Numbers with this many distinct prime factors" bars={bars} />,
  };
}

export const typical = defineMode('typical', 'How many primes?', {
  idea: `A prime $p$ divides one number in $p$, so a number up to $x$ has on average $\\sum_{p \\le x} 1/p$ distinct prime
    factors, and that sum grows like $\\ln \\ln x$. Even a number of a hundred digits typically has only five or six.`,
  cost: 'One sieve adds 1 at each multiple of each prime, which is $x \\ln \\ln x$ additions.',
  pseudocode: [
    'for each prime $p \\le x$:',
    '  add 1 to the count of each multiple of $p$',
    'average the counts, as the range doubles',
  ],
  fields: { x: textField('Numbers up to $x$', '10^6') },
  examples: [
    { label: 'A million', values: {} },
    { label: 'A hundred', values: { x: '100' } },
    { label: 'A hundred million', values: { x: '10^8' }, slow: true },
  ],

  async compute(context) {
    const x = await context.integer('x', { min: 3 });
    const { counts, averages } = await context.blame('x', context.pool.factorStatistics(x, context.job));
    const { average = 0, logLog = 0 } = averages.at(-1) ?? {};
    const rows = averages.map((point) => [point.upTo, point.average.toFixed(4), point.logLog.toFixed(4)]);
    return {
      answers: [
        { label: 'Distinct prime factors on average', ...about(average) },
        { label: '$\\ln \\ln x$', ...about(logLog) },
      ],
      steps: {
        tables: [
          {
            id: 'averages',
            title: 'Averages as the range doubles',
            columns: ['x', 'average', 'ln ln x'],
            rows,
          },
        ],
      },
      pictures: [averagePicture(averages), spreadPicture(counts)],
      code: js`
        import { factorStatistics } from 'seminum';

        const { counts, averages } = factorStatistics(${x});
        console.log(counts, averages.at(-1));
      `,
    };
  },
});
