import {
  type Context,
  defineMode,
  fullText,
  js,
  type Pseudocode,
  type Result,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { rootsAnswer } from './answers';
import { degreesPicture } from './degrees';
import { curvePicture, largestPlottedModulus, residuesPicture } from './graphs';
import { byMethod, method } from './method';

const fields = {
  f: textField('$f$', 'x^3 + 4x^2 + x + 4', { size: 'long' }),
  m: textField('Modulus $m$', '13', { size: 'short', placeholder: 'none' }),
  method,
};

type RootsContext = Context<keyof typeof fields>;

async function listOf(roots: readonly Value[], context: RootsContext): Promise<string> {
  const texts: string[] = [];
  for (const root of roots) {
    texts.push(await fullText(root, context));
  }
  return texts.join(', ') || 'none';
}

const everyResidue: Pseudocode = [
  'for $x = 0, 1, \\dots, m - 1$:',
  ['  keep $x$ if $f(x) \\equiv 0 \\pmod m$', 'try'],
  ['return what was kept', 'answer'],
];

const everyDivisor: Pseudocode = [
  ['for each $p/q$ with $p \\mid a_0$ and $q \\mid a_n$:', 'candidates'],
  ['  while $f(p/q) = 0$:', 'try'],
  ['    keep $p/q$, and $f \\gets f / (qx - p)$', 'divide'],
  ['if $f$ is linear, keep its root', 'last'],
  ['return what was kept', 'answer'],
];

async function modularRoots(context: RootsContext, m: bigint): Promise<Result> {
  const { pool, job, values } = context;
  const f = await context.blame('f', pool.poly.mod(m).parse(values.f, job));
  const { steps, isByTrial } = await byMethod(context, 'm', m, (algorithm) =>
    pool.explain.poly.mod(m).roots(f, { ...job, algorithm }),
  );
  const roots = steps.result;
  if (roots.length > 100_000) {
    throw context.problem('m', `There are ${roots.length} roots, more than this page lists.`);
  }
  const value = await listOf(roots, context);
  return {
    answers: [
      {
        label: 'Roots modulo $m$',
        value,
        tex: roots.length > 0 ? await context.latex(`x = ${value} (mod ${m})`) : undefined,
      },
      { label: 'How many', value: roots.length },
    ],
    steps,
    pseudocode: isByTrial ? everyResidue : undefined,
    pictures: [
      m <= largestPlottedModulus && (await residuesPicture(context, f, m, roots, steps)),
      degreesPicture(steps),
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
  const { steps, isByTrial } = await byMethod(context, 'f', undefined, (algorithm) =>
    pool.explain.poly.rational.roots(f, { ...job, algorithm }),
  );
  const roots = steps.result;
  const value = await listOf(roots, context);
  const all = (f.length <= 13 && (await unlessTooLarge(pool.poly.exactRoots(f, job)))) || [];
  const others = all.filter(({ minimalPolynomial }) => minimalPolynomial.length > 2);
  const reals = others.filter(({ im }) => im === 0).map(({ re }) => re);
  return {
    answers: [
      {
        label: 'Rational roots',
        value,
        tex: roots.length > 0 ? await context.latex(`x = ${value}`) : undefined,
      },
      ...(others.length > 0
        ? [
            {
              ...(await rootsAnswer(context, 'The other roots', others)),
              note: 'The Complex tab works these out.',
            },
          ]
        : []),
      { label: 'How many are rational', value: roots.length },
    ],
    steps,
    pseudocode: isByTrial ? everyDivisor : undefined,
    pictures: [degreesPicture(steps), await curvePicture(context, f, roots, reals, steps)],
    code: js`
      import { poly } from 'seminum';

      console.log(poly.rational.roots(${values.f}).map(String));
    `,
  };
}

export const rootsMode = defineMode('roots', 'Roots', {
  idea: `A small problem is solved by trial: every residue, or every fraction whose numerator divides the constant term and
    whose denominator divides the leading one. A large one needs more. Modulo a prime $p$ every residue is a root of $x^p - x$, so its gcd with $f$ keeps just the roots of $f$. For a random
    $a$, about half of them make $x + a$ a square, and another gcd splits those from the rest. Roots modulo a prime power are
    lifted from there, and those of any modulus are put together from its prime powers. With no modulus, the roots are lifted
    until they can be read as fractions.`,
  cost: `About $\\log p$ polynomial products for each level of splitting, so even a prime of a hundred digits is quick. Trying
    every residue would take $p$ evaluations.`,
  fields,
  pseudocode: [
    ['for each prime $p$ of $m$, or one small prime:', 'squarefree'],
    ['  $g \\gets \\gcd(f, x^p - x)$', 'root-product'],
    ['  split $g$ at random into linear factors', 'split'],
    ['  lift each root to a power of $p$', 'root', 'root-class', 'multiple-root'],
    ['combine the roots, or read them as fractions', 'rational-root', 'answer'],
  ],
  examples: [
    { label: 'Modulo 13', values: {} },
    { label: 'The same by gcds', values: { method: 'general' } },
    { label: 'Four square roots of 1', values: { f: 'x^2 - 1', m: '15' } },
    { label: 'A multiple root', values: { f: 'x^3 - 3x + 2', m: '81' } },
    { label: 'A large prime', values: { f: 'x^6 - 64', m: '2^127 - 1' } },
    { label: 'A quadratic', values: { f: 'x^2 - 5x + 6', m: '' } },
    { label: 'Rational roots', values: { f: '8x^3 - 26x^2 + 3x + 9', m: '' } },
  ],
  async compute(context) {
    const m = await context.optionalInteger('m', { min: 1 });
    return m === undefined ? rationalRoots(context) : modularRoots(context, m);
  },
});
