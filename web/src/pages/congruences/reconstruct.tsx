import type { VNode } from 'preact';
import {
  brief,
  cellOf,
  defineMode,
  js,
  log10,
  type Step,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { Plot, type Point, tone } from '../../pictures';

/** Zero is drawn with 1, since a logarithmic axis has no place for it. */
const size = (value?: Value) => (value === 0n ? 0 : log10(value as bigint));

function Descent({ steps, step }: { steps: Steps; step: Step }): VNode {
  const table = tableOf(steps, 'remainders');
  const rows = (table?.rows ?? []).map((row) => [
    cellOf(table, row, 'remainder'),
    cellOf(table, row, 'cofactor'),
  ]);
  const bound = size(cellOf(tableOf(steps, 'fraction'), 0, 'bound'));
  const shown = rows.slice(0, Math.max(1, step.rowsShown('remainders')));
  const points = shown.map(([remainder, cofactor]): Point => [size(cofactor), size(remainder)]);
  const [remainder = 0n, cofactor = 0n] = shown.at(-1) ?? [];
  const [x, y] = points.at(-1) ?? [0, 0];
  const axis = { min: 0, max: Math.max(1, Math.ceil(size(rows[0]?.[0]))), integer: true };
  return (
    <Plot
      label="The sizes of the remainders and their cofactors"
      x={{ ...axis, label: 'Size of the cofactor, log₁₀' }}
      y={{ ...axis, label: 'Size of the remainder, log₁₀' }}
      series={[{ points, style: 'both' }]}
      square
    >
      {(frame) => (
        <g class={tone(2)}>
          <path
            class="shape"
            fill-opacity={0.5}
            d={`M${frame.x(0)} ${frame.y(0)}V${frame.y(bound)}H${frame.x(bound)}V${frame.y(0)}z`}
          />
          <circle class="ring" cx={frame.x(x)} cy={frame.y(y)} r={7} />
          <text class="start strong halo" x={frame.x(x) + 12} y={Math.min(frame.y(y), frame.bottom - 12)}>
            {`${brief(remainder, 7)} / ${brief(cofactor, 7)}`}
          </text>
        </g>
      )}
    </Plot>
  );
}

export const reconstruct = defineMode('reconstruct', 'Recover a fraction', {
  idea: `A fraction $r/s$ has the residue $a = r s^{-1}$ modulo $m$. To get it back, run Euclid’s algorithm on $m$ and $a$. Every
    remainder is $a$ times its cofactor, so each row is a fraction with the residue $a$. The remainders fall and the cofactors
    grow; if some fraction has both parts within $\\sqrt{m/2}$, it is the first row whose remainder is that small.`,
  cost: `Half of Euclid’s algorithm. This is how exact answers are read from computations done modulo a large number, such as
    the solution of a linear system.`,
  pseudocode: [
    ['$B \\gets \\lfloor\\sqrt{m/2}\\rfloor$; start from $(m, 0)$ and $(a, 1)$', 'bound', 'reduce'],
    ['while the remainder $r$ is above $B$:', 'stop'],
    ['  divide, for the next remainder', 'divide'],
    ['  do the same to the cofactors $s$', 'cofactor'],
    ['return $r/s$, if $|s| \\le B$ and $\\gcd(s, m) = 1$', 'fraction', 'none'],
  ],
  fields: {
    a: textField('Residue $a$', '6903', { hint: 'Or a fraction, to take its residue first.' }),
    m: textField('Modulus $m$', '10007'),
  },
  examples: [
    { label: '6903 modulo 10007', values: {} },
    { label: 'There and back', values: { a: '355/113', m: '1000003' } },
    { label: 'Too small a modulus', values: { a: '355/113', m: '1009' } },
    { label: 'No small fraction', values: { a: '8', m: '101' } },
    { label: 'Long parts', values: { a: '3^30 / 7^17', m: '2^107 - 1' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const given = await context.rational('a');
    const m = await context.integer('m', { min: 1 });
    const a = await context.blame('a', pool.mod(given, m, job));
    const fraction = await pool.rationalReconstruct(a, m, job);
    const steps = await unlessTooLarge(pool.explain.rationalReconstruct(a, m, job));
    const isOther =
      given.denominator !== 1n &&
      (fraction?.numerator !== given.numerator || fraction.denominator !== given.denominator);
    const reason = fraction ? undefined : 'No fraction within the bound has this residue.';
    const note = isOther ? 'The fraction you gave is past the bound, so it needs a larger modulus.' : reason;
    const bound = cellOf(tableOf(steps, 'fraction'), 0, 'bound');
    return {
      answers: [
        { label: 'Fraction', value: fraction ?? 'none', note },
        { label: 'Residue', value: a },
        ...(bound === undefined ? [] : [{ label: 'Bound $\\lfloor\\sqrt{m/2}\\rfloor$', value: bound }]),
      ],
      steps,
      pictures: [
        steps &&
          !steps.truncated && {
            title: 'Trading the remainder for the cofactor',
            caption:
              'Each point is a fraction with the same residue. The square holds those with both parts within the bound.',
            draw: ({ step }) => <Descent steps={steps} step={step} />,
          },
      ],
      code: js`
        import { rationalReconstruct } from 'seminum';

        console.log(String(rationalReconstruct(${a}, ${m}))); // a Rational, or null
      `,
    };
  },
});
