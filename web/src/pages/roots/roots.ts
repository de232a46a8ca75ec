import { type Context, defineMode, fullText, js, type Result, textField, type Value } from '../../kit';
import { degreesPicture } from './degrees';
import { curvePicture, largestPlottedModulus, residuesPicture } from './graphs';

const fields = {
  f: textField('$f$', 'x^3 + 4x^2 + x + 4', { size: 'long' }),
  m: textField('Modulus $m$', '13', { size: 'short', placeholder: 'none' }),
};

type RootsContext = Context<keyof typeof fields>;

async function listOf(roots: readonly Value[], context: RootsContext): Promise<string> {
  const texts: string[] = [];
  for (const root of roots) {
    texts.push(await fullText(root, context));
  }
  return texts.join(', ') || 'none';
}

async function modularRoots(context: RootsContext, m: bigint): Promise<Result> {
  const { pool, job, values } = context;
  const f = await context.blame('f', pool.poly.mod(m).parse(values.f, job));
  const steps = await context.blame('m', pool.explain.poly.mod(m).roots(f, job));
  const {
    result: roots,
    tables: [table],
  } = steps;
  if (roots.length > 100_000) {
    throw context.problem('m', `There are ${roots.length} roots, more than this page lists.`);
  }
  return {
    answers: [
      { label: 'Roots modulo $m$', value: await listOf(roots, context) },
      { label: 'How many', value: roots.length },
    ],
    steps,
    pictures: table && [
      m <= largestPlottedModulus && (await residuesPicture(context, f, m, roots, table)),
      degreesPicture(table),
    ],
    code: js`
      import { poly } from 'seminum';

      console.log(poly.mod(${m}).roots(${values.f}));
    `,
  };
}

async function rationalRoots(context: RootsContext): Promise<Result> {
  const { pool, job, values } = context;
  const f = await context.blame('f', pool.poly.rational.parse(values.f, job));
  const steps = await context.blame('f', pool.explain.poly.rational.roots(f, job));
  const {
    result: roots,
    tables: [table],
  } = steps;
  return {
    answers: [
      { label: 'Rational roots', value: await listOf(roots, context) },
      { label: 'How many', value: roots.length },
    ],
    steps,
    pictures: [table && degreesPicture(table), await curvePicture(context, f, roots)],
    code: js`
      import { poly } from 'seminum';

      console.log(poly.rational.roots(${values.f}).map(String));
    `,
  };
}

export const rootsMode = defineMode('roots', 'Roots', {
  idea: `Modulo a prime $p$ every residue is a root of $x^p - x$, so its gcd with $f$ keeps just the roots of $f$. For a random
    $a$, about half of them make $x + a$ a square, and another gcd splits those from the rest. Roots modulo a prime power are
    lifted from there, and those of any modulus are put together from its prime powers. With no modulus, the roots are lifted
    until they can be read as fractions.`,
  cost: `About $\\log p$ polynomial products for each level of splitting, so even a prime of a hundred digits is quick. Trying
    every residue would take $p$ evaluations.`,
  fields,
  examples: [
    { label: 'Modulo 13', values: {} },
    { label: 'Four square roots of 1', values: { f: 'x^2 - 1', m: '15' } },
    { label: 'A multiple root', values: { f: 'x^3 - 3x + 2', m: '81' } },
    { label: 'A large prime', values: { f: 'x^6 - 64', m: '2^127 - 1' } },
    { label: 'Rational roots', values: { f: '8x^3 - 26x^2 + 3x + 9', m: '' } },
  ],
  async compute(context) {
    const m = await context.optionalInteger('m', { min: 1 });
    return m === undefined ? rationalRoots(context) : modularRoots(context, m);
  },
});
