import type { VNode } from 'preact';
import { characterWidth, Drawing, tone } from './Drawing';

export interface GridCell {
  text?: string;
  /** How strongly the cell is coloured, from 0 to 1. */
  heat?: number;
  tone?: number;
  /** Outlined, and in bold. */
  marked?: boolean;
  /** Crossed out. */
  struck?: boolean;
}

interface HeatGridProps {
  label: string;
  rows: number;
  columns: number;
  /** Undefined leaves the cell blank. Keep to about 10,000 cells. */
  cell(row: number, column: number): GridCell | undefined;
  rowLabel?(row: number): string;
  columnLabel?(column: number): string;
  /** Stands where the two lines of labels meet, such as '×'. */
  corner?: string;
  /** Where text does not fit, 'scroll' keeps it and 'shrink' (the default) leaves only the colours. */
  overflow?: 'scroll' | 'shrink';
}

/** Few rows can afford tall cells. */
const tallestCell = (rows: number) => Math.max(38, Math.min(60, 240 / rows));

/** A table of coloured cells: an operation table, a matrix, a sieve. */
export function HeatGrid(props: HeatGridProps): VNode {
  const { label, rows, columns, rowLabel, columnLabel, corner = '', overflow = 'shrink' } = props;
  const cells = Array.from({ length: rows * columns }, (_, index) =>
    props.cell(Math.floor(index / columns), index % columns),
  );
  const rowLabels = Array.from({ length: rowLabel ? rows : 0 }, (_, row) => rowLabel?.(row) ?? '');
  const columnLabels = Array.from(
    { length: columnLabel ? columns : 0 },
    (_, column) => columnLabel?.(column) ?? '',
  );
  const roomFor = (texts: (string | undefined)[]) =>
    4 + characterWidth * texts.reduce((most, text) => Math.max(most, text?.length ?? 0), 1);
  const textRoom = roomFor(cells.map((cell) => cell?.text));
  const labelRoom = roomFor(columnLabels);
  const left = rowLabel ? roomFor([corner, ...rowLabels]) + 10 : 1;
  const top = columnLabel ? 24 : 1;
  const cellWidth = (width: number) =>
    Math.min((width - left - 1) / columns, Math.max(1.5 * tallestCell(rows), textRoom + 16, labelRoom + 8));
  const cellHeight = (width: number) => Math.min(cellWidth(width), tallestCell(rows));

  function draw(width: number): VNode {
    const [across, down] = [cellWidth(width), cellHeight(width)];
    const gap = down > 12 ? 2 : 0;
    const showsText = across >= textRoom && down >= 14;
    const place = (index: number) => ({
      x: left + (index % columns) * across,
      y: top + Math.floor(index / columns) * down,
    });
    const drawCell = (cell: GridCell | undefined, index: number) => {
      const { x, y } = place(index);
      const box = { x: x + gap / 2, y: y + gap / 2, width: across - gap, height: down - gap, rx: gap * 1.5 };
      // Text must stay readable on the strongest colour.
      const strength = Math.max(0, Math.min(1, cell?.heat ?? 0)) * (showsText ? 0.45 : 0.95);
      return (
        <g class={tone(cell?.tone ?? 0)}>
          <rect
            {...box}
            class={strength > 0 ? 'dot' : 'blank'}
            fill-opacity={strength > 0 ? 0.05 + strength : 1}
          />
          {cell?.marked && <rect {...box} class="ring" />}
          {cell?.struck && (
            <path
              class="axis"
              d={`M${x + across * 0.15} ${y + down * 0.85}l${across * 0.7} ${-down * 0.7}`}
            />
          )}
          {showsText && cell?.text && (
            <text class={cell.marked ? 'strong' : undefined} x={x + across / 2} y={y + down / 2}>
              {cell.text}
            </text>
          )}
        </g>
      );
    };
    return (
      <g
        class={down > 44 && across > 1.5 * Math.max(textRoom, labelRoom) ? 'roomy' : undefined}
        transform={`translate(${(width - left - 1 - across * columns) / 2} 0)`}
      >
        <text class="muted end" x={left - 8} y={top / 2}>
          {corner}
        </text>
        {columnLabels.map(
          (text, column) =>
            column % Math.ceil(labelRoom / across) === 0 && (
              <text class="muted" x={left + (column + 0.5) * across} y={top / 2}>
                {text}
              </text>
            ),
        )}
        {rowLabels.map(
          (text, row) =>
            row % Math.ceil(14 / down) === 0 && (
              <text class="muted end" x={left - 8} y={top + (row + 0.5) * down}>
                {text}
              </text>
            ),
        )}
        {cells.map(drawCell)}
      </g>
    );
  }

  const minWidth = left + 2 + columns * (overflow === 'scroll' ? Math.max(textRoom + 4, 20) : 1);
  return (
    <Drawing label={label} minWidth={minWidth} height={(width) => top + rows * cellHeight(width) + 4}>
      {draw}
    </Drawing>
  );
}
