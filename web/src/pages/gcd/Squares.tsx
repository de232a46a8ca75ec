import type { VNode } from 'preact';
import { brief, ratio } from '../../kit';
import { characterWidth, Drawing, tone } from '../../pictures';

/** One division: `count` squares of this side are cut from what is left. */
export interface Cut {
  side: bigint;
  count: bigint;
}

interface SquaresProps {
  long: bigint;
  short: bigint;
  cuts: readonly Cut[];
  /** How many cuts have been made. */
  shown: number;
  /** The cut that the current line is about, or -1. */
  current: number;
}

const margin = { left: 22, top: 22 };
const tallest = 300;

function CutView({
  cut,
  side,
  run,
  isAcross,
}: {
  cut: Cut;
  side: number;
  run: number;
  isAcross: boolean;
}): VNode {
  const drawn = side >= 3 ? Number(cut.count) : 0;
  const text = brief(cut.side, 13);
  const squares = Array.from({ length: drawn }, (_, index) =>
    isAcross ? { x: index * side, y: 0 } : { x: 0, y: index * side },
  );
  return (
    <>
      {drawn === 0 && <rect class="dot" width={isAcross ? run : side} height={isAcross ? side : run} />}
      {squares.map(({ x, y }) => (
        <>
          <rect class="shape" x={x} y={y} width={side} height={side} />
          {side >= Math.max(14, text.length * characterWidth + 2) && (
            <text x={x + side / 2} y={y + side / 2}>
              {text}
            </text>
          )}
        </>
      ))}
    </>
  );
}

/** The rectangle with sides `long` and `short`, cut into the largest squares that fit. */
export function Squares({ long, short, cuts, shown, current }: SquaresProps): VNode {
  const shape = ratio(short, long);
  const widthIn = (room: number) => Math.min(room - margin.left - 2, tallest / shape);

  function draw(room: number): VNode {
    const width = widthIn(room);
    const height = Math.max(1, width * shape);
    const corner = { x: 0, y: 0 };
    const pieces: VNode[] = [];
    let highlight: VNode | undefined;
    for (const [index, cut] of cuts.slice(0, shown).entries()) {
      const isAcross = index % 2 === 0;
      const side = Math.max(index === 0 ? 1 : 0, width * ratio(cut.side, long));
      const run = width * ratio(cut.side * cut.count, long);
      if (run < 0.1) {
        break;
      }
      pieces.push(
        <g class={tone(index)} transform={`translate(${corner.x} ${corner.y})`}>
          <CutView cut={cut} side={side} run={run} isAcross={isAcross} />
        </g>,
      );
      if (index === current) {
        highlight = (
          <rect class="ring" {...corner} width={isAcross ? run : side} height={isAcross ? side : run} />
        );
      }
      corner[isAcross ? 'x' : 'y'] += run;
    }
    return (
      <g transform={`translate(${(room - width + margin.left) / 2 - 1} ${margin.top})`}>
        <text class="muted" x={width / 2} y={-12}>
          {brief(long)}
        </text>
        <text class="muted" transform={`translate(-12 ${height / 2}) rotate(-90)`}>
          {brief(short, Math.max(5, height / characterWidth))}
        </text>
        <rect class="outline" width={width} height={height} />
        {pieces}
        {highlight}
      </g>
    );
  }

  const label = `A rectangle of ${brief(long)} by ${brief(short)}, cut into squares`;
  return (
    <Drawing label={label} height={(room) => Math.max(20, widthIn(room) * shape) + margin.top + 2}>
      {draw}
    </Drawing>
  );
}
