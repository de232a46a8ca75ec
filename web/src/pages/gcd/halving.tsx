import type { VNode } from 'preact';
import {
  brief,
  type Context,
  cellOf,
  js,
  type Line,
  type Result,
  ratio,
  type Step,
  tableOf,
} from '../../kit';
import { workedLine } from '../../kit/lines';
import { characterWidth, Drawing, tone } from '../../pictures';

interface Division {
  dividend: bigint;
  divisor: bigint;
  quotient: bigint;
  remainder: bigint;
}

const largest = 10n ** 30n;
const mostBars = 4;
const barRoom = 74;

/** The dividend as a bar: the copies of the divisor, then the remainder, which stays right of the middle. */
function Bar({
  division,
  width,
  isCurrent,
}: {
  division: Division;
  width: number;
  isCurrent: boolean;
}): VNode {
  const { dividend, divisor, quotient, remainder } = division;
  const [piece, rest] = [width * ratio(divisor, dividend), width * ratio(remainder, dividend)];
  const copies = piece >= 4 ? Number(quotient) : 1;
  const length = (width - rest) / copies;
  const name = (value: bigint, x: number, room: number) =>
    room > brief(value, 13).length * characterWidth + 2 && (
      <text x={x} y={40}>
        {brief(value, 13)}
      </text>
    );
  return (
    <>
      <text class={isCurrent ? 'start strong' : 'start'} y={10}>
        {`a = ${brief(dividend, 9)}, ${quotient === 1n ? 'b > a/2: b fits once' : 'b ≤ a/2: r is below b'}`}
      </text>
      {Array.from({ length: copies }, (_, index) => (
        <g class={tone(0)}>
          <rect class="shape" x={index * length} y={27} width={length} height={26} />
          {piece >= 4 && name(divisor, (index + 0.5) * length, length)}
        </g>
      ))}
      <g class={tone(1)}>
        <rect class="shape" x={width - rest} y={27} width={rest} height={26} />
        {name(remainder, width - rest / 2, rest)}
        {isCurrent && <rect class="ring" y={27} width={width} height={26} />}
      </g>
      <path class="axis" stroke-dasharray="3 2" d={`M${width / 2} 20v7m0 26v7`} />
      <text class="muted" x={width / 2} y={66}>
        a/2
      </text>
      <text class="muted end" x={width} y={66}>
        {`r = ${brief(remainder, 9)}`}
      </text>
    </>
  );
}

function Bars({ divisions, step }: { divisions: Division[]; step: Step }): VNode {
  const shown = step.finished ? mostBars : Math.max(1, step.row + 1);
  const first = Math.max(0, shown - mostBars);
  return (
    <Drawing
      label="Each dividend as a bar, with its remainder"
      height={Math.min(mostBars, divisions.length) * (barRoom + 8)}
    >
      {(width) =>
        divisions.slice(first, shown).map((division, index) => (
          <g transform={`translate(2 ${index * (barRoom + 8)})`}>
            <Bar division={division} width={width - 4} isCurrent={step.line?.row === first + index} />
          </g>
        ))
      }
    </Drawing>
  );
}

function caseLine(
  context: Context,
  { dividend, divisor, quotient, remainder }: Division,
  place: Line,
): Promise<Line> {
  return quotient === 1n
    ? workedLine(
        context,
        'large',
        `${divisor} > ${dividend}/2 => ${dividend} - ${divisor} = {${remainder}} < ${dividend}/2`,
        'the divisor is over half, so taking it away leaves less than half',
        place,
      )
    : workedLine(
        context,
        'small',
        `${remainder} < ${divisor} <= ${dividend}/2`,
        'the divisor is at most half, and the remainder is below it',
        place,
      );
}

export async function computeHalving(context: Context<'a' | 'b'>): Promise<Result<'a' | 'b'>> {
  const range = { min: 1, max: largest };
  const given = [await context.integer('a', range), await context.integer('b', range)] as const;
  const [a, b] = given[0] < given[1] ? [given[1], given[0]] : given;
  const steps = await context.pool.explain.gcd(a, b, context.job);
  const table = tableOf(steps, 'euclid');
  const divisions = (table?.rows ?? []).map((row): Division => {
    const cell = (column: string) => cellOf<bigint>(table, row, column) ?? 0n;
    return {
      dividend: cell('dividend'),
      divisor: cell('divisor'),
      quotient: cell('quotient'),
      remainder: cell('remainder'),
    };
  });
  const lines = await Promise.all(
    steps.lines.flatMap((line) => {
      const division = line.kind === 'divide' && divisions[line.row ?? 0];
      return division ? [line, caseLine(context, division, line)] : [line];
    }),
  );
  return {
    answers: [
      { label: '$\\gcd(a, b)$', value: steps.result },
      { label: 'Divisions', value: divisions.length, note: 'At most two for each bit of the larger number.' },
      { label: 'Bits of the larger number', value: await context.pool.bitLength(a, context.job) },
    ],
    steps: { ...steps, lines },
    pictures: [
      {
        title: 'The remainder is under half',
        caption:
          'Each bar is a dividend $a$: the copies of $b$, then the remainder $r$. In both cases the copies pass the middle.',
        draw: ({ step }) => <Bars divisions={divisions} step={step} />,
      },
    ],
    code: js`
      import { explain } from 'seminum';

      const { result, counts } = explain.gcd(${a}, ${b});
      console.log(result, counts.divisions);
    `,
  };
}
