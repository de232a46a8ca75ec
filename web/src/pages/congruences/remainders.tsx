import type { VNode } from 'preact';
import {
  brief,
  defineMode,
  js,
  type Picture,
  plural,
  type Step,
  type StepTable,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Dials, Plot, tone } from '../../pictures';
import { congruenceAnswers } from './answers';

type Rows = StepTable['rows'];

const longestLine = 250n;
const mostLines = 8;

/** A line of dots for each congruence, and a rule through the numbers that meet all so far. */
function Combs({ rows, period, step }: { rows: Rows; period: number; step: Step }): VNode {
  const members = (first: unknown, spacing: unknown) =>
    Array.from({ length: period / Number(spacing) }, (_, index) => Number(first) + index * Number(spacing));
  const shown = rows.slice(0, step.rowsShown());
  const [, , , , x = '', modulus] = shown.at(-1) ?? [];
  const y = {
    label: 'Congruence',
    min: -rows.length + 0.5,
    max: 0.9,
    ticks: rows.map((_, index) => -index),
    format: (at: number) => `${rows[-at]?.[0]} mod ${rows[-at]?.[1]}`,
  };
  const series = shown.map(([residue, spacing], index) => ({
    points: members(residue, spacing).map((at) => [at, -index] as const),
    style: 'points' as const,
    radius: 3,
  }));
  return (
    <Plot
      label="The numbers that meet each congruence"
      x={{ label: 'x', min: 0, max: period, integer: true }}
      y={y}
      series={series}
      height={110 + 44 * rows.length}
    >
      {(frame) =>
        x !== '' && (
          <g class={tone(0)}>
            {members(x, modulus).map((at) => (
              <path
                class="ring"
                style="stroke-width: 1"
                d={`M${frame.x(at)} ${frame.y(0.35)}V${frame.y(0.65 - shown.length)}`}
              />
            ))}
            <text class="strong halo" x={frame.x(Number(x))} y={frame.y(0.6)}>
              {String(x)}
            </text>
          </g>
        )
      }
    </Plot>
  );
}

function remaindersPicture(rows: Rows, period: bigint): Picture {
  if (period <= longestLine && rows.length <= mostLines) {
    return {
      title: 'Where the remainders line up',
      caption: 'Each row has a dot at the numbers with its remainder. A solution has a dot in every row.',
      draw: ({ step }) => <Combs rows={rows} period={Number(period)} step={step} />,
    };
  }
  const dials = (step: Step) =>
    rows.map(([residue = 0n, modulus], index) => ({
      modulus: modulus as bigint,
      hands: [residue as bigint],
      text: `x ≡ ${brief(residue, 9)}`,
      current: !step.finished && index === step.row,
      ahead: index >= step.rowsShown(),
    }));
  return {
    title: 'A clock for each modulus',
    caption: 'Count up from 0 on all the clocks at once. A solution is a number that puts every hand here.',
    draw: ({ step }) => <Dials label="The remainder for each modulus" dials={dials(step)} />,
  };
}

export const remainders = defineMode('crt', 'Chinese remainders', {
  idea: `Suppose $x$ modulo $M$ meets the congruences so far. So does $x + Mt$ for every $t$, and the next congruence is a linear
    one for $t$. With coprime moduli it always has a solution. With a common factor it has one only if the remainders agree
    modulo that factor. The answer is unique modulo the lcm of the moduli.`,
  cost: `One run of Euclid’s algorithm for each congruence, and $O(n^2)$ time for moduli of $n$ digits in all. For the answer
    itself the library joins thousands of moduli by a tree of products, in nearly linear time.`,
  fields: {
    residues: textField('Remainders', '2, 3, 2', { size: 'long' }),
    moduli: textField('Moduli', '3, 5, 7', { size: 'long' }),
  },
  examples: [
    { label: 'Sunzi’s puzzle', values: {} },
    { label: 'A common factor', values: { residues: '3, 7', moduli: '8, 12' } },
    { label: 'A contradiction', values: { residues: '1, 2', moduli: '4, 6' } },
    { label: 'The basket of eggs', values: { residues: '1, 1, 1, 1, 1, 0', moduli: '2, 3, 4, 5, 6, 7' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const residues = await context.integers('residues');
    const moduli = await context.integers('moduli');
    if (residues.length !== moduli.length) {
      const counts = `${plural(residues.length, 'remainder')} and ${plural(moduli.length, 'modulus', 'moduli')}`;
      throw context.problem('moduli', `Give one modulus for each remainder. There are ${counts}.`);
    }
    const faulty = moduli.findIndex((modulus) => modulus < 1n);
    if (faulty >= 0) {
      throw context.problem('moduli', `Number ${faulty + 1}: a modulus must be at least 1.`);
    }
    const solutions = await pool.crt(residues, moduli, job);
    const steps = await unlessTooLarge(pool.explain.crt(residues, moduli, job));
    const rows = steps?.tables[0]?.rows;
    return {
      answers: congruenceAnswers(
        solutions,
        'Two remainders disagree modulo a common factor of their moduli.',
      ),
      steps,
      pictures: [rows && remaindersPicture(rows, solutions?.modulus ?? (await pool.lcm(...moduli, job)))],
      code: js`
        import { crt } from 'seminum';

        console.log(crt(${residues}, ${moduli})); // { value, modulus }, or null
      `,
    };
  },
});
