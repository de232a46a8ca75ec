import type { Congruence } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  fullText,
  grouped,
  isHuge,
  js,
  type Picture,
  textField,
  unlessTooLarge,
} from '../../kit';
import { bezoutKinds, congruenceAnswers, divisionKinds, residuesTex } from './answers';
import { largestPlotted, ResiduePlot } from './ResiduePlot';

async function multiplesPicture({ pool, job }: Context, a: bigint, b: bigint, m: bigint): Promise<Picture> {
  const { multiplication } = await pool.modularTables(m, job);
  const values = multiplication[Number(await pool.mod(a, m, job))] ?? [];
  const target = await pool.mod(b, m, job);
  return {
    title: 'The multiples of a',
    caption:
      'They reach only the multiples of $\\gcd(a, m)$, and each of those that many times. The solutions are ringed.',
    draw: ({ step }) => (
      <ResiduePlot
        name="ax mod m"
        values={values}
        target={target}
        marksSolutions={step.finished || ['multiplier', 'solutions'].includes(step.line?.kind ?? '')}
      />
    ),
  };
}

const mostListed = 1000n;

/** The solutions below m, which are the values of a line at 0, 1, 2 and so on. */
async function everySolution(
  context: Context,
  { value, modulus }: Congruence,
  count: bigint,
  m: bigint,
): Promise<Answer> {
  const most = isHuge(m) ? 2n : mostListed;
  const places = Array.from({ length: Number(count < most ? count : most) }, (_, index) => index);
  const values = await context.pool.poly.evaluateMany([value, modulus], places, context.job);
  const texts = await Promise.all(values.map((one) => fullText(one, context)));
  const listed = [...texts, ...(count > most ? ['…'] : [])].join(', ');
  return {
    label: 'Every solution modulo $m$',
    value: listed,
    tex: (await residuesTex(context, listed, m)) || undefined,
    note: count > most ? `The first ${grouped(most)}.` : undefined,
  };
}

export const linear = defineMode('linear', 'ax ≡ b', {
  idea: `Modulo $m$, the multiples of $a$ are exactly the multiples of $g = \\gcd(a, m)$. So $ax \\equiv b$ has a solution only
    if $g$ divides $b$. Euclid’s algorithm finds a $y$ with $ay \\equiv g$, and then $x = yb/g$ is one. There are $g$ solutions
    below $m$, spaced $m/g$ apart.`,
  cost: 'That of Euclid’s algorithm on $a$ and $m$: $O(n^2)$ time for $n$ digits.',
  pseudocode: [
    ['$g \\gets \\gcd(m, a)$', ...divisionKinds],
    ['substitute back to $mu + ay = g$', ...bezoutKinds],
    ['unless $g \\mid b$ there is none; divide all by $g$', 'divides', 'none', 'cancel'],
    ['$x \\gets y \\cdot b/g \\bmod m/g$', 'inverse', 'multiplier'],
    ['list $x, x + m/g, \\dots$ below $m$', 'solutions'],
  ],
  fields: { a: textField('$a$', '6'), b: textField('$b$', '4'), m: textField('Modulus $m$', '10') },
  examples: [
    { label: 'Two solutions', values: {} },
    { label: '14x ≡ 30 modulo 100', values: { a: '14', b: '30', m: '100' } },
    { label: 'None', values: { b: '3' } },
    { label: 'Exactly one', values: { a: '17', b: '5', m: '60' } },
    { label: 'A machine word', values: { a: '6364136223846793005', b: '1', m: '2^64' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const b = await context.integer('b');
    const m = await context.integer('m', { min: 1 });
    const solutions = await pool.solveCongruence(a, b, m, job);
    const count = await pool.gcd(a, m, job);
    return {
      answers: [
        ...(solutions && count > 1n ? [await everySolution(context, solutions, count, m)] : []),
        ...(await congruenceAnswers(context, solutions, '$\\gcd(a, m)$ does not divide $b$.')),
      ],
      steps: await unlessTooLarge(pool.explain.solveCongruence(a, b, m, job)),
      pictures: [m <= largestPlotted && (await multiplesPicture(context, a, b, m))],
      code: js`
        import { solveCongruence } from 'seminum';

        console.log(solveCongruence(${a}, ${b}, ${m})); // { value, modulus }, or null
      `,
    };
  },
});
