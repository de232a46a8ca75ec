import type { Rational, RealRoot } from 'seminum';
import {
  type Answer,
  type Context,
  cellOf,
  defineMode,
  fullText,
  js,
  type Picture,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { tone } from '../../pictures';
import { curveAround, Graph, marks, toNumber } from './graphs';

const mostListed = 12;

/** The digits that are certain: those of the end that is nearer to zero, which are cut off and not rounded. */
async function rootText(context: Context, { lo, hi }: RealRoot, places: number): Promise<string> {
  if (lo.equals(hi)) {
    return fullText(lo, context);
  }
  const isNegative = lo.numerator < 0n;
  // Two close roots have more places than were asked for.
  const width = places < 10_000 ? hi.sub(lo).denominator.toString().length - 1 : places;
  return `${isNegative ? '-' : ''}${(isNegative ? hi.neg() : lo).toDecimal(width)}…`;
}

async function rootAnswers(context: Context, roots: readonly RealRoot[], places: number): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const [index, root] of roots.entries()) {
    const value = await rootText(context, root, places);
    const formula = `x_${index + 1} = ${value}`.replace(/=(.*)…/, '~=$1');
    answers.push({
      label: `Root ${index + 1}`,
      value,
      tex: value.length < 60 && roots.length <= mostListed ? await context.latex(formula) : undefined,
      note: root.multiplicity > 1 ? `Its multiplicity is ${root.multiplicity}.` : undefined,
    });
  }
  const isOneList = answers.length === 0 || answers.length > mostListed;
  return isOneList
    ? [{ label: 'Real roots', value: answers.map(({ value }) => value).join('; ') || 'none' }]
    : answers;
}

async function intervalsPicture(
  context: Context,
  f: readonly Rational[],
  roots: readonly RealRoot[],
  steps: Steps | null,
): Promise<Picture | undefined> {
  const places = roots.map(({ lo }) => lo.toNumber());
  const points = await curveAround(context, f, places);
  const table = tableOf(steps, 'intervals');
  return (
    points && {
      title: 'The graph',
      caption:
        'The squares are the roots. While the steps play, the band is the current interval, and the ring the point that was tested.',
      draw: ({ step }) => (
        <Graph points={points}>
          {(frame) => {
            const row = step.line?.row ?? -1;
            const [from = 0, to = 0, point = 0] = ['from', 'to', 'point'].map((column) =>
              frame.x(toNumber(cellOf<bigint | Rational>(table, row, column))),
            );
            const [left, right] = [Math.max(frame.left, from), Math.min(frame.right, to)];
            const isTested =
              ['bisect', 'newton', 'rational-root'].includes(step.line?.kind ?? '') &&
              point >= frame.left &&
              point <= frame.right;
            return (
              <g class={tone(1)}>
                {left <= right && (
                  <rect
                    class="shape"
                    opacity={0.6}
                    x={left - 1}
                    y={frame.top}
                    width={right - left + 2}
                    height={frame.bottom - frame.top}
                  />
                )}
                {marks(frame, places, [])}
                {isTested && <circle class="ring" cx={point} cy={frame.y(0)} r={8} />}
              </g>
            );
          }}
        </Graph>
      ),
    }
  );
}

export const realMode = defineMode('real', 'Real', {
  idea: `By Descartes’ rule, a polynomial has no more positive roots than changes of sign among its coefficients, and one change
    means exactly one root. Substitutions carry the rule to any interval, and intervals are split until each holds one root or
    none. Then bisection and Newton’s tangents narrow them. Every sign is proven, so every digit is.`,
  cost: `A bisection gains one bit, while a Newton step doubles the bits. So a million places cost only a few products of that length.`,
  fields: {
    f: textField('$f$', 'x^3 - 2x - 5', { size: 'long' }),
    places: textField('Places', '10', { size: 'short' }),
  },
  pseudocode: [
    ['take out repeated factors and rational roots', 'part', 'rational-root'],
    ['split intervals until each has at most one change of sign', 'descartes'],
    ['for each interval $[a, b]$ with a root, until it is narrow:', 'isolated'],
    ['  keep a small piece around Newton’s estimate, if $f$ changes sign there', 'newton'],
    ['  otherwise bisect', 'bisect'],
    ['return the intervals', 'answer'],
  ],
  examples: [
    { label: 'Newton’s own cubic', values: {} },
    { label: 'Three roots', values: { f: 'x^3 - 3x + 1', places: '4' } },
    { label: '1,000 places of √2', values: { f: 'x^2 - 2', places: '1000' } },
    { label: 'Two very close roots', values: { f: 'x^7 - 2(50x - 1)^2', places: '3' } },
    { label: 'A double root', values: { f: '(x^2 - 3)^2 (2x - 1)', places: '6' } },
  ],

  async compute(context) {
    const { pool, job, values } = context;
    const f = await context.blame('f', pool.poly.rational.parse(values.f, job));
    const places = await context.count('places', 1, 1_000_000);
    const steps = await context.blame('f', unlessTooLarge(pool.explain.poly.realRoots(f, places, job)));
    const roots = steps?.result ?? (await context.blame('f', pool.poly.realRoots(f, places, job)));
    return {
      answers: [
        ...(await rootAnswers(context, roots, places)),
        { label: 'Distinct real roots', value: roots.length },
      ],
      steps,
      pictures: [await intervalsPicture(context, f, roots, steps)],
      code: js`
        import { poly } from 'seminum';

        for (const { lo, hi, multiplicity } of poly.realRoots(${values.f}, ${places})) {
          console.log(lo.toDecimal(${places}), hi.toDecimal(${places}), multiplicity);
        }
      `,
    };
  },
});
