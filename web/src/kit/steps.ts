import type { Value } from './values';

export interface StepTable {
  title: string;
  columns: readonly string[];
  rows: readonly (readonly Value[])[];
}

/** What `explain` gives, or tables that a page has laid out from the library's results. */
export interface Steps {
  tables: readonly StepTable[];
  counts?: Readonly<Record<string, number | undefined>>;
  truncated?: boolean;
}

/** Where the player stands. Every row up to and including `row` of `table` has been revealed. */
export interface Step {
  /** From 0 to `count - 1`, across all tables. */
  index: number;
  count: number;
  table: number;
  row: number;
  /** The last step, where a page opens: draw the whole picture. */
  finished: boolean;
  /** How many rows of a table have been revealed. */
  rowsShown(table?: number): number;
}

/** The step at `wanted`, which is clamped to the steps that exist. */
export function stepAt(tables: readonly StepTable[], stepBy: 'row' | 'table', wanted: number): Step {
  const lengths = tables.map(({ rows }) => (stepBy === 'row' ? rows.length : 1));
  const count = lengths.reduce((sum, length) => sum + length, 0);
  const index = Math.max(0, Math.min(count - 1, wanted));
  let table = 0;
  let offset = index;
  while (table < tables.length - 1 && offset >= (lengths[table] ?? 0)) {
    offset -= lengths[table] ?? 0;
    table += 1;
  }
  const rowCount = (which: number) => tables[which]?.rows.length ?? 0;
  const row = stepBy === 'row' ? offset : rowCount(table) - 1;
  const rowsShown = (which = 0) => {
    if (which === table) {
      return Math.min(row + 1, rowCount(which));
    }
    return which < table ? rowCount(which) : 0;
  };
  return { index, count, table, row, finished: index >= count - 1, rowsShown };
}
