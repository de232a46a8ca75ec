import { type Context, cellOf, defineMode, js, type Picture, tableOf, textField } from '../../kit';
import { Plot, type Series } from '../../pictures';

const leastCharted = 30;

interface Cost {
  n: number;
  elimination: bigint;
  cramerByElimination: bigint;
  cramerByCofactors: bigint;
  cramerByTerms: bigint;
}

const allTerms = (n: number) => `(${n} + 1) * (${n} - 1) * ${n}!`;

/** The costs come with the steps of any determinant, up to its size. */
export async function costsUpTo({ pool, job }: Context, size: number): Promise<Cost[]> {
  const side = Math.max(size, leastCharted);
  const zeros = Array.from({ length: side }, () => Array<number>(side).fill(0));
  const table = tableOf(await pool.explain.matrix.det(zeros, job), 'costs');
  return Promise.all(
    (table?.rows ?? []).map(async (row) => {
      const count = (column: string) => cellOf<bigint>(table, row, column) ?? 0n;
      const n = Number(count('n'));
      return {
        n,
        elimination: count('system by elimination'),
        cramerByElimination: count("Cramer's rule by elimination"),
        cramerByCofactors: count("Cramer's rule by cofactors"),
        cramerByTerms: await pool.parseInteger(allTerms(n), job),
      };
    }),
  );
}

export function costPicture(costs: Cost[]): Picture {
  const series = (name: string, method: keyof Cost): Series => ({
    name,
    style: costs.length > leastCharted ? 'line' : 'both',
    points: costs.map((cost) => [cost.n, Number(cost[method])]),
  });
  return {
    title: 'The cost of Cramer’s rule',
    caption: `Multiplications and divisions to solve $n$ equations. The rule is hopeless with determinants that are expanded,
      and only about $n$ times too slow with determinants by elimination.`,
    wide: true,
    draw: () => (
      <Plot
        label="Operations against the number of equations"
        x={{ label: 'Equations n', integer: true }}
        y={{ label: 'Operations', log: true }}
        series={[
          series('Elimination', 'elimination'),
          series('Cramer, by elimination', 'cramerByElimination'),
          series('Cramer, by cofactors', 'cramerByCofactors'),
          series('Cramer, by all n! terms', 'cramerByTerms'),
        ]}
      />
    ),
  };
}

export const cramerMode = defineMode('cramer', 'Cramer’s cost', {
  idea: `Cramer’s rule gives each of $n$ unknowns as a quotient of determinants, so it needs $n + 1$ of them. Written out, a
    determinant is a sum of $n!$ terms of $n - 1$ multiplications each. Expanding by cofactors shares some of that work, but only
    elimination gets rid of the factorial.`,
  cost: `$(n + 1)(n - 1)\\,n!$ multiplications term by term, about $n^4/3$ with determinants by elimination, and about $n^3/3$ to
    solve the system by elimination itself.`,
  fields: { n: textField('Equations $n$', '30', { size: 'short' }) },
  examples: [
    { label: '30 equations', values: {} },
    { label: '3 equations', values: { n: '3' } },
    { label: '10 equations', values: { n: '10' } },
  ],

  async compute(context) {
    const n = await context.count('n', 2, 100);
    const costs = await costsUpTo(context, n);
    const own = costs.find((cost) => cost.n === n) as Cost;
    const size = (count: bigint) => {
      const [digits, exponent] = Number(count).toExponential(2).split('e+');
      return count > 10n ** 6n ? { note: `About $${digits} \\times 10^{${exponent}}$.` } : {};
    };
    const answer = (label: string, value: bigint) => ({ label, value, ...size(value) });
    return {
      answers: [
        answer('Multiplications in Cramer’s rule, by all $n!$ terms', own.cramerByTerms),
        answer('Operations with determinants by cofactors', own.cramerByCofactors),
        answer('With determinants by elimination', own.cramerByElimination),
        answer('By elimination alone', own.elimination),
      ],
      pictures: [costPicture(costs)],
      code: js`
        import { parseInteger } from 'seminum';

        console.log(parseInteger(${allTerms(n)}));
      `,
    };
  },
});
