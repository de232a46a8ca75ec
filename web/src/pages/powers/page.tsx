import type { Explained } from 'seminum';
import {
  type Answer,
  type Code,
  type Context,
  cellOf,
  definePage,
  js,
  type Picture,
  type PlacedTable,
  type Pseudocode,
  type Steps,
  selectField,
  tableOf,
  tablesOf,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { joinSteps } from '../../kit/lines';
import { bitsPicture, columnsPicture, comparison } from './pictures';

const methods = [
  { algorithm: 'binary', name: 'Binary' },
  { algorithm: 'peasant', name: 'Peasant' },
  { algorithm: 'chain', name: 'Chain' },
] as const;

type Method = (typeof methods)[number];
type Run = Method & { steps: Explained<Value> };

const pseudocodes: Record<string, Pseudocode> = {
  all: [
    ['plan the exponents: by bits, by halves or by a chain', 'bits', 'halve', 'chain'],
    'until the exponent is $e$:',
    ['  square a power: $(a^i)^2 = a^{2i}$', 'square'],
    ['  or multiply two: $a^i a^j = a^{i+j}$', 'multiply', 'collect'],
    ['return $a^e$', 'result'],
  ],
  binary: [
    ['write $e$ in binary; $y \\gets a$', 'bits'],
    'for each bit after the first:',
    ['  $y \\gets y^2$', 'square'],
    ['  if the bit is 1: $y \\gets y a$', 'multiply'],
    ['return $y$', 'result'],
  ],
  peasant: [
    '$y \\gets 1$; while $e > 0$:',
    ['  halve $e$, and note the remainder', 'halve'],
    ['  if it is 1: $y \\gets y a$', 'multiply'],
    ['  $a \\gets a^2$', 'square'],
    ['return $y$', 'collect', 'result'],
  ],
  chain: [
    ['find a short addition chain from 1 to $e$', 'chain'],
    ['for each link $i + j$: $a^{i+j} \\gets a^i a^j$', 'square', 'multiply'],
    ['return $a^e$', 'result'],
  ],
};

interface Problem {
  e: bigint;
  answer: Answer;
  explain(algorithm: Method['algorithm']): Promise<Explained<Value>>;
  code: Code;
}

async function letterProblem(context: Context, letter: string): Promise<Problem> {
  const e = await context.integer('e', { min: 0, max: 10n ** 100n });
  if (context.values.m?.trim()) {
    throw context.problem(
      'm',
      'A letter has no remainder. Leave the modulus empty, or give a number as the base.',
    );
  }
  const explain: Problem['explain'] = (algorithm) =>
    context.pool.explain.powOfLetter(letter, e, { ...context.job, algorithm });
  return {
    e,
    answer: await context.typeset('Power', String((await explain('binary')).result)),
    explain,
    code: js`
      import { explain } from 'seminum';

      console.log(explain.powOfLetter(${letter}, ${e}).lines.map((line) => line.text));
    `,
  };
}

async function numberProblem(context: Context): Promise<Problem> {
  const { pool, job } = context;
  const a = await context.integer('a');
  const e = await context.integer('e');
  const m = await context.optionalInteger('m', { min: 1 });
  // A plain power fails by being too large, and a modular one by a base that has no inverse.
  if (m !== undefined) {
    return {
      e,
      answer: { label: '$a^e \\bmod m$', value: await context.blame('a', pool.modPow(a, e, m, job)) },
      explain: (algorithm) => pool.explain.modPow(a, e, m, { ...job, algorithm }),
      code: js`
        import { modPow } from 'seminum';

        console.log(modPow(${a}, ${e}, ${m}));
      `,
    };
  }
  if (e < 0n) {
    throw context.problem('e', 'A negative exponent needs a modulus.');
  }
  return {
    e,
    answer: { label: '$a^e$', value: await context.blame('e', pool.pow(a, e, job)) },
    explain: (algorithm) => pool.explain.pow(a, e, { ...job, algorithm }),
    code: js`
      import { pow } from 'seminum';

      console.log(pow(${a}, ${e}));
    `,
  };
}

/** The methods in turn, each under its name. Only the first reduces and inverts the base. */
function inTurn(runs: Run[]): Steps {
  return joinSteps(
    runs.map(({ name, steps }, index) => {
      const dropped = index > 0 && tableOf(steps, 'inverse') ? 1 : 0;
      const lines = steps.lines.filter(({ kind }) => index === 0 || !['reduce', 'invert'].includes(kind));
      return {
        ...steps,
        tables: steps.tables
          .slice(dropped)
          .map((table) =>
            table.id === 'powers' ? { ...table, title: `${name}: ${table.title.toLowerCase()}` } : table,
          ),
        lines: lines.map((line) => ({
          ...line,
          note: runs.length > 1 ? `${name}: ${line.note}` : line.note,
          table: line.table === null ? null : line.table - dropped,
        })),
      };
    }),
  );
}

async function ownPicture(
  { pool, job, values }: Context,
  table: PlacedTable,
  { e, answer }: Problem,
  letter?: string,
): Promise<Picture | false> {
  if (values.method === 'binary') {
    return e !== 0n && bitsPicture(table, letter);
  }
  if (values.method !== 'peasant' || e === 0n || table.rows.length > 48) {
    return false;
  }
  const halving = tableOf(await pool.explain.multiply(e, 1, { ...job, algorithm: 'peasant' }), 'peasant');
  return columnsPicture(
    table,
    halving?.rows.map((row) => cellOf<bigint>(halving, row, 'halved') ?? 0n) ?? [],
    answer.value,
  );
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
    a: textField('Base $a$', '2', { hint: 'A number, or a letter.' }),
    e: textField('Exponent $e$', '15'),
    m: textField('Modulus $m$', '', { placeholder: 'none' }),
    method: selectField('Steps by', 'all', {
      all: 'all three methods',
      binary: 'the bits',
      peasant: 'the peasant’s columns',
      chain: 'an addition chain',
    }),
  },
  examples: [
    { label: '15: six or five', values: {} },
    { label: 'x⁵ by its bits', values: { a: 'x', e: '5', method: 'binary' } },
    { label: '2¹³ in two columns', values: { e: '13', method: 'peasant' } },
    { label: '191: thirteen or eleven', values: { a: '3', e: '191' } },
    { label: 'The last three digits', values: { a: '7', e: '2023', m: '1000' } },
    { label: 'A negative exponent', values: { a: '3', e: '-23', m: '101' } },
    { label: 'An inverse by Fermat', values: { a: '5', e: '2^127 - 3', m: '2^127 - 1' } },
  ],

  async compute(context) {
    const { pool, job, values } = context;
    const letter = /^[a-z]$/i.exec(values.a.trim())?.[0];
    const problem = await (letter ? letterProblem(context, letter) : numberProblem(context));
    const runs: Run[] = [];
    for (const method of methods) {
      const steps = await unlessTooLarge(problem.explain(method.algorithm));
      if (steps) {
        runs.push({ ...method, steps });
      }
    }
    const countOf = ({ steps }: Run) => steps.counts.multiplications ?? 0;
    const chain =
      problem.e > 0n && runs.length === methods.length ? await pool.additionChain(problem.e, job) : undefined;
    const chainNote = chain?.optimal ? 'No chain is shorter.' : 'A shorter chain may exist.';
    const shown = runs.filter(({ algorithm }) => values.method === 'all' || values.method === algorithm);
    const steps = shown.length > 0 ? inTurn(shown) : null;
    const tables = tablesOf(steps, 'powers');
    const ladders = shown.flatMap((run, index) =>
      tables.slice(index, index + 1).map((table) => ({ name: run.name, count: countOf(run), table })),
    );
    return {
      answers: [
        problem.answer,
        ...runs.map((run) => ({
          label: `${run.name}: multiplications`,
          value: countOf(run),
          note: chain && run.algorithm === 'chain' ? chainNote : undefined,
        })),
      ],
      steps,
      pseudocode: [
        ...(problem.e < 0n ? [['$a \\gets a^{-1}$ and $e \\gets -e$', 'invert']] : []),
        ...(pseudocodes[values.method] ?? []),
      ],
      pictures: tables[0] ? [await ownPicture(context, tables[0], problem, letter), comparison(ladders)] : [],
      code: problem.code,
    };
  },
});
