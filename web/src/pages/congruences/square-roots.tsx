import {
  brief,
  type Context,
  defineMode,
  fullText,
  js,
  type Picture,
  plural,
  type Step,
  type Steps,
  textField,
  unlessTooLarge,
} from '../../kit';
import { joinSteps, workedLine } from '../../kit/lines';
import { Dials } from '../../pictures';
import { residuesTex } from './answers';
import { largestPlotted, ResiduePlot } from './ResiduePlot';

interface Roots {
  modulus: bigint;
  roots: bigint[];
}

const mostListed = 12;

function listed(roots: bigint[]): string {
  const first = roots.slice(0, mostListed).map((root) => brief(root));
  return roots.length === 0 ? 'none' : first.join(', ') + (roots.length > mostListed ? ', …' : '');
}

/** The roots modulo each prime power of m. */
async function rootsByPrimePower({ pool, job }: Context, a: bigint, m: bigint): Promise<Roots[]> {
  const parts: Roots[] = [];
  for (const { prime, exponent } of await pool.factor(m, job)) {
    const modulus = await pool.pow(prime, exponent, job);
    parts.push({ modulus, roots: await pool.sqrtMod(a, modulus, job) });
  }
  return parts;
}

/** Without its empty tables, and without its conclusion, which the summary has. */
function trimmed(steps: Steps): Steps {
  const tables = steps.tables.filter(({ rows }) => rows.length > 0);
  const places = steps.tables.map((table) => tables.indexOf(table));
  const lines = steps.lines
    ?.filter(({ kind }) => kind !== 'conclude')
    .map((line) => ({
      ...line,
      table: line.table === null ? null : (places[line.table] ?? null),
    }));
  return { ...steps, tables, lines };
}

/** A row and a line for each prime power, and then for m. */
async function summary(context: Context, parts: Roots[]): Promise<Steps> {
  const rows = parts.map((part) => [part.modulus, part.roots.length, listed(part.roots)]);
  const lines = parts.map(async ({ modulus, roots }, row) => {
    const isJoined = row > 0 && row === parts.length - 1;
    const texts = await Promise.all(
      [modulus, ...roots.slice(0, mostListed)].map((value) => fullText(value, context)),
    );
    const options = [
      ...texts.slice(1).map((root) => `x = ${root}`),
      ...(roots.length > mostListed ? ['...'] : []),
    ];
    const formula = `${options.join(' or ') || '"no root"'} (mod ${texts[0]})`;
    const note = isJoined
      ? 'one root for each prime power, joined by Chinese remainders in every way'
      : 'every root for this modulus';
    return workedLine(context, isJoined ? 'joined' : 'listed', formula, note, { table: 0, row });
  });
  const title = 'All the roots, joined by Chinese remainders in the last row';
  return {
    tables: [{ id: 'all-roots', title, columns: ['modulus', 'how many', 'roots'], rows }],
    lines: await Promise.all(lines),
  };
}

/** `table` is the place among the steps of the table with a row for each part. */
function dialsPicture(parts: Roots[], table: number): Picture {
  const dials = (step: Step) =>
    parts.map(({ modulus, roots }, index) => ({
      modulus,
      hands: roots,
      text: plural(roots.length, 'root'),
      current: step.line?.table === table && index === step.row,
      ahead: index >= step.rowsShown(table),
    }));
  return {
    title: 'The roots on each clock',
    caption:
      'Roots come in mirror pairs, $x$ and $-x$. One root for each prime power, in any combination, makes one root modulo $m$.',
    draw: ({ step }) => (
      <Dials label="The square roots modulo each prime power, and modulo m" dials={dials(step)} />
    ),
  };
}

async function squaresPicture({ pool, job }: Context, a: bigint, m: bigint): Promise<Picture> {
  const squares = (await pool.modularTables(m, job)).multiplication.map((row, x) => row[x] ?? 0n);
  const target = await pool.mod(a, m, job);
  return {
    title: 'All the squares',
    caption: 'The parabola wraps round at $m$. The roots of $a$ are ringed.',
    draw: ({ step }) => (
      <ResiduePlot name="x² mod m" values={squares} target={target} marksSolutions={step.finished} />
    ),
  };
}

export const squareRoots = defineMode('sqrt', 'Square roots', {
  idea: `Modulo an odd prime, half of the non-zero residues are squares, with two roots each. A root modulo $p$ lifts to one
    modulo $p^k$. For any other modulus, find the roots modulo each of its prime powers and join them by the Chinese remainder
    theorem: the numbers of roots multiply, so 1 can have many more than two.`,
  cost: `A few modular powers for each prime, once $m$ is factored. Nothing avoids the factoring: two roots that are not
    opposites give away a factor of $m$.`,
  pseudocode: [
    'for each prime power $p^k$ of $m$:',
    [
      '  find a root modulo $p$, by Tonelli and Shanks',
      'none',
      'euler',
      'split',
      'guess',
      'correct',
      'error',
    ],
    ['  lift it to $p^k$, by Newton’s step', 'lift', 'root'],
    ['  list the roots modulo $p^k$', 'listed'],
    ['join them by Chinese remainders', 'joined'],
  ],
  fields: { a: textField('$a$', '4'), m: textField('Modulus $m$', '105') },
  examples: [
    { label: 'Eight roots of 4', values: {} },
    { label: 'A prime', values: { a: '2', m: '41' } },
    { label: 'Not a square', values: { a: '2', m: '35' } },
    { label: 'A root of −1', values: { a: '-1', m: '2^255 - 19' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const m = await context.integer('m', { min: 1 });
    const roots = await context.blame('m', pool.sqrtMod(a, m, job));
    const texts = await Promise.all(roots.map((root) => fullText(root, context)));
    const answers = [
      {
        label: 'Square roots',
        value: texts.join(', ') || 'none',
        tex: (roots.length > 0 && (await residuesTex(context, texts.join(', '), m))) || undefined,
      },
      { label: 'How many', value: roots.length },
    ];
    const code = js`
      import { sqrtMod } from 'seminum';

      console.log(sqrtMod(${a}, ${m}));
    `;
    context.show({ answers, code });
    const primePowers = await unlessTooLarge(rootsByPrimePower(context, a, m));
    const search = await unlessTooLarge(pool.explain.sqrtMod(a, m, job));
    const parts = [...(primePowers && primePowers.length > 1 ? primePowers : []), { modulus: m, roots }];
    const steps = joinSteps([trimmed(search ?? { tables: [] }), await summary(context, parts)]);
    return {
      answers,
      steps,
      pictures: [
        dialsPicture(parts, steps.tables.length - 1),
        m <= largestPlotted && (await squaresPicture(context, a, m)),
      ],
      code,
    };
  },
});
