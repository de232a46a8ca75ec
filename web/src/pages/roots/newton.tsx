import type { VNode } from 'preact';
import type { Rational } from 'seminum';
import { type Context, defineMode, js, type Picture, type Steps, tableOf, textField } from '../../kit';
import { tone } from '../../pictures';
import { curveAround, Graph, toNumber } from './graphs';

const forms = [
  ['real', 'on real numbers', '#/roots?mode=newton&f=x%5E2-2&x0=1'],
  ['p-adic', 'on digits in base p', '#/roots?mode=hensel&f=x%5E2-2&p=7'],
  ['series', 'on power series', '#/divide?mode=series'],
] as const;

/** Links to the other forms of the one iteration. */
export function NewtonForms({ here }: { here: 'real' | 'p-adic' }): VNode {
  const links = forms.filter(([form]) => form !== here).map(([, words, link]) => <a href={link}>{words}</a>);
  return (
    <p>
      The same iteration works {links[0]} and {links[1]}.
    </p>
  );
}

async function tangentsPicture(
  context: Context,
  f: readonly Rational[],
  iterates: readonly Rational[],
  steps: Steps,
): Promise<Picture> {
  const xs = iterates.map(toNumber);
  const heights =
    tableOf(steps, 'tangents')?.rows.map(([, , height]) => toNumber(height as bigint | Rational)) ?? [];
  const points = await curveAround(context, f, xs);
  return {
    title: 'The tangents',
    caption: 'From each estimate go to the curve, and then along the tangent back to the axis.',
    draw: ({ step }) => {
      const shown = step.rowsShown('tangents');
      const isSliding = step.line?.kind !== 'evaluate';
      return (
        <>
          {points && (
            <Graph points={points}>
              {(frame) => {
                const axis = frame.y(0);
                const pixels = xs.map(frame.x).slice(0, shown + (isSliding ? 1 : 0));
                return (
                  <g class={tone(1)}>
                    {heights.slice(0, shown).map((height, k) => {
                      const [x = 0, next, y] = [pixels[k], pixels[k + 1], frame.y(height)];
                      return (
                        <>
                          <path class="outline" d={`M${x} ${axis}V${y}`} />
                          {next !== undefined && <path class="line" d={`M${x} ${y}L${next} ${axis}`} />}
                          <circle class="dot" cx={x} cy={y} r={3} />
                        </>
                      );
                    })}
                    {pixels.map((x, k) => (
                      <>
                        <circle class="dot" cx={x} cy={axis} r={3} />
                        {pixels.slice(0, k).every((other) => Math.abs(other - x) > 20) && (
                          <text class="halo strong" x={x} y={axis + ((heights[k] ?? 0) < 0 ? -15 : 15)}>
                            x
                            <tspan dy={3} font-size="75%">
                              {k}
                            </tspan>
                          </text>
                        )}
                      </>
                    ))}
                    {step.line && <circle class="ring" cx={pixels.at(-1)} cy={axis} r={8} />}
                  </g>
                );
              }}
            </Graph>
          )}
          <NewtonForms here="real" />
        </>
      );
    },
  };
}

export const newtonMode = defineMode('newton', 'Newton’s tangents', {
  idea: `Near $x_k$ the graph is almost its tangent, which meets the axis at $x_{k+1} = x_k - f(x_k) / f'(x_k)$. Close to a simple
    root the error is about squared by each step. From far away the estimates may wander, or go round for ever.`,
  cost: `Once it is close, $\\log_2 d$ steps give $d$ digits. At a repeated root each step gains only a fixed number of bits.`,
  fields: {
    f: textField('$f$', 'x^2 - 2', { size: 'long' }),
    x0: textField('Start $x_0$', '4', { size: 'short' }),
    n: textField('Steps', '5', { size: 'short' }),
    places: textField('Places', '6', { size: 'short' }),
  },
  pseudocode: [
    ['choose $x_0$', 'start'],
    'for $k = 0, 1, \\dots$ until $|f(x_k)|$ is small:',
    ["  find $f(x_k)$ and $f'(x_k)$", 'evaluate'],
    ["  $x_{k+1} \\gets x_k - f(x_k) / f'(x_k)$", 'newton'],
    ['return the last $x_k$', 'answer'],
  ],
  examples: [
    { label: '√2', values: {} },
    { label: 'Newton’s own cubic', values: { f: 'x^3 - 2x - 5', x0: '2', n: '4' } },
    { label: 'A cycle', values: { f: 'x^3 - 2x + 2', x0: '0', n: '4' } },
    { label: 'Slow at a double root', values: { f: '(x - 1)^2', n: '8' } },
  ],

  async compute(context) {
    const { pool, job, values } = context;
    const f = await context.blame('f', pool.poly.rational.parse(values.f, job));
    const start = await context.rational('x0');
    const count = await context.count('n', 1, 100);
    const places = await context.count('places', 1, 1000);
    const steps = await context.blame('x0', pool.explain.poly.newtonIterates(f, start, count, places, job));
    const iterates = steps.result;
    const last = iterates.at(-1) ?? start;
    const residual = (await pool.poly.rational.evaluate(f, last, job)).toNumber();
    const estimate = last.denominator < 1000n ? `= ${last}` : `~= ${last.toDecimal(places)}`;
    return {
      answers: [
        {
          label: 'The last estimate',
          value: estimate.replace(/^= /, '').replace('~=', '≈'),
          tex: await context.latex(`x_${iterates.length - 1} ${estimate}`),
        },
        {
          label: '$f$ there',
          value:
            residual === 0 || !Number.isFinite(residual) ? residual : `≈ ${Number(residual.toPrecision(3))}`,
        },
      ],
      steps,
      pictures: [await tangentsPicture(context, f, iterates, steps)],
      code: js`
        import { poly } from 'seminum';

        for (const x of poly.newtonIterates(${values.f}, ${start}, ${count}, ${places})) {
          console.log(x.toDecimal(${places}));
        }
      `,
    };
  },
});
