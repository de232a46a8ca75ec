// For a page that puts its steps together from several calls, or from the library's results.
import type { Context } from './context';
import type { Line, Steps } from './steps';

/** One after another, with each line still at its own table. */
export function joinSteps(parts: readonly Steps[]): Steps {
  let before = 0;
  const lines = parts.flatMap(({ tables, lines = [] }) => {
    const offset = before;
    before += tables.length;
    return lines.map((line) => ({ ...line, table: line.table === null ? null : line.table + offset }));
  });
  return {
    tables: parts.flatMap(({ tables }) => tables),
    lines,
    truncated: parts.some(({ truncated }) => truncated),
    linesTruncated: parts.some(({ linesTruncated }) => linesTruncated),
  };
}

/** A worked line. In the formula, braces mark the value that the step works out. */
export async function workedLine(
  context: Pick<Context, 'latex'>,
  kind: string,
  formula: string,
  note: string,
  { table, row }: Pick<Line, 'table' | 'row'> = { table: null, row: null },
): Promise<Line> {
  const text = formula.replace(/[{}]/g, '');
  const start = formula.indexOf('{');
  const blank = start < 0 ? null : { start, end: formula.indexOf('}') - 1 };
  return { text, latex: await context.latex(text), note, kind, table, row, blank };
}
