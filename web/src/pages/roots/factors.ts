import type { Explained, PolyFactorization, Rational } from 'seminum';
import {
  type Context,
  defineMode,
  fullText,
  js,
  type Picture,
  type Pseudocode,
  type Steps,
  tableOf,
  textField,
  variableOf,
} from '../../kit';
import { degreesPicture } from './degrees';
import { curvePicture, largestPlottedModulus, residuesPicture } from './graphs';
import { byMethod, method } from './method';

const fields = {
  f: textField('$f$', 'x^6 + x^4 + x^2 + 1', { size: 'long' }),
  p: textField('Prime $p$', '', { size: 'short', placeholder: 'none' }),
  method,
};

const byRoots: Pseudocode = [
  ['take out the constant factor', 'content'],
  ['for each candidate $r$:', 'candidates'],
  ['  while $f(r) = 0$:', 'try'],
  ['    divide $f$ by the factor of $r$', 'divide', 'last'],
  ['what is left is irreducible up to degree 3', 'rest'],
  [
    '  beyond that, factor it by the general method',
    'squarefree',
    'distinct-degree',
    'split',
    'image',
    'modular-factor',
    'lift',
    'recombine',
  ],
  ['return the factors', 'answer'],
];

async function productText(
  context: Context,
  { unit, factors }: PolyFactorization<bigint | Rational>,
  style: 'text' | 'latex',
): Promise<string> {
  const { pool, job, values } = context;
  const variable = variableOf(values.f ?? '', factors[0]?.factor ?? []) ?? 'x';
  const constant =
    style === 'text'
      ? await fullText(unit, context)
      : await pool.poly.rational.format([unit], { ...job, style });
  let text = factors.length > 0 ? constant.replace(/^(-?)1$/, '$1') : constant;
  for (const { factor, exponent } of factors) {
    const base = await pool.poly.rational.format(factor, { ...job, style, variable });
    const isBare = base === variable || (factors.length === 1 && exponent === 1 && text === '');
    const power = style === 'text' ? `^${exponent}` : `^{${exponent}}`;
    text += `${/\d$/.test(text) ? ' ' : ''}${isBare ? base : `(${base})`}${exponent > 1 ? power : ''}`;
  }
  return text;
}

async function chooseRing({
  pool,
  job,
  blame,
  problem,
  values,
  optionalInteger,
}: Context<keyof typeof fields>) {
  const { poly } = pool.explain;
  const p = await optionalInteger('p', { min: 2 });
  if (p === undefined) {
    const f = await blame('f', pool.poly.rational.parse(values.f, job));
    return f.every(({ denominator }) => denominator === 1n)
      ? { explain: poly, name: js`poly`, where: 'over the integers' }
      : { explain: poly.rational, name: js`poly.rational`, where: 'over the rationals' };
  }
  if (!(await blame('p', pool.isPrime(p, job)))) {
    throw problem(
      'p',
      'This is not prime, and factors are unique only modulo a prime. The Roots tab takes any modulus.',
    );
  }
  return { p, explain: poly.mod(p), name: js`poly.mod(${p})`, where: 'modulo $p$' };
}

async function rootsPicture(
  context: Context<keyof typeof fields>,
  p: bigint | undefined,
  steps: Steps,
): Promise<Picture | undefined> {
  const { pool, job, values } = context;
  if (p === undefined) {
    const f = await pool.poly.rational.parse(values.f, job);
    return curvePicture(context, f, await pool.poly.rational.roots(f, job), [], steps);
  }
  const ring = pool.poly.mod(p);
  const f = await ring.parse(values.f, job);
  return p > largestPlottedModulus
    ? undefined
    : residuesPicture(context, f, p, await ring.roots(f, job), steps);
}

export const factorsMode = defineMode('factors', 'Factors', {
  idea: `Each root $r$ gives a factor $x - r$, which is enough for most small problems. In general, a gcd with the derivative separates repeated factors. Modulo a prime $p$, a gcd with $x^{p^d} - x$ then gathers the
    factors of degree $d$, and random choices part them. Over the integers that is done modulo a small prime, and the factors
    are lifted to a power of it so large that true coefficients show. A true factor may have fallen into several pieces, so
    their products are tried.`,
  cost: `Modulo $p$, polynomial time. Over the integers, trying products can take time exponential in the number of pieces.
    So with many pieces, lattice reduction finds the right products in polynomial time (van Hoeij's method).`,
  fields,
  pseudocode: [
    ['for each squarefree part $g$ of $f$:', 'squarefree', 'cyclotomic', 'deflate', 'inflate'],
    ['  over the integers, choose a prime $p$', 'image'],
    ['  part the factors modulo $p$ by degree', 'distinct-degree'],
    ['  split those of one degree at random', 'split', 'modular-factor'],
    ['  lift them to a power of $p$', 'lift'],
    ['  find the products that divide $g$', 'recombine', 'lattice'],
    ['return the factors', 'answer'],
  ],
  examples: [
    { label: 'Over the integers', values: {} },
    { label: 'By its roots', values: { f: 'x^3 - 7x + 6' } },
    { label: 'Modulo 17', values: { p: '17' } },
    { label: 'Splits modulo every prime', values: { f: 'x^4 - 10x^2 + 1' } },
    { label: 'Repeated factors', values: { f: '2x^5 + 2x^4 - 4x^3 - 4x^2 + 2x + 2' } },
    { label: 'Modulo 2', values: { f: 'x^16 + x', p: '2' } },
    { label: 'A coefficient of −2', values: { f: 'x^105 - 1' } },
  ],

  async compute(context) {
    const { job, values } = context;
    const { p, explain, name, where } = await chooseRing(context);
    const factorBy = (
      algorithm: 'auto' | 'trial',
    ): Promise<Explained<PolyFactorization<bigint | Rational>>> =>
      explain.factor(values.f, { ...job, algorithm });
    const { steps, isByTrial } = await byMethod(
      context,
      'f',
      p,
      factorBy,
      (tried) => !tableOf(tried, 'stages') || tried.result.factors[0]?.factor.length === 2,
    );
    const { result } = steps;
    const text = await productText(context, result, 'text');
    const degrees = result.factors.map(({ factor }) => factor.length - 1);
    return {
      answers: [
        {
          label: `Factors ${where}`,
          value: text,
          tex: text.length < 200 ? await productText(context, result, 'latex') : undefined,
        },
        { label: 'Their degrees', value: degrees.join(', ') || 'none' },
      ],
      steps,
      pseudocode: isByTrial ? byRoots : undefined,
      pictures: [isByTrial && (await rootsPicture(context, p, steps)), degreesPicture(steps)],
      code: js`
        import { poly } from 'seminum';

        const ring = ${name};
        const { unit, factors } = ring.factor(${values.f});
        console.log(String(unit));
        for (const { factor, exponent } of factors) {
          console.log(ring.format(factor), exponent);
        }
      `,
    };
  },
});
