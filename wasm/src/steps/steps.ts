import type { Rational } from '../rational.js';

/** An exact value, an index or floating-point value, or plain text. */
export type Cell = bigint | Rational | number | string;

export interface StepTable {
  title: string;
  columns: string[];
  rows: Cell[][];
}

export interface Steps<Result = unknown> {
  /** What the explained function returns. */
  result: Result;
  tables: StepTable[];
  /** Operations counted while it ran. */
  counts: Record<string, number>;
  /** Whether rows were left out for being too many or too large. The counts are whole even so. */
  truncated: boolean;
}

export interface ExplainedTable extends StepTable {
  /** Says which table this is, and does not change with the wording. */
  id: string;
}

/** One step of the working, as a person writes it. */
export interface Line {
  /** In the library's input syntax, such as `91 = 2 * 35 + 21`. */
  text: string;
  /** The same for maths mode. */
  latex: string;
  /** A few plain words on why. */
  note: string;
  /** Says which step of the algorithm this is, and does not change with the wording. */
  kind: string;
  /** The indices of the row that it belongs to. */
  table: number | null;
  row: number | null;
  /** The part of `text` that this step works out. */
  blank: { start: number; end: number } | null;
}

/** What every method of `explain` gives. */
export interface Explained<Result = unknown> extends Steps<Result> {
  tables: ExplainedTable[];
  lines: Line[];
  /** Whether the lines end early, for being too many or too long. */
  linesTruncated: boolean;
}
