import type { VNode } from 'preact';
import { cellOf, type PlacedTable, plural, type Step, type StepTable } from '../../kit';
import { characterWidth, Drawing, tone } from '../../pictures';

export interface Ladder {
  name: string;
  /** Of multiplications. */
  count: number;
  table: PlacedTable;
}

interface LaddersProps {
  ladders: readonly Ladder[];
  step: Step;
}

const top = 58;
const rung = 36;
const boxHeight = 22;

const y = (row: number) => top + row * rung;

function LadderView({ table, shown, current }: { table: StepTable; shown: number; current: number }): VNode {
  const exponents = table.rows.map((row) => cellOf(table, row, 'i + j'));
  const half = 7 + (characterWidth * Math.max(2, String(exponents.at(-1)).length)) / 2;
  /** Straight down from the row above, and round the side from any other. */
  function link(from: number, to: number): string {
    if (from === to - 1) {
      return `M0 ${y(from) + boxHeight / 2}V${y(to) - boxHeight / 2}`;
    }
    const side = to % 2 === 0 ? half : -half;
    const bulge = side + Math.sign(side) * Math.min(34, 8 + 4 * (to - from));
    return `M${side} ${y(from)}C${bulge} ${y(from)} ${bulge} ${y(to)} ${side} ${y(to)}`;
  }
  return (
    <>
      {exponents.map((exponent, row) => {
        const [i, j] = [cellOf(table, row, 'i'), cellOf(table, row, 'j')];
        const box = { x: -half, y: y(row) - boxHeight / 2, width: 2 * half, height: boxHeight, rx: 6 };
        if (row >= shown) {
          return <rect {...box} class="outline" />;
        }
        const sources = row === 0 ? [] : [...new Set([i, j])].map((source) => exponents.indexOf(source));
        return (
          <>
            <path class="line" d={sources.map((from) => link(from, row)).join('')} />
            <rect {...box} class="shape" />
            {row === current && <rect {...box} class="ring" />}
            <text y={y(row)}>{String(exponent)}</text>
          </>
        );
      })}
    </>
  );
}

/** The exponents that each method passes through, side by side. */
export function Ladders({ ladders, step }: LaddersProps): VNode {
  const height = y(Math.max(...ladders.map(({ count }) => count))) + boxHeight;
  return (
    <Drawing label="The exponents that each method passes through" height={height} minWidth={290}>
      {(width) =>
        ladders.map(({ name, count, table }, index) => (
          <g class={tone(index)} transform={`translate(${((index + 0.5) * width) / ladders.length} 0)`}>
            <text class="strong" y={10}>
              {name}
            </text>
            <text class="muted" y={28}>
              {plural(count, 'product')}
            </text>
            <LadderView
              table={table}
              shown={step.rowsShown(table.index)}
              current={step.line?.table === table.index ? step.row : -1}
            />
          </g>
        ))
      }
    </Drawing>
  );
}
