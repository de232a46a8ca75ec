import type { VNode } from 'preact';
import {
  type Answer,
  type Context,
  cellOf,
  definePage,
  js,
  type Result,
  type Step,
  type StepTable,
  tableOf,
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
  /** The column of the cell that the current line is about. */
  partner?: number;
}

/** Outlines the identity element, which pairs each residue with its opposite or its inverse. */
function OperationTable({ sign, table, step, partner }: TableProps): VNode {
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
        const marked = partner === undefined ? value === identity : a === step.row && b === partner;
        return a < step.rowsShown()
          ? { text: String(value), heat, tone: sign === '×' ? 0 : 2, marked }
          : undefined;
      }}
    />
  );
}

function operationTable(name: string, sign: string, table: bigint[][]): StepTable {
  return {
    title: `${name} modulo ${table.length}`,
    columns: [sign, ...table.map((_, b) => String(b))],
    rows: table.map((row, a) => [a, ...row]),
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
  pseudocode: [
    'for each residue $a \\ne 0$, with $g = \\gcd(a, m)$:',
    ['  if $g = 1$: some $x$ has $ax \\equiv 1$', 'unit'],
    ['  otherwise $a \\cdot m/g \\equiv 0$', 'zero-divisor'],
    ['count the units; a field has $m - 1$', 'count'],
  ],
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
    const steps = await context.pool.explain.units(m, context.job);
    const residues = tableOf(steps, 'residues');
    const partnerIn = ({ line }: Step, ...columns: string[]) =>
      line && line.row !== null
        ? Number(columns.map((column) => cellOf(residues, line.row ?? 0, column)).find((cell) => cell !== ''))
        : undefined;
    const isDrawn = m <= largestDrawn;
    return {
      answers: [
        fieldAnswer(m, ring.isField),
        { label: 'Number of units', value: ring.units.length },
        { label: 'Units', value: ring.units.join(', ') },
        { label: 'Their inverses', value: ring.inverses.join(', ') },
      ],
      steps,
      pictures: [
        isDrawn && {
          title: 'Multiplication',
          caption:
            'Each 1 is outlined: its row and its column are inverses. A stronger colour is a larger residue.',
          table: operationTable('Multiplication', '×', ring.multiplication),
          draw: ({ step }) => (
            <OperationTable
              sign="×"
              table={ring.multiplication}
              step={step}
              partner={partnerIn(step, 'inverse', 'partner')}
            />
          ),
        },
        isDrawn && {
          title: 'Addition',
          caption:
            'Each row is the one above, moved one place. Each 0 is outlined: its row and its column are opposites.',
          table: operationTable('Addition', '+', ring.addition),
          draw: ({ step }) => (
            <OperationTable sign="+" table={ring.addition} step={step} partner={partnerIn(step, '-a')} />
          ),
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
