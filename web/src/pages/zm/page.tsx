import type { VNode } from 'preact';
import type { ModularTables } from 'seminum';
import {
  type Answer,
  type Context,
  definePage,
  js,
  type Result,
  type Step,
  type StepTable,
  textField,
} from '../../kit';
import { HeatGrid } from '../../pictures';

/** Larger tables hold up the page while they arrive from the pool. */
const largestListed = 360n;
const largestDrawn = 64n;

interface TableProps {
  sign: '+' | '×';
  table: bigint[][];
  step: Step;
}

/** Outlines the identity element, which pairs each residue with its opposite or its inverse. */
function OperationTable({ sign, table, step }: TableProps): VNode {
  const identity = sign === '×' && table.length > 1 ? 1n : 0n;
  return (
    <HeatGrid
      label={`The table of ${sign} modulo ${table.length}`}
      rows={table.length}
      columns={table.length}
      corner={sign}
      rowLabel={String}
      columnLabel={String}
      cell={(a, b) => {
        const value = table[a]?.[b] ?? 0n;
        const heat = Number(value) / table.length;
        return a < step.rowsShown()
          ? { text: String(value), heat, tone: sign === '×' ? 0 : 2, marked: value === identity }
          : undefined;
      }}
    />
  );
}

/** What can be read off each row of the two tables. */
function residueTable({ addition, multiplication, units, inverses }: ModularTables): StepTable {
  const rows = multiplication.map((products, a) => {
    const inverse = inverses[units.indexOf(BigInt(a))];
    const partner = products.indexOf(0n, 1);
    const kind = inverse !== undefined ? 'unit' : a === 0 ? 'zero' : `zero divisor: ${a} × ${partner} ≡ 0`;
    return [a, addition[a]?.indexOf(0n) ?? 0, inverse ?? 'none', kind];
  });
  return {
    title: 'Each residue, from its rows in the tables',
    columns: ['a', '-a', 'inverse', 'kind'],
    rows,
  };
}

function fieldAnswer(m: bigint, isField: boolean): Answer {
  const reason = m === 1n ? 'A field needs 0 and 1 to differ.' : '$m$ is composite.';
  const note = isField ? '$m$ is prime.' : reason;
  return { label: 'Is $\\mathbb{Z}_m$ a field?', value: isField ? 'yes' : 'no', note };
}

async function withoutTables(context: Context<'m'>, m: bigint): Promise<Result<'m'>> {
  const { pool, job } = context;
  const field = fieldAnswer(m, await pool.isPrime(m, job));
  const code = js`
    import { isPrime, totient } from 'seminum';

    console.log(isPrime(${m}), totient(${m}));
  `;
  context.show({ answers: [field], code });
  const count = await context.blame('m', pool.totient(m, job));
  const note = `Units are listed up to $m = ${largestListed}$.`;
  return { answers: [field, { label: 'Number of units', value: count, note }], code };
}

export default definePage({
  idea: `In $\\mathbb{Z}_m$ only the remainder by $m$ counts. Every residue has an opposite, but only those coprime to $m$ have
    an inverse. These are the units, and their rows of the multiplication table hold every residue once. Any other row repeats
    itself and comes back to 0. When $m$ is prime, all but 0 are units and division always works: $\\mathbb{Z}_m$ is a field.`,
  cost: `The tables have $m^2$ entries, and are drawn up to $m = ${largestDrawn}$. One inverse needs no table, only Euclid’s
    algorithm. Counting the units of a large modulus is as hard as factoring it.`,
  fields: { m: textField('Modulus $m$', '10') },
  examples: [
    { label: 'Last digits', values: {} },
    { label: 'A clock', values: { m: '12' } },
    { label: 'A field', values: { m: '7' } },
    { label: 'A prime power', values: { m: '9' } },
    { label: 'Patterns', values: { m: '60' } },
    { label: 'A machine word', values: { m: '2^32' } },
  ],

  async compute(context) {
    const m = await context.integer('m', { min: 1 });
    if (m > largestListed) {
      return withoutTables(context, m);
    }
    const ring = await context.pool.modularTables(m, context.job);
    const isDrawn = m <= largestDrawn;
    return {
      answers: [
        fieldAnswer(m, ring.isField),
        { label: 'Number of units', value: ring.units.length },
        { label: 'Units', value: ring.units.join(', ') },
        { label: 'Their inverses', value: ring.inverses.join(', ') },
      ],
      steps: { tables: [residueTable(ring)] },
      pictures: [
        isDrawn && {
          title: 'Multiplication',
          caption:
            'Each 1 is outlined: its row and its column are inverses. A stronger colour is a larger residue.',
          draw: ({ step }) => <OperationTable sign="×" table={ring.multiplication} step={step} />,
        },
        isDrawn && {
          title: 'Addition',
          caption:
            'Each row is the one above, moved one place. Each 0 is outlined: its row and its column are opposites.',
          draw: ({ step }) => <OperationTable sign="+" table={ring.addition} step={step} />,
        },
      ],
      code: js`
        import { modularTables } from 'seminum';

        const { multiplication, units, inverses, isField } = modularTables(${m});
        console.log({ isField, units, inverses });
        console.log(multiplication.at(-1)); // the row of m - 1
      `,
    };
  },
});
