import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Step, StepTable } from '../kit/steps';
import { brief, grouped, rounded, type Value } from '../kit/values';
import { usePrinting } from './useMedia';
import { useSheets } from './useSheets';

const sheetRows = 40;
const mostColumns = 40;
/** In pixels, a little under the text width of A4 and of Letter. */
const paperWidth = 640;

const isWords = (value?: Value) => typeof value === 'string' && /[A-Za-z]{3}/.test(value);
const isInexact = (value: Value): value is number =>
  typeof value === 'number' && !Number.isSafeInteger(value);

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
export function Powers({ text }: { text: string }): VNode {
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

export function cellText(value: Value): string {
  return isInexact(value) ? rounded(value, 6) : brief(value, typeof value === 'string' ? 160 : 25);
}

function Cell({
  value,
  column = '',
  className,
}: {
  value: Value;
  column?: string;
  className?: string;
}): VNode {
  const text = cellText(value);
  return (
    <td
      class={className}
      data-column={brief(column, 60)}
      data-wraps={text.length > 18 || undefined}
      title={isInexact(value) || text.includes('…') ? brief(value, 1000) : undefined}
    >
      {text !== '' && <Powers text={text} />}
    </td>
  );
}

/** A table too wide for its room becomes a list of rows, in which each cell carries its heading. */
function reflow(box: HTMLElement, isPaper: boolean): void {
  const tables = [...box.querySelectorAll('table')];
  for (const table of tables) {
    table.classList.remove('reflowed');
  }
  box.style.width = isPaper ? `${Math.min(paperWidth, box.clientWidth)}px` : '';
  const tooWide = tables
    .filter((table) => table.offsetWidth > box.clientWidth)
    .map((table) => ({ table, widths: [...(table.rows[0]?.cells ?? [])].map((cell) => cell.offsetWidth) }));
  box.style.width = '';
  for (const { table, widths } of tooWide) {
    table.classList.add('reflowed');
    widths.forEach((width, place) => {
      const cells = [...table.querySelectorAll<HTMLElement>(`td:nth-child(${place + 1})`)];
      // A column that wraps was squeezed to its longest word, and now gets most of a line.
      const wraps = cells.some((cell) => cell.dataset.wraps);
      for (const cell of cells) {
        cell.style.setProperty('--width', wraps ? '78%' : `${width + 2}px`);
      }
    });
  }
}

interface TablesProps {
  tables: readonly StepTable[];
  step: Step;
  stepBy: 'row' | 'table';
}

export function StepTables({ tables, step, stepBy }: TablesProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const printing = usePrinting();
  let rowCount = 0;
  const placed = tables.map((table, index) => {
    rowCount += table.rows.length;
    return { table, index, start: rowCount - table.rows.length };
  });
  const currentRow = (placed[step.table]?.start ?? 0) + (stepBy === 'row' ? Math.max(0, step.row) : 0);
  const { first, end, pager } = useSheets(
    'rows',
    rowCount,
    sheetRows,
    step.finished ? undefined : currentRow,
  );
  const onSheet = placed.filter(({ table, start }) => start < end && start + table.rows.length > first);

  useLayoutEffect(() => {
    const host = box.current as HTMLDivElement;
    reflow(host, printing);
    let width = host.clientWidth;
    const observer = new ResizeObserver(() => {
      if (width !== host.clientWidth) {
        width = host.clientWidth;
        requestAnimationFrame(() => reflow(host, printing));
      }
    });
    const listening = new AbortController();
    observer.observe(host);
    document.fonts.addEventListener('loadingdone', () => reflow(host, printing), listening);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [tables, first, end, printing]);

  return (
    <>
      <div class="step-tables" ref={box}>
        {onSheet.map(({ table, index, start }) => {
          const skipped = Math.max(0, first - start);
          const isCurrent = !step.finished && index === step.table;
          const classes = columnClasses(table);
          const hiddenColumns = table.columns.length - mostColumns;
          return (
            <table aria-current={isCurrent && stepBy === 'table' ? 'step' : undefined}>
              <caption>
                <Powers text={brief(table.title, 200)} />
                {hiddenColumns > 0 && ` (copy the steps for ${grouped(hiddenColumns)} more columns)`}
              </caption>
              <thead>
                <tr>
                  {table.columns.slice(0, mostColumns).map((column, place) =>
                    column ? (
                      <th scope="col" class={classes[place]} data-wraps={isWords(column) || undefined}>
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
                      <Cell value={value} column={table.columns[place]} className={classes[place]} />
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          );
        })}
      </div>
      {pager}
    </>
  );
}
