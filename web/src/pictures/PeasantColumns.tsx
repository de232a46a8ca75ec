import type { VNode } from 'preact';
import { brief, type Value } from '../kit/values';
import { characterWidth, Drawing, tone } from './Drawing';

export interface PeasantRow {
  half: bigint;
  beside: Value;
}

interface PeasantColumnsProps {
  headings: [string, string];
  rows: readonly PeasantRow[];
  shown: number;
  isMarked(row: number): boolean;
  /** Stands under the second column. */
  total?: Value;
}

const rowHeight = 30;

export const isKept = ({ half }: PeasantRow): boolean => half % 2n === 1n;

/** The column of halves, with the rows of the even ones crossed out. */
export function PeasantColumns({ headings, rows, shown, isMarked, total = '' }: PeasantColumnsProps): VNode {
  const y = (row: number) => (row + 1.5) * rowHeight;
  const room = 15 * characterWidth + 16;
  const box = { x: -room, width: 2 * room, height: rowHeight - 4, rx: 6 };
  return (
    <Drawing label="The column of halves" height={y(rows.length + 0.7)} minWidth={2 * room + 4}>
      {(width) => (
        <g class={tone(0)} transform={`translate(${width / 2} 0)`}>
          {headings.map((heading, column) => (
            <text class="muted" x={(column - 0.5) * room} y={y(-1)}>
              {heading}
            </text>
          ))}
          {rows.slice(0, shown).map((row, index) => (
            <>
              {isKept(row) && <rect {...box} class="shape" y={y(index) - box.height / 2} />}
              {isMarked(index) && <rect {...box} class="ring" y={y(index) - box.height / 2} />}
              {[row.half, row.beside].map((value, column) => (
                <text
                  class={isKept(row) ? 'strong' : 'muted'}
                  text-decoration={column === 1 && !isKept(row) ? 'line-through' : undefined}
                  x={(column - 0.5) * room}
                  y={y(index)}
                >
                  {brief(value, 15)}
                </text>
              ))}
            </>
          ))}
          <path class="axis" d={`M0 ${y(rows.length - 0.4)}H${room}`} />
          <text class="strong" x={room / 2} y={y(rows.length + 0.1)}>
            {brief(total, 15)}
          </text>
        </g>
      )}
    </Drawing>
  );
}
