import type { PolyRing, Rational } from 'seminum';
import type { Pool, Pooled } from 'seminum/worker';
import {
  type Code,
  type Coefficient,
  type Context,
  defineMode,
  definePageWithModes,
  js,
  type Picture,
  type Result,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
  variableOf,
} from '../../kit';
import { Race } from '../../race/Race';
import { gridPicture } from './pictures';

export interface Ring {
  ring: Pick<Pooled<PolyRing<bigint | Rational>>, 'parse' | 'mul' | 'format'>;
  explain: Pick<Pool['explain']['poly'] | Pool['explain']['poly']['rational'], 'mul' | 'mulAtPoints'>;
  name: Code;
}

const fields = {
  f: textField('$f$', 'x^2+1', { size: 'long' }),
  g: textField('$g$', '2x^2-x+1', { size: 'long' }),
  m: textField('Modulus $m$', '', { size: 'short', placeholder: 'none' }),
};

const examples = [
  { label: 'Two quadratics', values: {} },
  { label: 'Pascal’s triangle', values: { f: '(x+1)^3', g: '(x+1)^4' } },
  { label: 'All but two terms cancel', values: { f: 'x - 1', g: 'x^4 + x^3 + x^2 + x + 1' } },
  { label: 'Zero divisors modulo 6', values: { f: '2x + 2', g: '3x + 3', m: '6' } },
  { label: 'Fractions', values: { f: 'x/2 + 1/3', g: '6x - 3/4' } },
  { label: 'Thousands of terms', values: { f: '(x+1)^3000', g: '(x-1)^3000', m: '998244353' } },
];

const racePicture: Picture = {
  title: 'Which is fastest here?',
  caption: `Random polynomials with 32-bit coefficients, twice as long each round. On these axes a slope of 2 is $n^2$, and a
    slope of 1 is $n$. A method drops out when it gets slow.`,
  wide: true,
  draw: () => <Race name="polymulAlgorithms" label="Time them on this device" />,
};

/** The three rings have the same methods, and differ only in the type of their coefficients. */
function chooseRing({ poly, explain }: Pool, m: bigint | undefined, hasFractions: boolean): Ring {
  if (m !== undefined) {
    return { ring: poly.mod(m), explain: explain.poly.mod(m), name: js`poly.mod(${m})` };
  }
  return hasFractions
    ? { ring: poly.rational, explain: explain.poly.rational, name: js`poly.rational` }
    : { ring: poly, explain: explain.poly, name: js`poly` };
}

/** The two factors, and the ring that they were read in. */
export interface Factors {
  f: Coefficient[];
  g: Coefficient[];
  product: Coefficient[];
  variable: string;
  explain: Ring['explain'];
}

/** What one method adds to the product. */
export type Working = Pick<Result, 'steps' | 'stepBy' | 'pictures' | 'pseudocode'> &
  Partial<Pick<Result, 'answers'>>;

async function multiply(context: Context, work: (factors: Factors) => Promise<Working>): Promise<Result> {
  const { pool, job, values } = context;
  const { f: fText = '', g: gText = '' } = values;
  const m = await context.optionalInteger('m', { min: 1 });
  // The rationals hold the integers, but are slower, so they are used only where a fraction may be written.
  const hasFractions = m === undefined && /[/.÷%¼-¾⅐-⅞]|frac|e-/.test(fText + gText + (values.xs ?? ''));
  const { ring, explain, name } = chooseRing(pool, m, hasFractions);
  const f = await context.blame('f', ring.parse(fText, job));
  const g = await context.blame('g', ring.parse(gText, job));
  const [inF, inG] = [variableOf(fText, f), variableOf(gText, g)];
  if (inF && inG && inF !== inG) {
    throw context.problem('g', `This is written in ${inG} and f in ${inF}. Use one variable for both.`);
  }
  const variable = inF ?? inG ?? 'x';
  const product = await ring.mul(f, g, job);
  const working = await work({ f, g, product, variable, explain });
  const text = await ring.format(product, { ...job, variable });
  const tex =
    text.length < 400 ? await ring.format(product, { ...job, variable, style: 'latex' }) : undefined;
  return {
    ...working,
    answers: [
      { label: m === undefined ? 'The product $f g$' : 'The product $f g$ modulo $m$', value: text, tex },
      ...(working.answers ?? []),
    ],
    pictures: [...(working.pictures ?? []), racePicture],
    code: js`
      import { poly } from 'seminum';

      const ring = ${name};
      const product = ring.mul(${fText}, ${gText});
      console.log(product); // the constant term comes first
      console.log(ring.format(product${variable === 'x' ? js`` : js`, ${{ variable }}`}));
    `,
  };
}

/** The home page shows the schoolbook, so the other methods are loaded when they are asked for. */
const throughValues = (method: 'atPoints' | 'byDft' | 'modPrime') => (context: Context) =>
  multiply(context, async (factors) => (await import('./values'))[method](context, factors));

export default definePageWithModes(
  defineMode('schoolbook', 'Schoolbook', {
    idea: `Multiply every term of $f$ by every term of $g$, and collect equal powers: the coefficient of $x^k$ is the sum of
      $f_i\\,g_j$ over $i + j = k$. It is long multiplication without the carries.`,
    cost: `$n^2$ products for $n$ terms each. Karatsuba’s method splits both in halves and makes do with three half-size
      products in place of four, for $O(n^{1.585})$. The FFT brings it down to $O(n \\log n)$.`,
    fields,
    examples,
    pseudocode: [
      'for each term $f_i x^i$, and each term $g_j x^j$:',
      ['  write down $f_i g_j x^{i + j}$', 'multiply'],
      ['add up the terms of each power', 'collect'],
      ['return their sum', 'result'],
    ],
    compute: (context) =>
      multiply(context, async ({ f, g, variable, explain }) => {
        const steps = await unlessTooLarge<Steps>(explain.mul(f, g, context.job));
        return { steps, pictures: [steps && gridPicture(steps, f, g, variable)] };
      }),
  }),
  defineMode('points', 'At points', {
    idea: `A polynomial with $n$ coefficients is fixed by its values at any $n$ points, and each value of $h = f g$ is the product
      of those of $f$ and $g$. If you give too few points, small ones are added.`,
    cost: `Only $n$ products of values, but evaluating and interpolating take $O(n^2)$. The points $x$ and $-x$ could share their
      work, since only the odd terms change sign. The FFT takes that idea to the end.`,
    fields: { ...fields, xs: textField('Points', '-1, 0, 1', { size: 'long' }) },
    examples: [
      ...examples.slice(0, 1),
      { label: 'Five points in a row', values: { xs: '-2, -1, 0, 1, 2' } },
      { label: 'Two lines', values: { f: '2x + 1', g: 'x - 3' } },
      { label: 'Modulo 7', values: { xs: '0, 1, 2, 3, 4', m: '7' } },
    ],
    compute: throughValues('atPoints'),
  }),
  defineMode('dft', 'Complex DFT', {
    idea: `Take as points the powers of $w = e^{\\pm 2 \\pi i / n}$. Evaluating is then the discrete Fourier transform, and
      interpolating is the same transform with $w^{-1}$, divided by $n$.`,
    cost: `The sums written here take $O(n^2)$ operations. The FFT gives the same values in $O(n \\log n)$.`,
    fields: {
      f: fields.f,
      g: fields.g,
      sign: selectField('Sign in $w$', '1', { '1': 'Plus', '-1': 'Minus' }),
    },
    examples: [
      ...examples.slice(0, 1),
      { label: 'Four points: 1, i, −1, −i', values: { f: '2x + 1', g: 'x^2 - x + 3' } },
      { label: 'Sixteen points, rounded', values: { f: '(x+1)^4', g: '(x+1)^5' } },
    ],
    compute: throughValues('byDft'),
  }),
  defineMode('fft', 'FFT modulo a prime', {
    idea: `A polynomial with $n$ coefficients is fixed by its values at $n$ points, and the values of $f g$ are just the
      products of those of $f$ and $g$. The points chosen are the powers of a root of unity $w$, modulo a prime large enough to
      tell all possible coefficients apart, so nothing is rounded.`,
    cost: `The powers of $w$ come in pairs $\\pm w^k$ that share their work, so evaluating at all of them takes
      $O(n \\log n)$ operations. Interpolating is the same transform with $w^{-1}$. Between them come only $n$ products. For
      short polynomials the schoolbook is still quicker.`,
    fields,
    examples,
    compute: throughValues('modPrime'),
  }),
);
