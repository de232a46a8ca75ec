import {
  type Answer,
  brief,
  defineMode,
  js,
  type Picture,
  type StepTable,
  tableOf,
  textField,
} from '../../kit';
import { HeatGrid, Plot, superscript } from '../../pictures';

const largestWithLiars = 2_000_000n;
const largestGrid = 2500;
const mostChains = 16;
const longestChain = 12;

/** One row for each base. A row of the table with the first exponent starts a new one. */
function squaringsPicture({ rows }: StepTable, n: bigint): Picture {
  const starts = rows.flatMap(([, exponent], index) => (exponent === rows[0]?.[1] ? [index] : []));
  const chains = starts.slice(0, mostChains).map((start, index) => ({
    start,
    end: starts[index + 1] ?? rows.length,
    length: Math.min((starts[index + 1] ?? rows.length) - start, longestChain),
  }));
  return {
    title: 'Each base, squared again and again',
    caption: `A base passes when its row starts at 1 or reaches $-1$ (✓). Any other ending (✗) cannot happen modulo a
      prime, so that base is a witness.`,
    draw: ({ step }) => (
      <HeatGrid
        label="The powers of each base modulo n"
        overflow="scroll"
        corner="base"
        rows={chains.length}
        columns={Math.max(...chains.map(({ length }) => length))}
        rowLabel={(row) => brief(rows[chains[row]?.start ?? 0]?.[0] ?? '', 9)}
        columnLabel={(column) => `a${column === 0 ? '' : superscript(2 ** column)}ᵈ`}
        cell={(row, column) => {
          const { start, end, length } = chains[row] ?? { start: 0, end: 0, length: 0 };
          if (column >= length || start + column >= step.rowsShown()) {
            return undefined;
          }
          const [, , power = ''] = rows[start + column] ?? [];
          const isMinusOne = power === n - 1n;
          const passes = isMinusOne || (column === 0 && power === 1n);
          const isLast = start + column + 1 === end;
          return {
            text: `${isMinusOne ? '−1' : brief(power, 9)}${isLast ? (passes ? ' ✓' : ' ✗') : ''}`,
            tone: isLast ? (passes ? 2 : 1) : 0,
            heat: isLast ? 0.9 : 0.2,
            marked: step.line?.table === 0 && step.row === start + column,
          };
        }}
      />
    ),
  };
}

function liarsPicture(n: number, liars: readonly number[]): Picture {
  const isLiar = new Set(liars);
  const columns = n <= 100 ? 10 : n <= 600 ? 25 : 50;
  const grid = (
    <HeatGrid
      label="Every base, with the liars boxed"
      rows={Math.ceil((n - 1) / columns)}
      columns={columns}
      rowLabel={(row) => `${row * columns + 1}`}
      cell={(row, column) => {
        const base = row * columns + column + 1;
        return base < n
          ? { text: `${base}`, tone: 1, heat: Number(isLiar.has(base)), marked: isLiar.has(base) }
          : undefined;
      }}
    />
  );
  const every = Math.ceil(liars.length / 1000);
  const points = liars.flatMap((base, index) => (index % every === 0 ? [[base, index + 1] as const] : []));
  const plot = (
    <Plot
      label="Where the liars lie"
      x={{ label: 'Base' }}
      y={{ label: 'Liars so far' }}
      series={[{ points, style: 'points' }]}
    />
  );
  return {
    title: 'Liars among the bases',
    caption: `${n <= largestGrid ? 'A boxed base' : 'Each point is a base that'} lets this composite pass; every other
      one is a witness. At most a quarter of the bases lie.`,
    wide: true,
    draw: () => (n <= largestGrid ? grid : plot),
  };
}

function verdictAnswers(passes: boolean, isPrime: boolean, isCertain: boolean): Answer[] {
  const passed = isPrime
    ? 'None of them is a witness.'
    : 'Every one of them is a liar: this is a strong pseudoprime.';
  const doubt = 'By the Baillie–PSW test, which no known composite passes.';
  return [
    {
      label: 'These bases say',
      value: passes ? 'probably prime' : 'composite',
      note: passes ? passed : 'One witness is a proof.',
    },
    {
      label: '$n$ is',
      value: isPrime ? 'prime' : 'composite',
      note: isPrime && !isCertain ? doubt : undefined,
    },
  ];
}

export const witnesses = defineMode('witnesses', 'Witnesses', {
  idea: `Write $n - 1 = 2^s d$ with $d$ odd. Modulo a prime, $a^{n-1} = 1$, and the only square roots of 1 are $\\pm 1$.
    So the list $a^d, a^{2d}, a^{4d}, \\ldots$ either starts at 1 or reaches $-1$. A base $a$ for which it does neither is a
    witness that $n$ is composite; a base that lets a composite pass is a liar. This is the Miller–Rabin test.`,
  cost: `One modular power for each base, which is $O(\\log n)$ products. A composite survives $k$ random bases with
    probability at most $4^{-k}$.`,
  pseudocode: [
    ['write $n - 1 = 2^s d$ with $d$ odd', 'split'],
    'for each base $a$:',
    ['  $x \\gets a^d \\bmod n$', 'power'],
    ['  up to $s - 1$ times, until $x = \\pm 1$: $x \\gets x^2 \\bmod n$', 'square'],
    ['  if $x$ began at 1 or is $-1$, $a$ passes', 'passes'],
    ['  otherwise $a$ is a witness: stop', 'witness'],
    ['$n$ is composite if there was a witness', 'conclude'],
  ],
  fields: {
    n: textField('$n$', '561'),
    bases: textField('Bases', '50, 101, 2', { hint: 'With commas between them.' }),
  },
  examples: [
    { label: 'The Carmichael number 561', values: {} },
    { label: '2047 fools base 2', values: { n: '2047', bases: '2' } },
    { label: 'Many liars', values: { n: '91', bases: '9, 10, 12, 16, 2' } },
    {
      label: 'Fools eleven primes',
      values: { n: '3825123056546413051', bases: '2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37' },
    },
    { label: 'A prime', values: { n: '2^255 - 19', bases: '2, 3, 5, 7' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const n = await context.integer('n', { min: 2 });
    const bases = await context.integers('bases');
    const steps = await context.blame('n', pool.explain.isPrime(n, { ...job, bases }));
    const isPrime = await context.blame('n', pool.isPrime(n, job));
    const liars = n <= largestWithLiars ? await pool.strongLiars(n, job) : [];
    const powers = tableOf(steps, 'powers');
    const liarAnswers = [
      { label: 'Liars below $n$', value: liars.length },
      { label: 'They are', value: liars.join(', '), wide: true },
    ];
    return {
      answers: [
        ...verdictAnswers(steps.result, isPrime, n < 1n << 64n),
        ...(liars.length > 0 ? liarAnswers : []),
      ],
      steps,
      pictures: [
        powers && powers.rows.length > 0 && squaringsPicture(powers, n),
        liars.length > 0 && liarsPicture(Number(n), liars.map(Number)),
      ],
      code: js`
        import { isPrime } from 'seminum';

        const n = ${n};
        console.log(isPrime(n, { algorithm: 'miller-rabin', bases: ${bases} }));
        console.log(isPrime(n)); // Baillie-PSW
      `,
    };
  },
});
