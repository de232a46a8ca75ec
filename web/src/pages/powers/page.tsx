import { type Context, definePage, js, type Picture, type Step, textField, unlessTooLarge } from '../../kit';
import { BarChart } from '../../pictures';
import { type Ladder, Ladders } from './Ladders';

const methods = [
  { algorithm: 'binary', name: 'Binary' },
  { algorithm: 'peasant', name: 'Peasant' },
  { algorithm: 'chain', name: 'Chain' },
] as const;

const tallestLadder = 24;

/** The methods whose steps are within the limits. */
async function explainAll({ pool, job }: Context, a: bigint, e: bigint, m?: bigint) {
  const runs = [];
  for (const { algorithm, name } of methods) {
    const options = { ...job, algorithm };
    const steps = await unlessTooLarge(
      m === undefined ? pool.explain.pow(a, e, options) : pool.explain.modPow(a, e, m, options),
    );
    const table = steps?.tables.at(-1);
    if (steps && table) {
      runs.push({
        name,
        steps,
        table: { ...table, title: `${name}: ${table.title.toLowerCase()}` },
        count: steps.counts.multiplications ?? 0,
      });
    }
  }
  return runs;
}

/** `firstTable` is the place of the first ladder's table among the steps. */
function comparison(ladders: Ladder[], firstTable: number): Picture {
  if (ladders.every(({ count }) => count < tallestLadder)) {
    return {
      title: 'The exponents on the way',
      caption: 'Each exponent is the sum of the two joined to it. With only one line to it, it is a square.',
      draw: ({ step }) => <Ladders ladders={ladders} firstTable={firstTable} step={step} />,
    };
  }
  const bars = (step: Step) =>
    ladders.map(({ name, count }, index) => ({
      label: name,
      value: step.table === firstTable + index && !step.finished ? step.row : count,
      tone: index,
      ahead: step.table < firstTable + index,
    }));
  return {
    title: 'The work of each method',
    draw: ({ step }) => <BarChart unit="Multiplications" bars={bars(step)} />,
  };
}

export default definePage({
  idea: `Multiplying $a^i$ by $a^j$ adds the exponents, so the question is how to reach $e$ from 1 in few additions. The binary
    method reads the bits of $e$ from the highest: square at each, and multiply by $a$ at a 1. The peasant method reads them
    from the lowest, and collects the squares $a, a^2, a^4, \\dots$ that it needs. A shortest addition chain can beat both:
    $a^{15}$ takes 5 multiplications by way of $a^3$ or $a^5$, where they take 6.`,
  cost: `Either way of reading the bits takes between $\\log_2 e$ and $2 \\log_2 e$ multiplications, and no chain takes fewer than
    $\\log_2 e$. With a modulus the numbers stay small, so $e$ can have thousands of digits. None of this is constant-time:
    do not use it with a secret key.`,
  fields: {
    a: textField('Base $a$', '2'),
    e: textField('Exponent $e$', '15'),
    m: textField('Modulus $m$', '', { placeholder: 'none' }),
  },
  examples: [
    { label: '15: six or five', values: {} },
    { label: '191: thirteen or eleven', values: { a: '3', e: '191' } },
    { label: 'The last three digits', values: { a: '7', e: '2023', m: '1000' } },
    { label: 'A negative exponent', values: { a: '3', e: '-23', m: '101' } },
    { label: 'An inverse by Fermat', values: { a: '5', e: '2^127 - 3', m: '2^127 - 1' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const e = await context.integer('e');
    const m = await context.optionalInteger('m', { min: 1 });
    if (m === undefined && e < 0n) {
      throw context.problem('e', 'A negative exponent needs a modulus.');
    }
    // A plain power fails by being too large, and a modular one by a base that has no inverse.
    const power = await (m === undefined
      ? context.blame('e', pool.pow(a, e, job))
      : context.blame('a', pool.modPow(a, e, m, job)));
    const runs = await explainAll(context, a, e, m);
    const inversion = runs[0]?.steps.tables.slice(0, -1) ?? [];
    const chain = e > 0n && runs.length === methods.length ? await pool.additionChain(e, job) : undefined;
    const chainNote = chain?.optimal ? 'No chain is shorter.' : 'A shorter chain may exist.';
    const tables = [...inversion, ...runs.map(({ table }) => table)];
    return {
      answers: [
        { label: m === undefined ? '$a^e$' : '$a^e \\bmod m$', value: power },
        ...runs.map(({ name, count }) => ({
          label: `${name}: multiplications`,
          value: count,
          note: chain && name === 'Chain' ? chainNote : undefined,
        })),
      ],
      steps: runs.length > 0 ? { tables, truncated: runs.some(({ steps }) => steps.truncated) } : null,
      pictures: [runs.length > 0 && comparison(runs, inversion.length)],
      code:
        m === undefined
          ? js`
            import { pow } from 'seminum';

            console.log(pow(${a}, ${e}));
          `
          : js`
            import { modPow } from 'seminum';

            console.log(modPow(${a}, ${e}, ${m}));
          `,
    };
  },
});
