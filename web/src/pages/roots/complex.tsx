import type { ComplexRoot } from 'seminum';
import {
  type Complex,
  complexText,
  defineMode,
  js,
  type Picture,
  type Pseudocode,
  type StepTable,
  selectField,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { type Frame, Plot, tone } from '../../pictures';
import { decimalsAnswer, rootsAnswer } from './answers';

const mostEstimatesListed = 5;

/** A row holds the sweep, and then the two parts of each estimate. */
function sweepsOf({ rows }: StepTable): Complex[][] {
  return rows.map(([, ...parts]) =>
    Array.from({ length: parts.length / 2 }, (_, at) => ({
      re: parts[2 * at] as number,
      im: parts[2 * at + 1] as number,
    })),
  );
}

function sweepTable(sweeps: readonly Complex[][]): StepTable {
  const count = sweeps[0]?.length ?? 0;
  const listed = Math.min(count, mostEstimatesListed);
  return {
    id: 'sweeps',
    title: `The estimates after each sweep${listed < count ? ` (${listed} of ${count})` : ''}`,
    columns: ['sweep', ...Array.from({ length: listed }, (_, at) => `z${at + 1}`)],
    rows: sweeps.map((estimates, sweep) => [
      sweep,
      ...estimates.slice(0, listed).map((z) => complexText(z, 5)),
    ]),
  };
}

function planePicture(roots: readonly ComplexRoot[], sweeps: readonly Complex[][]): Picture {
  const middleOf = (parts: number[]) => Math.min(...parts) / 2 + Math.max(...parts) / 2;
  const centre = middleOf(roots.map(({ re }) => re));
  const spread = Math.max(...roots.map(({ re, im }) => Math.max(Math.abs(re - centre), Math.abs(im))));
  const reach = 1.4 * (Math.max(spread, Math.abs(centre) / 1000) || 1);
  const isInView = ({ re, im }: Complex) => Math.abs(re - centre) <= reach && Math.abs(im) <= reach;

  const drawTrails = (frame: Frame, shown: readonly Complex[][]) =>
    (shown.at(-1) ?? []).map((latest, at) => {
      const trail = shown.map((estimates) => estimates[at] as Complex);
      const path = trail.map((z, sweep) => {
        const continues = sweep > 0 && isInView(trail[sweep - 1] as Complex);
        return isInView(z)
          ? `${continues ? 'L' : 'M'}${frame.x(z.re).toFixed(1)} ${frame.y(z.im).toFixed(1)}`
          : '';
      });
      return (
        <>
          <path class="outline" d={path.join('')} />
          {isInView(latest) && (
            <circle
              class="ring"
              cx={frame.x(latest.re)}
              cy={frame.y(latest.im)}
              r={roots.length > 30 ? 3.5 : 7}
            />
          )}
        </>
      );
    });

  return {
    title: 'The complex plane',
    caption: `The dots are the roots. While the steps play, ${
      sweeps.length > 0
        ? 'rings show the estimates, with the paths they have come by'
        : 'a ring shows the one just found'
    }.`,
    draw: ({ step }) => (
      <Plot
        label="The roots in the complex plane"
        square
        x={{ label: 'real part', min: centre - reach, max: centre + reach }}
        y={{ label: 'imaginary part', min: -reach, max: reach }}
        series={[
          {
            points: roots.map(({ re, im }) => [re, im]),
            style: 'points',
            radius: roots.length > 30 ? 2.2 : 4,
          },
        ]}
      >
        {(frame) => (
          <g class={tone(0)}>
            {!step.finished && drawTrails(frame, sweeps.slice(0, step.row + 1))}
            {roots.map(
              ({ re, im }, row) =>
                sweeps.length === 0 &&
                step.line?.row === row && <circle class="ring" cx={frame.x(re)} cy={frame.y(im)} r={9} />,
            )}
            {roots.map(
              ({ re, im, multiplicity }) =>
                multiplicity > 1 && (
                  <text class="halo strong" x={frame.x(re)} y={frame.y(im) - 17}>
                    ×{multiplicity}
                  </text>
                ),
            )}
          </g>
        )}
      </Plot>
    ),
  };
}

const byFormula: Pseudocode = [
  ['factor $f$ over the rationals', 'factor'],
  ['a factor $ax + b$ has the root $-b/a$', 'linear'],
  'for a factor $ax^2 + bx + c$:',
  ['  $D \\gets b^2 - 4ac$', 'discriminant'],
  ['  simplify $\\sqrt D$', 'simplify'],
  ['  the roots are $(-b \\pm \\sqrt D) / (2a)$', 'quadratic'],
  ['solve $x^n = c$ by an $n$th root, a biquadratic for $x^2$, and the rest numerically', 'higher'],
];

export const complexMode = defineMode('complex', 'Complex', {
  idea: `The polynomial is factored, and linear and quadratic factors are solved by formula, as are binomials and biquadratics.
    For the rest, Aberth’s iteration has one estimate for each root, and all take Newton steps
    together while pushing each other away, so that no two end on the same root. Some root always lies within $n |f / f'|$ of an
    estimate; when those discs are tiny and apart, every root is accounted for.`,
  cost: `$O(n^2)$ operations a sweep, and near the end each sweep triples the correct digits. Where rounding would hide the value
    of $f$, as it does among close roots, more digits are used.`,
  fields: {
    f: textField('$f$', 'x^5 - x - 1', { size: 'long' }),
    by: selectField('Steps', 'auto', {
      auto: 'Automatic',
      formula: 'By formula',
      aberth: 'Aberth’s iteration',
    }),
  },
  pseudocode: [
    ['put one estimate $z_j$ for each root on circles', 'start'],
    'until each is proven close to its own root:',
    ["  $z_j \\gets z_j - 1 \\big/ \\bigl(f'(z_j)/f(z_j) - \\sum_{k \\ne j} 1/(z_j - z_k)\\bigr)$", 'sweep'],
    ['return the estimates', 'answer'],
  ],
  examples: [
    { label: 'No formula for this quintic', values: {} },
    { label: 'The quadratic formula', values: { f: '2x^2 - 4x - 3' } },
    { label: 'Cube roots', values: { f: 'x^3 - 2' } },
    { label: 'Roots of unity', values: { f: 'x^12 - 1' } },
    { label: 'Repeated roots', values: { f: '(x - 1)^3 (x^2 + 2x + 5)^2' } },
    {
      label: 'Wilkinson’s, barely disturbed',
      values: { f: `${Array.from({ length: 20 }, (_, at) => `(x-${at + 1})`).join('')} - x^19/2^23` },
    },
    { label: 'A near miss', values: { f: '(x - 1)^2 + 1e-40' } },
    { label: 'A lemniscate', values: { f: '(x^2 - 1)^30 - 1' } },
  ],

  async compute(context) {
    const { pool, job, values } = context;
    const exact = await context.blame('f', pool.poly.exactRoots(values.f, job));
    const isSolved = exact.every(({ text }) => text !== null);
    const wantsFormulas = values.by === 'formula' || (values.by !== 'aberth' && isSolved);
    const formulas = wantsFormulas ? await unlessTooLarge(pool.explain.poly.exactRoots(values.f, job)) : null;
    const iteration = formulas ? null : await unlessTooLarge(pool.explain.poly.complexRoots(values.f, job));
    const table = tableOf(iteration, 'sweeps');
    const sweeps = table ? sweepsOf(table) : [];
    const hasSurds = exact.some(({ text }) => text !== null && /sqrt|cbrt|\^/.test(text));
    const isDrawn = exact.length > 0 && exact.every(({ re, im }) => Math.abs(re) + Math.abs(im) < 1e300);
    return {
      answers: [
        await rootsAnswer(context, 'Roots', exact),
        ...(hasSurds && isDrawn ? [decimalsAnswer(exact)] : []),
        { label: 'Distinct roots', value: exact.length },
        { label: 'Real among them', value: exact.filter(({ im }) => im === 0).length },
      ],
      steps: formulas ?? (iteration && { ...iteration, tables: [sweepTable(sweeps)] }),
      pseudocode: formulas ? byFormula : undefined,
      pictures: [isDrawn && planePicture(exact, sweeps)],
      code: js`
        import { poly } from 'seminum';

        console.log(poly.exactRoots(${values.f}));
      `,
    };
  },
});
