import type { VNode } from 'preact';
import { brief, type Value } from '../kit/values';
import './matrix.css';

/** What the current step does with a row. The word stands beside it. */
export type RowMark = 'changed' | 'used' | 'solved' | 'vanished' | 'impossible';

interface MatrixViewProps {
  label: string;
  rows: readonly (readonly Value[])[];
  /** Stands before each row's number; R by default. */
  rowLetter?: string;
  columnLabels?: readonly string[];
  /** Draws a rule before this column. */
  divideAt?: number | undefined;
  mark?(row: number): RowMark | undefined;
  markColumn?(column: number): RowMark | undefined;
  isRinged?(row: number, column: number): boolean;
}

const mostRows = 14;
const mostColumns = 12;

/** A matrix in brackets, with numbered rows and faint zeros. A large one shows its top left corner. */
export function MatrixView({
  label,
  rows,
  rowLetter = 'R',
  columnLabels,
  divideAt,
  mark,
  markColumn,
  isRinged,
}: MatrixViewProps): VNode {
  const width = rows[0]?.length ?? 0;
  const isCut = rows.length > mostRows || width > mostColumns;
  const cellClass = (entry: Value, row: number, column: number) =>
    [
      entry === 0n && 'zero',
      column === 0 && 'opens',
      column === Math.min(width, mostColumns) - 1 && 'closes',
      column === divideAt && 'right-side',
      markColumn?.(column),
      isRinged?.(row, column) && 'ringed',
    ]
      .filter(Boolean)
      .join(' ');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section class="matrix-view" tabIndex={0} aria-label={label}>
      <table>
        {isCut && <caption>{`The top left corner of ${rows.length} × ${width}`}</caption>}
        {columnLabels && (
          <thead>
            <tr>
              <td />
              {columnLabels.slice(0, mostColumns).map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.slice(0, mostRows).map((entries, row) => (
            <tr class={mark?.(row)}>
              <th scope="row">{`${rowLetter}${row + 1}`}</th>
              {entries.slice(0, mostColumns).map((entry, column) => (
                <td class={cellClass(entry, row, column)}>{brief(entry, 8).replace('-', '−')}</td>
              ))}
              {mark && <td class="mark">{mark(row)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
