import { brief, defineMode, js, type Picture, type StepTable, tableOf, textField } from '../../kit';
import { type GridCell, HeatGrid } from '../../pictures';

const longestRange = 1_000_000n;
const mostCells = 1000;

interface Range {
  first: bigint;
  last: bigint;
  primes: readonly bigint[];
  /** One row for each prime that crosses something out, and one for each number. Absent far from zero. */
  passes?: StepTable;
  numbers?: StepTable;
}

function sievePicture({ first, last, primes, passes, numbers }: Range): Picture {
  const size = Math.min(Number(last - first) + 1, mostCells);
  const columns = size <= 150 ? 10 : size <= 400 ? 20 : 30;
  // Rows start at 1, 11, 21, ..., so that the multiples of 2 and 5 stand in columns.
  const blanks = Number((first - 1n) % BigInt(columns));
  const passOf = new Map(passes?.rows.map(([prime], index) => [prime, index]));
  const isListed = new Set(primes.slice(0, size));

  function textAt(index: number): string {
    const value = first + BigInt(index);
    return last < 10_000n ? `${value}` : `…${String(value % 1000n).padStart(3, '0')}`;
  }

  function cellAt(index: number, passesShown: number, finished: boolean): GridCell | undefined {
    if (index < 0 || index >= size) {
      return undefined;
    }
    const value = first + BigInt(index);
    const text = textAt(index);
    if (isListed.has(value)) {
      const isKnown = finished || (passOf.get(value) ?? passesShown) < passesShown;
      return { text, marked: isKnown, heat: isKnown ? 1 : 0 };
    }
    const pass = passOf.get(numbers?.rows[index]?.[1] ?? '') ?? 0;
    if (!finished && pass >= passesShown) {
      return { text };
    }
    const isCurrent = !finished && pass === passesShown - 1;
    return { text, struck: true, tone: 1 + (pass % 5), heat: isCurrent ? 0.9 : passes ? 0.2 : 0 };
  }

  return {
    title: last - first >= mostCells ? 'The first thousand numbers of the range' : 'The sieve',
    caption: passes
      ? 'Primes are boxed. Every other number is crossed out, in the colour of the least prime that divides it.'
      : 'Primes are boxed, and every other number is crossed out.',
    // Twenty numbers to a row can be read only at full width.
    wide: columns === 20,
    draw: ({ step }) => (
      <HeatGrid
        label={`The numbers from ${brief(first)}, with the composites crossed out`}
        rows={Math.ceil((blanks + size) / columns)}
        columns={columns}
        rowLabel={columns > 10 ? (row) => textAt(row * columns - blanks) : undefined}
        cell={(row, column) =>
          cellAt(
            row * columns + column - blanks,
            step.rowsShown(),
            step.finished || step.line?.kind === 'conclude',
          )
        }
      />
    ),
  };
}

export const sieve = defineMode('sieve', 'Sieve', {
  idea: `Take the least number not yet crossed out. It is prime, so cross out its multiples, starting from its square,
    because the smaller ones have gone already. A composite has a prime factor no larger than its square root, so once
    the squares pass the end of the range, what is left is prime.`,
  cost: `About $n \\ln \\ln n$ crossings for the primes up to $n$. The library sieves a segment at a time, so a range
    need not start at zero; very far out it sieves with small primes only and tests what is left.`,
  pseudocode: [
    ['$r \\gets \\lfloor \\sqrt n \\rfloor$, for the end $n$ of the range', 'bound'],
    'for each prime $p \\le r$:',
    ['  cross out $p^2, p^2 + p, p^2 + 2p, \\ldots$', 'cross'],
    ['what is left is prime', 'conclude'],
  ],
  fields: { lo: textField('From', '2'), hi: textField('To', '120') },
  examples: [
    { label: 'Up to 120', values: {} },
    { label: 'Up to 1,000', values: { hi: '1000' } },
    { label: 'A gap of 34', values: { lo: '1321', hi: '1370' } },
    { label: 'Past a googol', values: { lo: '10^100', hi: '10^100 + 999' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const lo = await context.integer('lo', { min: 0 });
    const hi = await context.integer('hi', { min: lo });
    if (hi - lo > longestRange) {
      throw context.problem(
        'hi',
        'This page lists a range of up to a million numbers. The Count tab goes further.',
      );
    }
    const steps = await context.blame('hi', pool.explain.primesBetween(lo, hi, job));
    const primes = steps.result;
    const [passes, numbers] = [tableOf(steps, 'passes'), tableOf(steps, 'numbers')];
    return {
      answers: [
        { label: 'Primes in the range', value: primes.length },
        { label: 'They are', value: primes.join(', ') || 'none', wide: true },
      ],
      steps: passes
        ? { tables: [passes], lines: steps.lines, linesTruncated: steps.linesTruncated, counts: steps.counts }
        : hi < 2n
          ? undefined
          : null,
      pictures: [hi >= 2n && sievePicture({ first: lo < 2n ? 2n : lo, last: hi, primes, passes, numbers })],
      code: js`
        import { primesBetween } from 'seminum';

        const primes = primesBetween(${lo}, ${hi});
        console.log(primes.length, primes);
      `,
    };
  },
});
