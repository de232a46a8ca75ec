import { brief, type Picture, type Step, type Steps, type Value } from '../../kit';
import { type GridCell, HeatGrid, superscript } from '../../pictures';

const mostTerms = 24;

const power = (variable: string, exponent: number) =>
  ['1', variable][exponent] ?? variable + superscript(exponent);

/** The first table has a row (i, j, f[i], g[j], product, power) for each pair of terms. */
export function gridPicture({ tables }: Steps, f: Value[], g: Value[], variable: string): Picture | null {
  if (f.length * g.length === 0 || Math.max(f.length, g.length) > mostTerms) {
    return null;
  }
  const products = new Map(
    tables[0]?.rows.map(([i, j, , , product], row) => [`${i} ${j}`, { row, product }]),
  );
  const term = (coefficient: Value | undefined, exponent: number) => {
    const text = brief(coefficient ?? '', 7);
    return exponent === 0 || text === '0'
      ? text
      : text.replace(/^(-?)1$/, '$1').replace(/.*\/.*/, '($&)') + power(variable, exponent);
  };

  function cell(step: Step, i: number, j: number): GridCell | undefined {
    const entry = products.get(`${i} ${j}`);
    if (entry === undefined || entry.row >= step.rowsShown(0)) {
      return undefined;
    }
    // The second table sums one power a row.
    const isCurrent = step.table === 0 ? entry.row === step.row : i + j === step.row;
    return { text: term(entry.product, i + j), heat: 0.5, tone: i + j, marked: isCurrent && !step.finished };
  }

  return {
    title: 'The schoolbook grid',
    caption:
      'Every term of $f$ (down) times every term of $g$ (across). Each diagonal holds one power, and adds up to its coefficient.',
    draw: ({ step }) => (
      <HeatGrid
        label="The products of the terms"
        rows={f.length}
        columns={g.length}
        corner="×"
        rowLabel={(i) => term(f[i], i)}
        columnLabel={(j) => term(g[j], j)}
        cell={(i, j) => cell(step, i, j)}
        overflow="scroll"
      />
    ),
  };
}

/** Coefficients in, values in the middle, coefficients out. The player moves a table at a time. */
export function roundTripPicture(
  { tables }: Steps,
  f: Value[],
  g: Value[],
  product: Value[],
): Picture | null {
  const middle = tables.findIndex(({ columns }) => columns.includes('f(w^k)'));
  const values = tables[middle]?.rows ?? [];
  // With fractions, a first table clears the denominators, and the values are those of other polynomials.
  if (values.length === 0 || values.length > 64 || tables[0]?.columns[0] !== 'points') {
    return null;
  }
  const column = (index: number) => values.map((row) => row[index] ?? '');
  const lines = [
    { label: 'f', cells: f, table: 0, tone: 0 },
    { label: 'g', cells: g, table: 0, tone: 1 },
    { label: 'f(wᵏ)', cells: column(2), table: middle - 2, tone: 0 },
    { label: 'g(wᵏ)', cells: column(3), table: middle - 1, tone: 1 },
    { label: 'f(wᵏ)g(wᵏ)', cells: column(4), table: middle, tone: 2 },
    { label: 'f g', cells: product, table: middle + 2, tone: 2 },
  ];
  const [, modulus = '', root = ''] = tables[0]?.rows[0] ?? [];
  return {
    title: 'There and back',
    caption: `Coefficients become values at the powers of $w$, here ${brief(root)} modulo ${brief(modulus)}. The values are
      multiplied column by column, and turned back into coefficients.`,
    draw: ({ step }) => (
      <HeatGrid
        label="Coefficients, values and products, for each k"
        rows={lines.length}
        columns={values.length}
        corner="k"
        rowLabel={(row) => lines[row]?.label ?? ''}
        columnLabel={String}
        overflow="scroll"
        cell={(row, k) => {
          const line = lines[row];
          const value = line?.cells[k];
          if (line === undefined || value === undefined || line.table > step.table) {
            return undefined;
          }
          const isValue = row >= 2 && row <= 4;
          return {
            text: brief(value, 9),
            heat: isValue ? 0.25 : 0.7,
            tone: line.tone,
            marked: !step.finished && line.table === step.table,
          };
        }}
      />
    ),
  };
}
