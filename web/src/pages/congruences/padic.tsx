import { brief, cellOf, defineMode, js, type Picture, type Steps, tablesOf, textField } from '../../kit';
import { joinSteps } from '../../kit/lines';
import { HeatGrid } from '../../pictures';

const mostCompared = 6;
const mostPowers = 24;
const range = { min: -(10n ** 100n), max: 10n ** 100n };

/** A row for each number, with its remainders for as long as they are those of the target, and one more. */
function remaindersPicture(steps: Steps, target: bigint, others: bigint[]): Picture | false {
  const tables = tablesOf(steps, 'powers');
  const longest = tables.reduce((best, table) => (table.rows.length > best.rows.length ? table : best));
  const columns = longest.rows.length;
  return (
    columns > 0 &&
    columns <= mostPowers && {
      title: 'The remainders by each power',
      caption:
        'The first row is the target. The longer a row agrees with it, the nearer that number is. A crossed cell disagrees.',
      draw: ({ step }) => (
        <HeatGrid
          label="The remainders of each number by the powers of p"
          rows={others.length + 1}
          columns={columns}
          overflow="scroll"
          corner="mod"
          rowLabel={(row) => brief(others[row - 1] ?? target, 9)}
          columnLabel={(column) => brief(cellOf(longest, column, 'p^k') ?? '', 9)}
          cell={(row, column) => {
            const table = tables[row - 1];
            const isCurrent = step.line?.row === column;
            if (!table) {
              return {
                text: brief(cellOf(longest, column, 'a mod p^k') ?? '', 9),
                heat: 0.6,
                marked: isCurrent,
              };
            }
            if (column >= step.rowsShown(table.index)) {
              return undefined;
            }
            const value = cellOf(table, column, 'b mod p^k') ?? '';
            const agrees = value === cellOf(table, column, 'a mod p^k');
            return {
              text: brief(value, 9),
              struck: !agrees,
              heat: agrees ? 0.6 : 0,
              marked: isCurrent && step.table === table.index,
            };
          }}
        />
      ),
    }
  );
}

export const padic = defineMode('padic', 'p-adic distance', {
  idea: `Call two integers near if they agree modulo a high power of $p$, which is to say that they end in the same digits
    in radix $p$. If $p^k$ is the highest power that divides $a - b$, their distance is $1/p^k$. This is the sense in which
    Hensel lifting and Newton’s iteration on integers close in on an answer: each step doubles $k$.`,
  cost: 'One division for each power of $p$ that is tried.',
  fields: {
    a: textField('Target $a$', '17'),
    b: textField('Numbers $b$ to compare', '9, 15'),
    p: textField('$p$', '2', { size: 'short' }),
  },
  examples: [
    { label: '9 or 15 for 17', values: {} },
    { label: 'The same, 3-adically', values: { b: '9, 15, 8', p: '3' } },
    { label: 'Closing in on −1', values: { a: '-1', b: '9, 99, 999', p: '10' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a', range);
    const others = await context.integers('b');
    const p = await context.integer('p', { min: 2, max: range.max });
    if (others.length > mostCompared || others.some((b) => b < range.min || b > range.max)) {
      throw context.problem('b', `Give up to ${mostCompared} numbers, of up to 100 digits.`);
    }
    const runs = await Promise.all(others.map((b) => pool.explain.padicDistance(a, b, p, job)));
    const distances = runs.map(({ result }) => result);
    const nearest = others.filter((_, index) =>
      distances.every((other) => (distances[index]?.compare(other) ?? 0) <= 0),
    );
    const steps = joinSteps(runs);
    return {
      answers: [
        ...(others.length > 1 ? [{ label: 'Nearest to $a$', value: nearest.join(', ') }] : []),
        ...runs.map(({ result }, index) => ({
          label: 'Distance',
          value: result,
          tex: `d(${a}, ${others[index]}) = ${result.toLatex()}`,
        })),
      ],
      steps,
      pictures: [remaindersPicture(steps, a, others)],
      code: js`
        import { explain } from 'seminum';

        for (const b of ${others}) {
          console.log(b, String(explain.padicDistance(${a}, b, ${p}).result));
        }
      `,
    };
  },
  pseudocode: [
    ['take the difference $a - b$', 'difference'],
    ['$k \\gets 0$; while $a \\equiv b \\pmod{p^{k+1}}$:', 'differ'],
    ['  $k \\gets k + 1$', 'agree'],
    ['the distance is $1/p^k$', 'valuation', 'distance'],
  ],
});
