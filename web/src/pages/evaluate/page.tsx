import {
  type Coefficient,
  type Context,
  cellOf,
  defineMode,
  definePageWithModes,
  js,
  type Picture,
  type PolynomialField,
  plural,
  polynomialField,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import type { Point } from '../../pictures';
import { graphOf, samplePlaces, toNumber } from './graph';
import { differencesPicture, Graph, hornerPicture } from './pictures';

const m = textField('Modulus $m$', '', { size: 'short', placeholder: 'none' });

/** Up to this many points, the curve is drawn afresh as each one is taken in. */
const mostFollowedPoints = 16;

/** The numbers as elements of the ring: the values of the polynomial x at them. */
function inRing(
  context: Context,
  { ring }: PolynomialField,
  name: string,
  numbers: Coefficient[],
): Promise<Coefficient[]> {
  return context.blame<Coefficient[]>(name, ring.evaluateMany([0, 1], numbers, context.job));
}

const hornerMode = defineMode('horner', 'Evaluate', {
  idea: `Write $f$ as $(\\dots((a_n x + a_{n-1}) x + a_{n-2}) \\dots) x + a_0$ and work from the inside out: no power of $x$ is ever
    formed. The sums on the way are the quotient of $f$ by the linear factor that vanishes at the point.`,
  cost: `$n$ products and $n$ sums for degree $n$, which is the least possible for a general polynomial. Many points at once can
    share their work: $n$ of them take $O(n \\log^2 n)$ operations by a tree of remainders.`,
  pseudocode: [
    ['$b \\gets a_n$', 'nest'],
    'for $k = n - 1, \\dots, 0$:',
    ['  $b \\gets b \\cdot x + a_k$', 'step'],
    ['return $b$', 'result'],
  ],
  fields: {
    f: textField('$f$', '2x^3 - 6x^2 + 2x - 1', { size: 'long' }),
    x: textField('Point $x$', '3', { size: 'short' }),
    m,
  },
  examples: [
    { label: 'A cubic at 3', values: {} },
    { label: 'Binary 101101 as a polynomial at 2', values: { f: 'x^5 + x^3 + x^2 + 1', x: '2' } },
    { label: 'A fraction that is a root', values: { f: '8x^3 - 26x^2 + 3x + 9', x: '3/4' } },
    { label: 'Modulo 31', values: { f: 'x^3 + 7x + 2', x: '12', m: '31' } },
  ],
  async compute(context) {
    const { job, values } = context;
    const field = await polynomialField(context);
    const f = await field.read('f');
    const [x = 0n] = await inRing(context, field, 'x', [await context.rational('x')]);
    const value = await field.ring.evaluate(f, x, job);
    const steps = await unlessTooLarge<Steps>(field.explain.evaluate(f, x, job));
    const conclusion = steps?.lines?.at(-1);
    const point: Point = [toNumber(x), toNumber(value)];
    const reach = Math.max(1, Math.abs(point[0]) / 4);
    const graph = await graphOf(
      field,
      context,
      f,
      samplePlaces(field, [Math.min(0, point[0]) - reach, Math.max(0, point[0]) + reach]),
    );
    return {
      answers: [
        { label: '$f(x)$', value, tex: conclusion?.kind === 'result' ? conclusion.latex : undefined },
        ...(steps
          ? [{ label: 'Products', value: steps.counts?.multiplications ?? 0, note: 'And as many sums.' }]
          : []),
      ],
      steps,
      pictures: [
        hornerPicture(tableOf(steps, 'horner')),
        graph.length > 0 && {
          title: 'The graph',
          draw: () => (
            <Graph
              graph={graph}
              graphName="f"
              frame={graph}
              points={[point]}
              pointsName="the value at x"
              ringed={[]}
              isModular={field.modulus !== undefined}
            />
          ),
        },
      ],
      code: js`
        import { poly } from 'seminum';

        console.log(String(${field.code}.evaluate(${values.f}, ${x})));
      `,
    };
  },
});

async function curvePicture(
  context: Context,
  field: PolynomialField,
  xs: Coefficient[],
  ys: Coefficient[],
  f: Coefficient[],
  steps: Steps | null,
): Promise<Picture | null> {
  const points = xs.map((x, index): Point => [toNumber(x), toNumber(ys[index] ?? 0n)]);
  const places = samplePlaces(
    field,
    points.map(([x]) => x),
  );
  const whole = await graphOf(field, context, f, places);
  if (whole.length === 0) {
    return null;
  }
  const partial: Point[][] = [];
  for (let count = 1; count < xs.length && xs.length <= mostFollowedPoints; count++) {
    const through = await field.ring.interpolate(xs.slice(0, count), ys.slice(0, count), context.job);
    partial.push(await graphOf(field, context, through, places));
  }
  const table = tableOf(steps, 'differences');
  return {
    title: 'The curve through the points',
    caption:
      'Each order of differences bends the curve through one more point, without moving it at the earlier ones.',
    draw: ({ step }) => {
      const row = step.line?.kind === 'difference' ? step.row : -1;
      const order = cellOf<number>(table, row, 'order') ?? xs.length;
      const graph = partial[order];
      const ends =
        row < 0 ? [] : ['from x', 'to x'].map((end) => toNumber(cellOf<Coefficient>(table, row, end) ?? 0n));
      return (
        <Graph
          graph={graph ?? whole}
          graphName={graph ? `through the first ${plural(order + 1, 'point')}` : 'f'}
          frame={whole}
          points={points}
          pointsName="the given points"
          ringed={points.filter(([x]) => ends.includes(x))}
          isModular={field.modulus !== undefined}
        />
      );
    },
  };
}

const interpolateMode = defineMode('interpolate', 'Interpolate', {
  idea: `Through $n$ points with different $x$ passes exactly one polynomial of degree below $n$. Newton builds it as
    $d_0 + d_1 (x - x_0) + d_2 (x - x_0)(x - x_1) + \\dots$, where each new term vanishes at all the earlier points. The $d_k$ are
    divided differences: slopes, then slopes of slopes.`,
  cost: `$O(n^2)$ operations by differences. For the answer itself the library sums Lagrange’s formula over a tree of products, in
    $O(n \\log^2 n)$.`,
  pseudocode: [
    '$f[x_i] \\gets y_i$; for ever longer runs of points:',
    [
      '  $f[x_i, \\dots, x_j] \\gets (f[x_{i+1}, \\dots, x_j] - f[x_i, \\dots, x_{j-1}]) / (x_j - x_i)$',
      'difference',
    ],
    ['$f \\gets f[x_0] + f[x_0, x_1](x - x_0) + \\dots$', 'form'],
    ['return $f$, multiplied out', 'result'],
  ],
  fields: {
    xs: textField('Points $x$', '-2, -1, 0, 1, 2', { size: 'long' }),
    ys: textField('Values $y$', '3, -3, 1, 3, 15', { size: 'long' }),
    m,
  },
  examples: [
    { label: 'Five points', values: {} },
    { label: 'Sums of squares', values: { xs: '0, 1, 2, 3, 4', ys: '0, 1, 5, 14, 30' } },
    {
      label: 'Runge’s wiggles',
      values: {
        xs: '-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5',
        ys: '1/26, 1/17, 1/10, 1/5, 1/2, 1, 1/2, 1/5, 1/10, 1/17, 1/26',
      },
    },
    { label: 'A secret shared modulo 31', values: { xs: '2, 4, 5', ys: '8, 19, 6', m: '31' } },
  ],
  async compute(context) {
    const { job } = context;
    const field = await polynomialField(context);
    const xs = await inRing(context, field, 'xs', await context.rationals('xs'));
    const ys = await inRing(context, field, 'ys', await context.rationals('ys'));
    if (xs.length !== ys.length) {
      throw context.problem(
        'ys',
        `There ${xs.length === 1 ? 'is' : 'are'} ${plural(xs.length, 'point')}, but ${plural(ys.length, 'value')} here.`,
      );
    }
    const f = await context.blame<Coefficient[]>('xs', field.ring.interpolate(xs, ys, job));
    const steps = await unlessTooLarge<Steps>(field.explain.interpolate(xs, ys, job));
    return {
      answers: [await field.answer('The polynomial $f$', f)],
      steps,
      pictures: [
        await curvePicture(context, field, xs, ys, f, steps),
        differencesPicture(tableOf(steps, 'differences'), xs.length),
      ],
      code: js`
        import { poly } from 'seminum';

        const ring = ${field.code};
        console.log(ring.format(ring.interpolate(${xs}, ${ys})));
      `,
    };
  },
});

export default definePageWithModes(hornerMode, interpolateMode);
