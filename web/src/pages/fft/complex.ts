import { complexText, type StepTable, type Value } from '../../kit';

/** Writes complex numbers to some digits. Parts that are mere rounding beside the largest value are dropped. */
export function complexWriter(largest: number, digits: number): (re: number, im: number) => string {
  const part = (value: number) => (Math.abs(value) <= largest * 1e-13 ? 0 : value);
  return (re, im) => complexText({ re: part(re), im: part(im) }, digits).replaceAll(' ', '');
}

/** The table with each pair of columns `re ...` and `im ...` as one column of complex numbers. */
export function joinParts(
  { title, columns, rows }: StepTable,
  write: (re: number, im: number) => string,
): StepTable {
  const isPart = (part: string, column: number) => columns[column]?.split(' ')[0] === part;
  const join = (row: readonly Value[], pair: (column: number) => string) =>
    row.flatMap((cell, column) => (isPart('im', column) ? [] : [isPart('re', column) ? pair(column) : cell]));
  return {
    title,
    columns: join(columns, (column) => columns[column]?.slice(3).replace(/^\((.*)\)$/, '$1') || 'value').map(
      String,
    ),
    rows: rows.map((row) => join(row, (column) => write(Number(row[column]), Number(row[column + 1])))),
  };
}
