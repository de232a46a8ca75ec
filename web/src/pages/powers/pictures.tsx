import { brief, cellOf, type Picture, type PlacedTable, type Step, type Value } from '../../kit';
import { BarChart, HeatGrid, superscript } from '../../pictures';
import { isKept, PeasantColumns } from '../../pictures/PeasantColumns';
import { type Ladder, Ladders } from './Ladders';

const tallestLadder = 24;
const mostBits = 24;

export function comparison(ladders: Ladder[]): Picture {
  if (ladders.every(({ count }) => count < tallestLadder)) {
    return {
      title: 'The exponents on the way',
      caption: 'Each exponent is the sum of the two joined to it. With only one line to it, it is a square.',
      draw: ({ step }) => <Ladders ladders={ladders} step={step} />,
    };
  }
  const bars = (step: Step) =>
    ladders.map(({ name, count, table }, index) => ({
      label: name,
      value: step.line?.table === table.index ? step.row : count,
      tone: index,
      ahead: step.rowsShown(table.index) === 0,
    }));
  return {
    title: 'The work of each method',
    draw: ({ step }) => <BarChart unit="Multiplications" bars={bars(step)} />,
  };
}

/** The first row, and those that square: one for each bit of the exponent. */
const squaringRows = (table: PlacedTable) =>
  table.rows.flatMap((row, index) => (cellOf(table, row, 'i') === cellOf(table, row, 'j') ? [index] : []));

/** `x^4` as it is written by hand. */
const raised = (value: Value = '') =>
  typeof value === 'string'
    ? value.replace(/\^(\d+)/, (_, exponent) => superscript(BigInt(exponent)))
    : value;

/** Under each bit, the exponent after its squaring and after its product. */
export function bitsPicture(table: PlacedTable, letter = 'a'): Picture | false {
  const starts = squaringRows(table);
  const rowAt = (line: number, bit: number) => {
    const start = starts[bit] ?? 0;
    const product =
      bit === 0 ? 0 : start + 1 < (starts[bit + 1] ?? table.rows.length) ? start + 1 : undefined;
    return line === 2 ? product : bit === 0 ? undefined : start;
  };
  return (
    starts.length <= mostBits / 2 && {
      title: 'The bits of the exponent',
      caption: 'From the left: every bit squares the power so far, and a 1 then multiplies it by the base.',
      draw: ({ step }) => (
        <HeatGrid
          label="The power reached at each bit of the exponent"
          rows={3}
          columns={starts.length}
          overflow="scroll"
          rowLabel={(line) => ['bit', 'square', 'multiply'][line] ?? ''}
          cell={(line, bit) => {
            const current = step.line?.table === table.index ? step.row : -1;
            if (line === 0) {
              const marked = step.line?.kind === 'bits' || [rowAt(1, bit), rowAt(2, bit)].includes(current);
              return { text: rowAt(2, bit) === undefined ? '0' : '1', heat: 0.4, tone: 1, marked };
            }
            const row = rowAt(line, bit);
            if (row === undefined || row >= step.rowsShown(table.index)) {
              return undefined;
            }
            return {
              text: `${raised(`${letter}^${cellOf(table, row, 'i + j')}`)}`,
              heat: 0.3,
              marked: row === current,
            };
          }}
        />
      ),
    }
  );
}

export function columnsPicture(table: PlacedTable, halves: bigint[], power: Value): Picture | false {
  const starts = squaringRows(table);
  const rows = halves.map((half, index) => ({
    half,
    beside: raised(cellOf(table, starts[index] ?? 0, 'power')),
  }));
  return (
    rows.length <= mostBits && {
      title: 'Halve the exponent, square the base',
      caption: 'The rows with an even exponent are crossed out. The product of the others is the power.',
      draw: ({ step }) => {
        const shown = starts.filter((row) => row < step.rowsShown(table.index)).length;
        const isDone = step.finished || ['collect', 'result'].includes(step.line?.kind ?? '');
        const marksKept = ['multiply', 'collect'].includes(step.line?.kind ?? '');
        return (
          <PeasantColumns
            headings={['exponent', 'square']}
            rows={rows}
            shown={shown}
            isMarked={(index) =>
              marksKept
                ? rows.slice(index, index + 1).some(isKept)
                : step.line?.table === table.index && index === shown - 1
            }
            total={isDone ? brief(raised(power), 15) : ''}
          />
        );
      },
    }
  );
}
