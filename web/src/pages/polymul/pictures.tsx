import { brief, cellOf, type Picture, type Step, type Steps, tableOf, type Value } from '../../kit';
import { type GridCell, HeatGrid, superscript } from '../../pictures';

const mostTerms = 24;

const power = (variable: string, exponent: number) =>
  ['1', variable][exponent] ?? variable + superscript(exponent);

export function gridPicture(steps: Steps, f: Value[], g: Value[], variable: string): Picture | null {
  if (f.length * g.length === 0 || Math.max(f.length, g.length) > mostTerms) {
    return null;
  }
  const grid = tableOf(steps, 'grid');
  const products = new Map(
    grid?.rows.map((_, row) => [
      `${cellOf(grid, row, 'i')} ${cellOf(grid, row, 'j')}`,
      { row, product: cellOf(grid, row, 'product') },
    ]),
  );
  const term = (coefficient: Value | undefined, exponent: number) => {
    const text = brief(coefficient ?? '', 7);
    return exponent === 0 || text === '0'
      ? text
      : text.replace(/^(-?)1$/, '$1').replace(/.*\/.*/, '($&)') + power(variable, exponent);
  };

  function cell(step: Step, i: number, j: number): GridCell | undefined {
    const entry = products.get(`${i} ${j}`);
    const { kind, row } = step.line ?? {};
    if (entry === undefined || !(step.finished || (kind && (kind !== 'multiply' || entry.row <= step.row)))) {
      return undefined;
    }
    // Like terms are collected in a table that has a row for each power.
    const marked = kind === 'multiply' ? entry.row === row : kind === 'collect' && i + j === row;
    return { text: term(entry.product, i + j), heat: 0.5, tone: i + j, marked };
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
