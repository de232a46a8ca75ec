import { cellOf, type Picture, type PlacedTable, type Steps, tableOf } from '../../kit';
import { type Mark, type Move, mark, Paper, type Sheet } from '../../pictures/Paper';

const mostLines = 19;

const caption =
  'A small digit is the carry that came into its place. Each step shades what it reads and outlines what it writes.';

/** Each product of two digits, at its place in the row of b's digit. */
function digitProducts(rows: PlacedTable) {
  return rows.rows.map((cells, row) => {
    const cell = (column: string) => cellOf(rows, cells, column);
    const [line, place] = [Number(cell('row')), Number(cell('place'))];
    const read =
      cell('of a') === '' ? [] : [mark(0, place - line, cell('of a')), mark(1, line, cell('of b'))];
    return {
      move: { table: rows.index, row, written: mark(line + 2, place, cell('digit'), cell('carry in')), read },
      uncarried: mark(line + 2, place, cell('product')),
    };
  });
}

function operandsOf(moves: Move[]): Mark[] {
  return [
    ...new Map(moves.flatMap(({ read }) => read).map((one) => [`${one.line} ${one.place}`, one])).values(),
  ];
}

/** One move for each row of a table whose row k writes at place k, from what stands above it there. */
function columnMoves(table: PlacedTable, line: number, column: string, above: Mark[]): Move[] {
  return table.rows.map((cells, row) => ({
    table: table.index,
    row,
    written: mark(line, row, cellOf(table, cells, column), cellOf(table, cells, 'carry in')),
    read: above.filter(({ place }) => place === row),
  }));
}

function sheetPicture(title: string, text: string, sheet: Omit<Sheet, 'sign' | 'label'>): Picture | false {
  return (
    (sheet.rules.at(-1) ?? 0) < mostLines && {
      title,
      caption: text,
      draw: ({ step }) => <Paper {...sheet} sign="×" label="Long multiplication, as on paper" step={step} />,
    }
  );
}

export function paperPicture(steps: Steps): Picture | false {
  const [rows, carries] = [tableOf(steps, 'rows'), tableOf(steps, 'carries')];
  if (!rows || !carries) {
    return false;
  }
  const products = digitProducts(rows).map(({ move }) => move);
  const sumLine = (products.at(-1)?.written.line ?? 2) + 1;
  const sums = columnMoves(
    carries,
    sumLine,
    'digit',
    products.map(({ written }) => written),
  );
  return sheetPicture('On paper', caption, {
    given: operandsOf(products),
    moves: [...products, ...sums],
    rules: [2, sumLine],
  });
}

/** The products of the digits come from the schoolbook steps of the same numbers. */
export function convolutionPicture(steps: Steps, schoolbook: Steps): Picture | false {
  const [rows, sums, carries] = [
    tableOf(schoolbook, 'rows'),
    tableOf(steps, 'convolution'),
    tableOf(steps, 'carries'),
  ];
  if (!rows || !sums || !carries || schoolbook.truncated) {
    return false;
  }
  const products = digitProducts(rows).filter(({ move }) => move.read.length > 0);
  const uncarried = products.map((product) => product.uncarried);
  const sumLine = (uncarried.at(-1)?.line ?? 2) + 1;
  const columns = columnMoves(sums, sumLine, 'sum', uncarried);
  const digits = columnMoves(
    carries,
    sumLine + 1,
    'digit',
    columns.map(({ written }) => written),
  );
  return sheetPicture(
    'Add the columns, then carry',
    'Nothing is carried within the rows, so the sums of the columns are the convolution. A small digit is a carry.',
    {
      given: [...operandsOf(products.map(({ move }) => move)), ...uncarried],
      moves: [...columns, ...digits],
      rules: [2, sumLine, sumLine + 1],
    },
  );
}
