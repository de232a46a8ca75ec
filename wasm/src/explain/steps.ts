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

export type StepsReply<Result> = [
  result: Result,
  steps: [tables: [string, string[], Cell[][]][], counts: [string, number][], truncated: boolean],
];

/** Names the parts of a reply; `convert` does the same for its result. */
export function toSteps<Reply, Result = Reply>(
  [result, [tables, counts, truncated]]: StepsReply<Reply>,
  convert: (result: Reply) => Result = (same): Result => same as unknown as Result,
): Steps<Result> {
  return {
    result: convert(result),
    tables: tables.map(([title, columns, rows]) => ({ title, columns, rows })),
    counts: Object.fromEntries(counts),
    truncated,
  };
}
