import { brief, cellOf, type Picture, type PlacedTable, type Step } from '../../kit';
import { BarChart, type GridCell, HeatGrid, superscript } from '../../pictures';

const mostPowers = 24;

const power = (exponent: number) => ['1', 'x'][exponent] ?? `x${superscript(exponent)}`;
const withSuperscripts = (text: string) =>
  text.replace(/\^(\d+)/g, (_, digits) => superscript(Number(digits)));

/** How much of a table to draw: all of it, unless the player is stepping through its steps. */
function progress(step: Step, table: PlacedTable, follows: boolean): { shown: number; current: number } {
  return {
    shown: follows ? step.rowsShown(table.index) : table.rows.length,
    current: follows && step.line?.table === table.index ? step.row : -1,
  };
}

/** After the dividend, a row that is subtracted and a row that is left take turns. Powers go from the highest. */
export function tableauPicture(table: PlacedTable | undefined, follows: boolean): Picture | null {
  const powers = (table?.columns.length ?? 0) - 2;
  if (table === undefined || powers < 1 || powers > mostPowers) {
    return null;
  }
  const { rows } = table;
  const leadingColumn = (row: number) =>
    rows[row]?.slice(2).findIndex((value) => value !== '' && String(value) !== '0');
  const rowLabel = (row: number) => {
    const term = cellOf(table, row, 'quotient term');
    return row % 2 === 1 ? `− (${brief(withSuperscripts(String(term)), 11)}) g` : row === 0 ? 'f' : '=';
  };
  function cell(step: Step, row: number, column: number): GridCell | undefined {
    const { shown, current } = progress(step, table as PlacedTable, follows);
    const value = rows[row]?.[column + 2] ?? '';
    if (row >= Math.max(1, shown) || value === '') {
      return undefined;
    }
    const isSubtracted = row % 2 === 1;
    const isRemainder = row === rows.length - 1;
    return {
      text: brief(value, 7),
      heat: isSubtracted || isRemainder ? 0.6 : 0.2,
      tone: isSubtracted ? 1 : isRemainder ? 2 : 0,
      // A term of the quotient comes from the leading term of what is left.
      marked: row === current && (step.line?.kind !== 'divide' || column === leadingColumn(row)),
    };
  }
  return {
    title: 'The tableau: one term a step',
    caption: 'Each multiple of $g$ cancels the leading term of what is left. The last row is the remainder.',
    draw: ({ step }) => (
      <HeatGrid
        label="The coefficients of long division, under their powers"
        rows={rows.length}
        columns={powers}
        rowLabel={(row) => (row < Math.max(1, progress(step, table, follows).shown) ? rowLabel(row) : '')}
        columnLabel={(column) => power(powers - 1 - column)}
        cell={(row, column) => cell(step, row, column)}
        overflow="scroll"
      />
    ),
  };
}

/** Each row is a precision and then a cell for each power, lowest first. */
export function doublingPicture(
  table: PlacedTable | undefined,
  follows: boolean,
  subject: string,
): Picture | null {
  const powers = (table?.columns.length ?? 0) - 1;
  if (table === undefined || powers < 1 || powers > 16 * mostPowers) {
    return null;
  }
  const { rows } = table;
  function cell(step: Step, row: number, column: number): GridCell | undefined {
    const { shown, current } = progress(step, table as PlacedTable, follows);
    const value = rows[row]?.[column + 1] ?? '';
    if (row >= shown || value === '') {
      return undefined;
    }
    const isNew = column >= Number(rows[row - 1]?.[0] ?? 0);
    // The value, the slope and the product with the dividend take the whole series so far.
    const kind = step.line?.kind;
    const isMultiplied = follows && kind === 'multiply' && row === rows.length - 1;
    const marked = isMultiplied || (row === current && (isNew || kind === 'value' || kind === 'slope'));
    return { text: brief(value, 7), heat: isNew ? 0.8 : 0.15, tone: 0, marked };
  }
  return {
    title: 'Newton’s method: twice the terms a step',
    caption: `${subject} The pale terms are kept from the step before, and the strong ones are new.`,
    draw: ({ step }) => (
      <HeatGrid
        label="The terms of the series that are known after each step"
        rows={rows.length}
        columns={powers}
        corner="terms"
        rowLabel={(row) => String(rows[row]?.[0])}
        columnLabel={power}
        cell={(row, column) => cell(step, row, column)}
        overflow={powers > mostPowers ? 'shrink' : 'scroll'}
      />
    ),
  };
}

/** Each remainder is given as text, highest power first. */
export function degreesPicture(table: PlacedTable | undefined): Picture | null {
  const remainders =
    table?.rows.map((row) => String(cellOf(table, row, 'remainder'))).filter((text) => text !== '0') ?? [];
  if (remainders.length === 0 || remainders.length > 40) {
    return null;
  }
  const degree = (text: string) => {
    const leading = /x(?:\^(\d+))?/.exec(text);
    return leading ? Number(leading[1] ?? 1) : 0;
  };
  return {
    title: 'The degrees fall',
    caption:
      'Every remainder has a lower degree than its divisor. The last one that is not zero, made monic, is the gcd.',
    draw: ({ step }) => (
      <BarChart
        unit="Degree"
        bars={remainders.map((text, row) => ({
          label: ['f', 'g'][row] ?? `remainder ${row}`,
          value: degree(text),
          ahead: row >= Math.max(2, step.rowsShown('euclid')),
          current: step.line?.table === table?.index && step.row === row,
        }))}
      />
    ),
  };
}
