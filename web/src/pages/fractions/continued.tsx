import type { Rational } from 'seminum';
import {
  type Answer,
  type Context,
  cellOf,
  defineMode,
  fullText,
  js,
  log10,
  type Picture,
  plural,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Plot, type Point } from '../../pictures';
import { Brackets, type Convergent, logOf } from './Brackets';
import { listText } from './lists';

const mostNested = 6;
const mostConvergents = 40;

async function quotientsAnswer(context: Context, quotients: bigint[]): Promise<Answer> {
  const value = `[${(await listText(quotients, context)).replace(',', ';')}]`;
  const isNested = quotients.length > 1 && quotients.length <= mostNested && value.length < 40;
  const nested = () =>
    quotients.map(String).reduceRight((below, quotient) => `${quotient} + \\cfrac{1}{${below}}`);
  const note = isNested ? `Written ${value}.` : `${plural(quotients.length, 'quotient')}.`;
  return { label: 'Continued fraction', value, tex: isNested ? nested() : undefined, note };
}

function pictures(steps: Steps, bound: bigint | undefined): Picture[] {
  const table = tableOf(steps, 'convergents');
  const convergents = (table?.rows ?? []).map((row): Convergent => {
    const error = cellOf<Rational | bigint>(table, row, 'error') ?? 0n;
    return {
      numerator: cellOf<bigint>(table, row, 'numerator') ?? 0n,
      denominator: cellOf<bigint>(table, row, 'denominator') ?? 1n,
      distance: logOf(typeof error === 'bigint' ? { numerator: error, denominator: 1n } : error),
    };
  });
  if (convergents.length < 2) {
    return [];
  }
  const points = convergents.map(({ denominator, distance }): Point => [log10(denominator), -distance]);
  const widest = Math.max(1, Math.ceil(points.at(-1)?.[0] ?? 1));
  const limit: Point[] = [0, widest].map((at) => [at, 2 * at]);
  return [
    {
      title: 'Closing in from both sides',
      caption:
        'Each line runs between two neighbouring convergents, and magnifies the shaded part of the line above.',
      draw: ({ step }) => (
        <Brackets convergents={convergents} shown={step.rowsShown('convergents')} isMarked={!step.finished} />
      ),
    },
    {
      title: 'Correct places',
      caption:
        'A convergent $p/q$ is always within $1/q^2$ of $x$. One that stands well above that line comes before a large quotient.',
      draw: ({ step }) => (
        <Plot
          label="Correct places against the size of the denominator"
          x={{ label: 'Denominator q, log₁₀', min: 0, max: widest, integer: true }}
          y={{ label: 'Correct places', min: 0 }}
          series={[
            { name: 'Convergents', points: points.slice(0, step.rowsShown('convergents')), style: 'points' },
            { name: 'An error of 1/q²', points: limit },
          ]}
        >
          {(frame) =>
            bound !== undefined &&
            log10(bound) <= widest && (
              <>
                <path class="axis" d={`M${frame.x(log10(bound))} ${frame.top}V${frame.bottom}`} />
                <text class="muted halo" x={frame.x(log10(bound))} y={frame.top + 8}>
                  bound
                </text>
              </>
            )
          }
        </Plot>
      ),
    },
  ];
}

export const continued = defineMode('continued', 'Continued fraction', {
  idea: `The quotients of Euclid’s algorithm write a number as $a_0 + 1/(a_1 + 1/(a_2 + \\cdots))$. Cutting that short gives
    the convergents, which fall on alternate sides of it. The nearest fraction with a bounded denominator is the last
    convergent within the bound, or the next one with its last quotient lowered until it fits.`,
  cost: `As Euclid’s algorithm: $O(n^2)$ for $n$ digits. For the answers the library uses the half-gcd, which is nearly linear.`,
  fields: {
    x: textField('Number $x$', '415/93', { hint: 'A fraction or a decimal.', size: 'long' }),
    bound: textField('Largest denominator', '', {
      hint: 'Give one for the best approximation.',
      placeholder: 'none',
    }),
  },
  examples: [
    { label: '415/93', values: {} },
    { label: 'π within 100', values: { x: '3.14159265358979', bound: '100' } },
    { label: 'π within 1000', values: { x: '3.14159265358979', bound: '1000' } },
    { label: 'Leap years', values: { x: '0.24219', bound: '200' } },
    { label: 'The golden ratio', values: { x: '987/610' } },
    { label: 'The pattern of e', values: { x: '2.718281828459045235360287' } },
  ],
  pseudocode: [
    'while $b \\ne 0$, where $x = a/b$:',
    ['  $a_i \\gets \\lfloor a/b \\rfloor$; $\\ a, b \\gets b, a \\bmod b$', 'divide'],
    [
      '  $c_i = \\dfrac{p_i}{q_i} \\gets \\dfrac{a_i p_{i-1} + p_{i-2}}{a_i q_{i-1} + q_{i-2}}$',
      'convergent',
    ],
    ['  if $q_i$ is past the bound:', 'stop'],
    ['    lower $a_i$ until it is not', 'lower'],
    ['    keep the nearer of $c_{i-1}$ and $c_i$, and stop', 'distance'],
    ['return the last one kept', 'conclude'],
  ],

  async compute(context) {
    const { pool, job } = context;
    const x = await context.rational('x');
    const bound = await context.optionalInteger('bound', { min: 1 });
    const quotients = await context.blame('x', pool.continuedFraction(x, job));
    const all = await unlessTooLarge(pool.explain.convergents(x, job));
    const steps =
      bound === undefined ? all : await unlessTooLarge(pool.explain.bestApproximation(x, bound, job));
    const answers = [await quotientsAnswer(context, quotients)];
    if (bound !== undefined) {
      answers.unshift({ label: 'Best approximation', value: await pool.bestApproximation(x, bound, job) });
    }
    if (all) {
      answers.push({ label: 'Convergents', value: await listText(all.result, context, mostConvergents) });
    }
    return {
      answers,
      steps,
      pictures: steps ? pictures(steps, bound) : [],
      code: js`
        import { ${bound === undefined ? js`` : js`bestApproximation, `}continuedFraction, convergents } from 'seminum';

        const x = ${await fullText(x, context)};
        console.log(continuedFraction(x));
        console.log(convergents(x).join(', '));
        ${bound === undefined ? js`` : js`console.log(String(bestApproximation(x, ${bound})));`}
      `,
    };
  },
});
