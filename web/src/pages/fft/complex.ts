import { brief, complexText, type Steps, type Value } from '../../kit';

/** A number from a table of steps, as short as it can be written in a drawing: `(1−i)/√2`. */
export function compact(value: Value): string {
  const text = typeof value === 'string' ? value : brief(value, 12);
  return brief(
    text
      .replace(/sqrt\((\d+)\)/g, '√$1')
      .replaceAll(' ', '')
      .replaceAll('-', '−'),
    26,
  );
}

/** A list to six digits. Parts that are mere rounding beside the largest input are dropped. */
export function decimalsOf(
  output: { re: Float64Array; im: Float64Array },
  inputs: ArrayLike<number>[],
): string {
  const largest = inputs
    .flatMap((parts) => Array.from(parts))
    .reduce((most, part) => Math.max(most, Math.abs(part)), 0);
  const part = (value = 0) => (Math.abs(value) <= largest * 1e-13 ? 0 : value);
  return Array.from(output.re, (re, k) =>
    complexText({ re: part(re), im: part(output.im[k]) }, 6).replaceAll(' ', ''),
  ).join(', ');
}

/** The powers of w are drawn, and a link's `step` counts rows from the table after theirs. */
export function withoutPowers(steps: Steps): Steps {
  const lines = steps.lines?.map((line) =>
    line.table ? { ...line, table: line.table - 1 } : { ...line, table: null, row: null },
  );
  return { ...steps, tables: steps.tables.slice(1), lines };
}
