import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Step, StepTable } from '../kit/steps';
import { brief, grouped, rounded, type Value } from '../kit/values';

/** Rows are laid out a sheet at a time, so that long runs of steps stay quick. */
const sheetRows = 100;
const mostColumns = 40;

const isWords = (value?: Value) => typeof value === 'string' && /[A-Za-z]{3}/.test(value);

/** Columns of words are set to the left, and columns of numbers to the right. */
function columnClasses({ columns, rows }: StepTable): (string | undefined)[] {
  const sample = rows.slice(0, sheetRows);
  return columns
    .slice(0, mostColumns)
    .map((_, column) =>
      2 * sample.filter((row) => isWords(row[column])).length >= sample.length ? 'words' : undefined,
    );
}

/** Raises each exponent. The caret stays in the text, for copying and for screen readers. */
function Powers({ text }: { text: string }): VNode {
  const raise = (exponent: string) => (
    <sup>
      <span class="caret">^</span>
      {exponent}
    </sup>
  );
  return (
    <>{text.split(/\^(-?\w+(?:\.\d+)?)/).map((part, index) => (index % 2 === 1 ? raise(part) : part))}</>
  );
}

function Cell({ value, className }: { value: Value; className?: string }): VNode {
  const isInexact = typeof value === 'number' && !Number.isSafeInteger(value);
  const text = isInexact ? rounded(value, 6) : brief(value, typeof value === 'string' ? 160 : 25);
  return (
    <td class={className} title={isInexact || text.includes('…') ? brief(value, 1000) : undefined}>
      <Powers text={text} />
    </td>
  );
}

interface TablesProps {
  tables: readonly StepTable[];
  step: Step;
  stepBy: 'row' | 'table';
}

/** Keeps the current row in view without moving the page itself. */
function reveal(box: HTMLElement): void {
  const row = box.querySelector('[aria-current]')?.getBoundingClientRect();
  const frame = box.getBoundingClientRect();
  const headRoom = 80;
  if (row && (row.top < frame.top + headRoom || row.bottom > frame.bottom)) {
    box.scrollTop += row.top - frame.top - Math.max(headRoom, (frame.height - row.height) / 2);
  }
}

export function StepTables({ tables, step, stepBy }: TablesProps): VNode {
  const box = useRef<HTMLElement>(null);
  const [sheet, setSheet] = useState(0);
  let rowCount = 0;
  const placed = tables.map((table, index) => {
    rowCount += table.rows.length;
    return { table, index, start: rowCount - table.rows.length };
  });
  const sheetCount = Math.max(1, Math.ceil(rowCount / sheetRows));
  const currentRow = (placed[step.table]?.start ?? 0) + (stepBy === 'row' ? step.row : 0);

  // Finished steps are read from the top.
  useLayoutEffect(
    () => setSheet(step.finished ? 0 : Math.floor(currentRow / sheetRows)),
    [tables, step.index],
  );
  useLayoutEffect(() => {
    if (box.current && !step.finished) {
      reveal(box.current);
    }
  }, [step.index, sheet]);

  const first = Math.min(sheet, sheetCount - 1) * sheetRows;
  const end = Math.min(rowCount, first + sheetRows);
  const onSheet = placed.filter(({ table, start }) => start < end && start + table.rows.length > first);

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="step-tables" aria-label="Tables of steps" tabIndex={0} ref={box}>
        {onSheet.map(({ table, index, start }) => {
          const skipped = Math.max(0, first - start);
          const isCurrent = !step.finished && index === step.table;
          const classes = columnClasses(table);
          const hiddenColumns = table.columns.length - mostColumns;
          return (
            <table aria-current={isCurrent && stepBy === 'table' ? 'step' : undefined}>
              <caption>
                <span class="title">
                  <Powers text={brief(table.title, 200)} />
                  {hiddenColumns > 0 && ` (copy the steps for ${grouped(hiddenColumns)} more columns)`}
                </span>
              </caption>
              <thead>
                <tr>
                  {table.columns.slice(0, mostColumns).map((column, place) =>
                    column ? (
                      <th scope="col" class={classes[place]} data-wraps={isWords(column)}>
                        <Powers text={brief(column, 60)} />
                      </th>
                    ) : (
                      <td />
                    ),
                  )}
                </tr>
              </thead>
              <tbody>
                {table.rows.slice(skipped, end - start).map((row, offset) => (
                  <tr
                    class={skipped + offset < step.rowsShown(index) ? undefined : 'ahead'}
                    aria-current={
                      isCurrent && stepBy === 'row' && skipped + offset === step.row ? 'step' : undefined
                    }
                  >
                    {row.slice(0, mostColumns).map((value, place) => (
                      <Cell value={value} className={classes[place]} />
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          );
        })}
      </section>
      {sheetCount > 1 && (
        <div class="toolbar small">
          <span class="note">
            Rows {grouped(first + 1)} to {grouped(end)} of {grouped(rowCount)}
          </span>
          <button type="button" aria-disabled={first === 0} onClick={() => setSheet(Math.max(0, sheet - 1))}>
            Earlier rows
          </button>
          <button
            type="button"
            aria-disabled={end === rowCount}
            onClick={() => setSheet(Math.min(sheetCount - 1, sheet + 1))}
          >
            Later rows
          </button>
        </div>
      )}
    </>
  );
}
