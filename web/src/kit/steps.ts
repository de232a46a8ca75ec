import type { Line } from 'seminum';
import type { Value } from './values';

export type { Line };

export interface StepTable {
  /** Says which table this is. Every table of `explain` has one. */
  id?: string;
  title: string;
  columns: readonly string[];
  rows: readonly (readonly Value[])[];
}

/** What `explain` gives, or what a page has laid out from the library's results. */
export interface Steps {
  tables: readonly StepTable[];
  lines?: readonly Line[];
  counts?: Readonly<Record<string, number | undefined>>;
  truncated?: boolean;
  linesTruncated?: boolean;
}

/** Where the player stands: on a line, or on a row where the steps have no lines. */
export interface Step {
  /** From 0 to `count - 1`, and -1 before the first line. */
  index: number;
  count: number;
  /** Undefined when finished, before the first line, and where the steps have no lines. */
  line: Line | undefined;
  /** The row of the current line, or of the latest line that had one. Before any such line, `row` is -1. */
  table: number;
  row: number;
  /** Where a page opens: draw the whole picture, with nothing marked. */
  finished: boolean;
  /** How many rows have been revealed of the table with this index or id. */
  rowsShown(table?: number | string): number;
}

/** A table with its place among the tables, which is what `step.table` and `line.table` hold. */
export type PlacedTable = StepTable & { index: number };

/** The first table with this id. */
export function tableOf(steps: Steps | null | undefined, id: string): PlacedTable | undefined {
  return tablesOf(steps, id)[0];
}

export function tablesOf(steps: Steps | null | undefined, id: string): PlacedTable[] {
  return (steps?.tables ?? []).flatMap((table, index) => (table.id === id ? [{ ...table, index }] : []));
}

/** The steps with just the tables of these ids, in this order, and all the lines. */
export function withTables(steps: Steps, ...ids: string[]): Steps {
  const tables = ids.flatMap((id) => tablesOf(steps, id));
  const lines = steps.lines?.map((line) => {
    const table = tables.findIndex(({ index }) => index === line.table);
    return table < 0 ? { ...line, table: null, row: null } : { ...line, table };
  });
  return { ...steps, tables, lines };
}

/** The cell under a column's heading. The row is given by its index, or as itself. */
export function cellOf<Cell extends Value = Value>(
  table: StepTable | undefined,
  row: number | readonly Value[],
  column: string,
): Cell | undefined {
  const cells = typeof row === 'number' ? table?.rows[row] : row;
  return cells?.[table?.columns.indexOf(column) ?? -1] as Cell | undefined;
}
