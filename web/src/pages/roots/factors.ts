import type { PolyFactorization, Rational } from 'seminum';
import { type Context, defineMode, fullText, js, textField, variableOf } from '../../kit';
import { degreesPicture } from './degrees';

const fields = {
  f: textField('$f$', 'x^6 + x^4 + x^2 + 1', { size: 'long' }),
  p: textField('Prime $p$', '', { size: 'short', placeholder: 'none' }),
};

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
  return { explain: poly.mod(p), name: js`poly.mod(${p})`, where: 'modulo $p$' };
}

export const factorsMode = defineMode('factors', 'Factors', {
  idea: `A gcd with the derivative separates repeated factors. Modulo a prime $p$, a gcd with $x^{p^d} - x$ then gathers the
    factors of degree $d$, and random choices part them. Over the integers that is done modulo a small prime, and the factors
    are lifted to a power of it so large that true coefficients show. A true factor may have fallen into several pieces, so
    their products are tried.`,
  cost: `Modulo $p$, polynomial time. Over the integers, trying products can take time exponential in the number of pieces.
    So with many pieces, lattice reduction finds the right products in polynomial time (van Hoeij's method).`,
  fields,
  examples: [
    { label: 'Over the integers', values: {} },
    { label: 'The same modulo 17', values: { p: '17' } },
    { label: 'Splits modulo every prime', values: { f: 'x^4 - 10x^2 + 1' } },
    { label: 'Repeated factors', values: { f: '2x^5 + 2x^4 - 4x^3 - 4x^2 + 2x + 2' } },
    { label: 'Modulo 2', values: { f: 'x^16 + x', p: '2' } },
    { label: 'A coefficient of −2', values: { f: 'x^105 - 1' } },
  ],

  async compute(context) {
    const { job, values } = context;
    const { explain, name, where } = await chooseRing(context);
    const steps = await context.blame('f', Promise.resolve(explain.factor(values.f, job)));
    const {
      result,
      tables: [table],
    } = steps;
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
      pictures: [table && degreesPicture(table)],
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
