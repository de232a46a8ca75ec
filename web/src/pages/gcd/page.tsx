import {
  type Answer,
  type Context,
  definePage,
  errorCode,
  fullText,
  js,
  type Picture,
  type Steps,
  type StepTable,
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
function squaresPicture(a: bigint, b: bigint, { rows }: StepTable): Picture | undefined {
  if (a === 0n || b === 0n) {
    return undefined;
  }
  const cuts = rows
    .slice(2)
    .map(([, quotient], index) => ({
      row: index + 2,
      count: magnitude(quotient as bigint),
      side: magnitude(rows[index + 1]?.[2] as bigint),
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
        shown={cuts.filter(({ row }) => row <= step.row).length}
        highlightLast={!step.finished}
      />
    ),
  };
}

export default definePage({
  idea: `Whatever divides $a$ and $b$ also divides the remainder of $a$ by $b$, so the pair can be replaced by a smaller
    one until a remainder is 0. The one before it is the gcd. Every remainder is $ax + by$ for the $x$ and $y$ in its row,
    which gives Bézout’s identity; when the gcd is 1, that $x$ is the inverse of $a$ modulo $b$.`,
  cost: `The slowest inputs are neighbouring Fibonacci numbers, where every quotient but the last is 1. Even they need
    at most five divisions for each decimal digit of the smaller number, and $O(n^2)$ time for $n$ digits. For the answer
    itself the library takes many steps at once from the leading digits.`,
  fields: {
    a: textField('$a$', '91'),
    b: textField('$b$', '35'),
  },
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
    const table = steps?.tables[0];
    return {
      answers: [
        { label: '$\\gcd(a, b)$', value: g },
        { label: '$\\operatorname{lcm}(a, b)$', value: await pool.lcm(a, b, job) },
        { label: 'Bézout’s identity', value: `${aText} × ${xText} + ${bText} × ${yText} = ${gText}` },
        inverse,
        ...(steps ? [divisionsAnswer(steps)] : []),
      ],
      steps,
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
