import { brief, cellOf, defineMode, js, type Picture, type StepTable, tableOf, textField } from '../../kit';
import { HeatGrid } from '../../pictures';

const columns = 6;
const mostCells = 120;

function remaindersPicture(divisions: StepTable): Picture {
  const size = Math.min(divisions.rows.length, mostCells);
  return {
    title: divisions.rows.length > size ? 'The first divisors' : 'The divisors tried',
    caption: 'Each divisor, and after the colon its remainder. A remainder of 0 ends the search.',
    draw: ({ step }) => (
      <HeatGrid
        label="Each divisor with its remainder"
        rows={Math.ceil(size / columns)}
        columns={Math.min(size, columns)}
        cell={(row, column) => {
          const index = row * columns + column;
          if (index >= size) {
            return undefined;
          }
          const divisor = brief(cellOf(divisions, index, 'divisor') ?? '');
          const remainder = cellOf<bigint>(divisions, index, 'remainder');
          if (index >= step.rowsShown()) {
            return { text: divisor };
          }
          return {
            text: `${divisor}: ${remainder}`,
            tone: remainder === 0n ? 1 : 0,
            heat: remainder === 0n ? 0.9 : 0.3,
            marked: step.line?.kind === 'divide' && step.row === index,
          };
        }}
      />
    ),
  };
}

export const trial = defineMode('trial', 'Trial division', {
  idea: `If $n = ab$, then one of $a$ and $b$ is at most $\\sqrt n$. So divide by everything up to there, and if nothing goes in,
    $n$ is prime. After 2 and 3, only the neighbours of multiples of 6 can be prime, so only they are tried.`,
  cost: `About $\\sqrt n / 3$ divisions. That is exponential in the length of $n$: two more digits take ten times as long.`,
  pseudocode: [
    ['$r \\gets \\lfloor \\sqrt n \\rfloor$', 'bound'],
    'for $d = 2, 3, 5, 7, 11, \\ldots$ up to $r$:',
    ['  if $n \\bmod d = 0$, stop', 'divide'],
    ['$n$ is prime if no $d$ stopped the search', 'conclude'],
  ],
  fields: { n: textField('$n$', '221') },
  examples: [
    { label: '221', values: {} },
    { label: '97', values: { n: '97' } },
    { label: '2027', values: { n: '2027' } },
    { label: 'Fermat’s 2³² + 1', values: { n: '2^32 + 1' } },
  ],

  async compute(context) {
    const n = await context.integer('n', { min: 2 });
    const steps = await context.blame(
      'n',
      context.pool.explain.isPrime(n, { ...context.job, algorithm: 'trial' }),
    );
    const divisions = tableOf(steps, 'divisions');
    return {
      answers: [
        { label: '$n$ is', value: steps.result ? 'prime' : 'composite' },
        { label: 'Divisions', value: steps.counts.divisions ?? 0 },
      ],
      steps,
      pictures: [divisions && divisions.rows.length > 0 && remaindersPicture(divisions)],
      code: js`
        import { isPrime } from 'seminum';

        console.log(isPrime(${n}, { algorithm: 'trial' }));
      `,
    };
  },
});
