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
