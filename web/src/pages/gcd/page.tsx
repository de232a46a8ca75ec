import {
  type Answer,
  type Context,
  cellOf,
  defineMode,
  definePageWithModes,
  errorCode,
  fullText,
  js,
  type Picture,
  type Steps,
  type StepTable,
  selectField,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Squares } from './Squares';

const magnitude = (value: bigint) => (value < 0n ? -value : value);

async function inverseAnswer({ pool, job }: Context, a: bigint, b: bigint): Promise<Answer> {
  const label = 'Inverse of $a$ modulo $b$';
  if (b < 1n) {
    return { label, value: 'none', note: 'A modulus must be at least 1.' };
  }
  try {
    return { label, value: await pool.modInverse(a, b, job) };
  } catch (error) {
    if (errorCode(error) !== 'NOT_INVERTIBLE') {
      throw error;
    }
    return { label, value: 'none', note: 'There is one only if the gcd is 1.' };
  }
}

function divisionsAnswer({ counts }: Steps): Answer {
  const note = `At most ${counts?.worstCaseDivisions}, by Fibonacci’s bound.`;
  return { label: 'Divisions', value: counts?.divisions ?? 0, note };
}

/** Row i of the table holds the quotient of the remainders in the two rows above it. */
function squaresPicture(a: bigint, b: bigint, table: StepTable): Picture | undefined {
  if (a === 0n || b === 0n) {
    return undefined;
  }
  const cuts = table.rows
    .slice(2)
    .map((row, index) => ({
      row: index + 2,
      count: cellOf<bigint>(table, row, 'quotient') ?? 0n,
      side: cellOf<bigint>(table, index + 1, 'remainder') ?? 0n,
    }))
    .filter(({ count }) => count !== 0n);
  const [long, short] = magnitude(a) < magnitude(b) ? [b, a] : [a, b];
  return {
    title: 'The rectangle cut into squares',
    caption:
      'Each division cuts off as many squares as fit. The last square tiles all the others, so its side is the gcd.',
    draw: ({ step }) => (
      <Squares
        long={magnitude(long)}
        short={magnitude(short)}
        cuts={cuts}
        shown={cuts.filter(({ row }) => row < step.rowsShown()).length}
        current={cuts.findIndex(({ row }) => row === step.line?.row)}
      />
    ),
  };
}

/** The steps of Bézout's identity, and the inverse that follows from it, if there is one. */
async function withInverse({ pool, job }: Context, steps: Steps, a: bigint, b: bigint): Promise<Steps> {
  const inverse = (await pool.explain.modInverse(a, b, job)).lines.filter(({ kind }) => kind === 'inverse');
  return { ...steps, lines: [...(steps.lines ?? []), ...inverse] };
}

const pair = { a: textField('$a$', '91'), b: textField('$b$', '35') };

const two = defineMode('', 'Two numbers', {
  idea: `Whatever divides $a$ and $b$ also divides the remainder of $a$ by $b$, so the pair can be replaced by a smaller
    one until a remainder is 0. The one before it is the gcd. Reading the divisions backwards writes it as $ax + by$,
    which is Bézout’s identity; the table finds the same $x$ and $y$ going forwards. When the gcd is 1, that $x$ is the inverse of $a$ modulo $b$.`,
  cost: `The slowest inputs are neighbouring Fibonacci numbers, where every quotient but the last is 1. Even they need
    at most five divisions for each decimal digit of the smaller number, and $O(n^2)$ time for $n$ digits. For the answer
    itself the library takes many steps at once from the leading digits.`,
  pseudocode: [
    'while $b \\ne 0$:',
    ['  write $a = qb + r$, then $a, b \\gets b, r$', 'divide'],
    ['the gcd $g$ is $a$', 'gcd'],
    ['solve the division that left $g$ for it', 'solve'],
    ['put in each earlier remainder, going up', 'substitute'],
    ['$ax + by = g$; if $g = 1$, $x$ inverts $a$ modulo $b$', 'bezout', 'inverse'],
  ],
  fields: pair,
  examples: [
    { label: '91 and 35', values: {} },
    { label: 'An inverse', values: { a: '17', b: '60' } },
    { label: 'Fibonacci’s worst case', values: { a: '233', b: '144' } },
    { label: 'An RSA exponent', values: { a: '65537', b: '(2^61 - 2) * (2^89 - 2)' } },
    { label: 'Thousands of digits', values: { a: '2^9000 - 1', b: '2^6300 - 1' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const b = await context.integer('b');
    const steps = await unlessTooLarge(pool.explain.xgcd(a, b, job));
    const { g, x, y } = steps?.result ?? (await pool.xgcd(a, b, job));
    const [aText, xText, bText, yText, gText] = await Promise.all(
      [a, x, b, y, g].map(async (value) => (await fullText(value, context)).replace(/^-.*/, '($&)')),
    );
    const inverse = await inverseAnswer(context, a, b);
    const table = tableOf(steps, 'extended-euclid');
    const identity = steps?.lines.find(({ kind }) => kind === 'bezout');
    const hasInverseLine = steps && identity && inverse.value !== 'none' && b > 1n;
    return {
      answers: [
        { label: '$\\gcd(a, b)$', value: g },
        { label: '$\\operatorname{lcm}(a, b)$', value: await pool.lcm(a, b, job) },
        {
          label: 'Bézout’s identity',
          value: `${aText} × ${xText} + ${bText} × ${yText} = ${gText}`,
          tex: identity?.latex,
        },
        inverse,
        ...(steps ? [divisionsAnswer(steps)] : []),
      ],
      steps: hasInverseLine ? await withInverse(context, steps, a, b) : steps,
      pictures: [table && squaresPicture(a, b, table)],
      code: js`
        import { gcd, lcm, ${inverse.value === 'none' ? js`xgcd` : js`modInverse, xgcd`} } from 'seminum';

        const a = ${a};
        const b = ${b};
        console.log(gcd(a, b), lcm(a, b));
        console.log(xgcd(a, b)); // { g, x, y } with a x + b y = g
        ${inverse.value === 'none' ? js`` : js`console.log(modInverse(a, b));`}
      `,
    };
  },
});

// The home page loads this file for the first mode, so the others load their code when they are opened.

const several = defineMode('several', 'Several numbers', {
  idea: `The common divisors of $a$ and $b$ are the divisors of their gcd, so $\\gcd(a, b, c) = \\gcd(\\gcd(a, b), c)$, in any
    order. The lcm is built up in the same way, from $\\operatorname{lcm}(a, b) = ab / \\gcd(a, b)$.`,
  cost: 'One run of Euclid’s algorithm for each number after the first.',
  pseudocode: [
    '$d \\gets$ the first number; for each other $n$:',
    ['  find $g = \\gcd(d, n)$ by Euclid’s divisions', 'divide', 'gcd'],
    ['  $d \\gets g$, or for the lcm $d \\gets d/g \\cdot n$', 'lcm'],
    ['return $d$', 'result'],
  ],
  fields: {
    numbers: textField('Numbers', '126, 84, 35', { size: 'long' }),
    find: selectField('Steps of the', 'gcd', { gcd: 'gcd', lcm: 'lcm' }),
  },
  examples: [
    { label: 'Three numbers', values: {} },
    { label: 'No pair is coprime', values: { numbers: '15, 10, 6' } },
    { label: 'A common denominator', values: { numbers: '12, 8, 9, 10', find: 'lcm' } },
  ],
  compute: async (context) => (await import('./several')).computeSeveral(context),
});

const halving = defineMode('halving', 'Why it is fast', {
  idea: `For $b \\le a$, the remainder $a \\bmod b$ is less than $a/2$. If $b \\le a/2$, that is because it is less than $b$.
    Otherwise $b$ fits only once, and takes away more than half.`,
  cost: 'A remainder becomes the dividend two divisions later, so numbers of $k$ bits need at most $2k$ divisions.',
  pseudocode: [
    ['while $b \\ne 0$: write $a = qb + r$', 'divide'],
    ['  if $b \\le a/2$, then $r < b \\le a/2$', 'small'],
    ['  otherwise $r = a - b < a/2$', 'large'],
    '  $a, b \\gets b, r$',
    ['return $a$', 'gcd'],
  ],
  fields: pair,
  examples: [
    { label: 'Both cases', values: {} },
    { label: 'Nearly half each time', values: { a: '233', b: '144' } },
  ],
  compute: async (context) => (await import('./halving')).computeHalving(context),
});

export default definePageWithModes(two, several, halving);
