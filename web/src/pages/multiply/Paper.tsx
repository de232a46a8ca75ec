import type { VNode } from 'preact';
import { brief, type Picture, type Step, type StepTable, type Value } from '../../kit';
import { characterWidth, Drawing, tone } from '../../pictures';

/** A digit on the paper. Line 0 holds a, line 1 holds b, the rows follow, and their sum is last. */
interface Mark {
  line: number;
  place: number;
  digit: string;
  carry?: Value;
}

const lineHeight = 42;
const mostLines = 19;

const mark = (line: number, place?: Value, digit: Value = '', carry?: Value): Mark => ({
  line,
  place: Number(place),
  digit: brief(digit, 9),
  carry,
});

/** For each row of the two tables: the digit that it writes, and the digits that it reads. */
function layOut(rows: StepTable['rows'], columns: StepTable['rows']) {
  const sumLine = Number(rows.at(-1)?.[0]) + 3;
  const products = rows.map(([row, place, ofA, ofB, , carry, digit]) => ({
    written: mark(Number(row) + 2, place, digit, carry),
    read: ofA === '' ? [] : [mark(0, Number(place) - Number(row), ofA), mark(1, row, ofB)],
  }));
  const sums = columns.map(([place, , carry, digit]) => ({
    written: mark(sumLine, place, digit, carry),
    read: products.map(({ written }) => written).filter((written) => written.place === place),
  }));
  const operands = new Map(
    products.flatMap(({ read }) => read).map((one) => [`${one.line} ${one.place}`, one]),
  );
  return { operands: [...operands.values()], moves: [...products, ...sums], sumLine };
}

function Paper({ operands, moves, sumLine, step }: ReturnType<typeof layOut> & { step: Step }): VNode {
  const marks = [...operands, ...moves.map(({ written }) => written)];
  const places = Math.max(...marks.map(({ place }) => place)) + 2;
  const longest = Math.max(...marks.map(({ digit }) => digit.length));
  const tightest = 2 * longest * characterWidth + 8;
  const current = step.finished ? undefined : moves[step.index];

  function draw(width: number): VNode {
    const across = Math.min(tightest + 20, width / places);
    const x = (place: number) => width / 2 + ((places - 1) / 2 - place) * across;
    const y = (line: number) => (line + 0.5) * lineHeight + 2;
    const box = ({ line, place }: Mark, kind: string) => (
      <rect
        class={kind}
        x={x(place) - across / 2 + 1}
        y={y(line) - 19}
        width={across - 2}
        height={38}
        rx={5}
      />
    );
    const rule = (line: number) => `M${x(places - 0.5)} ${y(line - 0.5)}H${x(-0.5)}`;
    const write = ({ line, place, digit, carry }: Mark) => (
      <>
        <text
          class={line === sumLine ? 'strong' : undefined}
          x={x(place)}
          y={y(line) + 6}
          style="font-size: 1.05rem"
        >
          {digit}
        </text>
        {Boolean(carry) && (
          <text class="muted end" x={x(place) + across / 2 - 3} y={y(line) - 10} style="font-size: 0.65rem">
            {brief(carry ?? '', 9)}
          </text>
        )}
      </>
    );
    return (
      <g class={tone(0)}>
        {current?.read.map((one) => box(one, 'shape'))}
        {current && box(current.written, 'ring')}
        <path class="axis" d={rule(2) + rule(sumLine)} />
        {write(mark(1, places - 1, '×'))}
        {operands.map(write)}
        {moves.slice(0, step.index + 1).map(({ written }) => write(written))}
      </g>
    );
  }

  return (
    <Drawing
      label="Long multiplication, as on paper"
      height={(sumLine + 1) * lineHeight + 4}
      minWidth={places * tightest}
    >
      {draw}
    </Drawing>
  );
}

export function paperPicture([rows, columns]: readonly StepTable[]): Picture | false {
  const layout = layOut(rows?.rows ?? [], columns?.rows ?? []);
  return (
    layout.sumLine < mostLines && {
      title: 'On paper',
      caption:
        'A small digit is the carry that came into its place. Each step shades what it reads and outlines what it writes.',
      draw: ({ step }) => <Paper {...layout} step={step} />,
    }
  );
}
