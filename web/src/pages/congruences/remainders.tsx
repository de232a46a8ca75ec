import type { VNode } from 'preact';
import {
  brief,
  cellOf,
  defineMode,
  js,
  type Picture,
  plural,
  type Step,
  type StepTable,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Dials, Plot, tone } from '../../pictures';
import { bezoutKinds, congruenceAnswers } from './answers';

const longestLine = 250n;
const mostLines = 8;

/** A line of dots for each congruence, and a rule through the numbers that meet all so far. */
function Combs({ table, period, step }: { table: StepTable; period: number; step: Step }): VNode {
  const { rows } = table;
  const members = (first: unknown, spacing: unknown) =>
    Array.from({ length: period / Number(spacing) }, (_, index) => Number(first) + index * Number(spacing));
  const shown = rows.slice(0, step.rowsShown());
  // Until its multiplier is put in, a congruence has not narrowed the solutions.
  const isJoined = step.finished || ['start', 'join'].includes(step.line?.kind ?? '');
  const met = shown.length - (isJoined ? 0 : 1);
  const [x = '', modulus] = ['x', 'M'].map((column) => cellOf(table, met - 1, column));
  const y = {
    label: 'Congruence',
    min: -rows.length + 0.5,
    max: 0.9,
    ticks: rows.map((_, index) => -index),
    format: (at: number) => `${cellOf(table, -at, 'residue')} mod ${cellOf(table, -at, 'modulus')}`,
  };
  const series = shown.map((row, index) => ({
    points: members(cellOf(table, row, 'residue'), cellOf(table, row, 'modulus')).map(
      (at) => [at, -index] as const,
    ),
    style: 'points' as const,
    radius: index === step.line?.row ? 4.5 : 3,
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
                d={`M${frame.x(at)} ${frame.y(0.35)}V${frame.y(0.65 - met)}`}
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

function remaindersPicture(table: StepTable, period: bigint): Picture {
  const { rows } = table;
  if (period <= longestLine && rows.length <= mostLines) {
    return {
      title: 'Where the remainders line up',
      caption: 'Each row has a dot at the numbers with its remainder. A solution has a dot in every row.',
      draw: ({ step }) => <Combs table={table} period={Number(period)} step={step} />,
    };
  }
  const dials = (step: Step) =>
    rows.map((row, index) => ({
      modulus: cellOf<bigint>(table, row, 'modulus') ?? 1n,
      hands: [cellOf<bigint>(table, row, 'residue') ?? 0n],
      text: `x ≡ ${brief(cellOf(table, row, 'residue') ?? '', 9)}`,
      current: index === step.line?.row,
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
  pseudocode: [
    ['$x, M \\gets$ the first remainder and modulus', 'start'],
    ['for each next $r, m$: require $x + Mt \\equiv r$', 'require', 'isolate'],
    ['  cancel $\\gcd(M, m)$, or stop if that fails', 'cancel', 'none'],
    ['  invert $M$ modulo $m$', 'divide', 'gcd', ...bezoutKinds, 'inverse'],
    ['  $t \\gets M^{-1}(r - x) \\bmod m$', 'multiplier'],
    ['  $x \\gets x + Mt$, $M \\gets \\operatorname{lcm}(M, m)$', 'join'],
  ],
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
    // Both lists are as long, so neither is one number if the other has a separator.
    const isNeverOne = [context.values.residues, context.values.moduli].every((text) =>
      /\S[\s,;]+\S/.test(text),
    );
    const residues = await context.integers('residues', { isNeverOne });
    const moduli = await context.integers('moduli', { isNeverOne });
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
    const table = tableOf(steps, 'crt');
    return {
      answers: await congruenceAnswers(
        context,
        solutions,
        'Two remainders disagree modulo a common factor of their moduli.',
      ),
      steps,
      pictures: [table && remaindersPicture(table, solutions?.modulus ?? (await pool.lcm(...moduli, job)))],
      code: js`
        import { crt } from 'seminum';

        console.log(crt(${residues}, ${moduli})); // { value, modulus }, or null
      `,
    };
  },
});
