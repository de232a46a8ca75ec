import type { VNode } from 'preact';
import { brief, cellOf, type Picture, type Step, type StepTable } from '../../kit';
import { type GridCell, HeatGrid, Plot, type Point, superscript } from '../../pictures';

const mostTerms = 24;

/** The table has a row (x, power, coefficient, product, value) for each term, from the leading one. */
export function hornerPicture(table: StepTable | undefined): Picture | null {
  const rows = table?.rows ?? [];
  if (rows.length === 0 || rows.length > mostTerms) {
    return null;
  }
  const labels = ['coefficient', `× ${brief(cellOf(table, 0, 'x') ?? '', 7)}`, 'sum'];
  function cell(step: Step, line: number, term: number): GridCell | undefined {
    const value = cellOf(table, term, ['coefficient', 'last times x', 'value'][line] ?? '') ?? '';
    if (value === '' || (line > 0 && term >= Math.max(1, step.rowsShown('horner')))) {
      return undefined;
    }
    const isResult = line === 2 && term === rows.length - 1;
    // A step is ringed with the sum that it starts from.
    const isCurrent = term === step.row || (line === 2 && term === step.row - 1);
    const kind = step.line?.kind;
    return {
      text: brief(value, 9),
      heat: isResult ? 1 : 0.35,
      tone: line,
      marked: kind === 'step' ? isCurrent : kind === 'nest' ? line === 0 : isResult,
    };
  }
  return {
    title: 'Horner’s table',
    caption:
      'Each sum, times $x$, moves up and right, and is added to the next coefficient. The last sum is the value.',
    draw: ({ step }) => (
      <HeatGrid
        label="Coefficients, products and sums"
        rows={3}
        columns={rows.length}
        rowLabel={(line) => labels[line] ?? ''}
        columnLabel={(term) =>
          ['1', 'x'][rows.length - 1 - term] ?? `x${superscript(rows.length - 1 - term)}`
        }
        cell={(line, term) => cell(step, line, term)}
        overflow="scroll"
      />
    ),
  };
}

interface GraphProps {
  graph: readonly Point[];
  graphName: string;
  points: readonly Point[];
  pointsName: string;
  ringed: readonly Point[];
  /** The axes are fitted to this graph, so that they stand still while the steps play. */
  frame: readonly Point[];
  isModular: boolean;
}

export function Graph({ graph, graphName, points, pointsName, ringed, frame, isModular }: GraphProps): VNode {
  const heights = [...frame, ...points].map(([, y]) => y);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const margin = (high - low) / 12 || 1;
  const [min, max] = isModular ? [0, Math.max(1, frame.length - 1)] : [low - margin, high + margin];
  return (
    <Plot
      label={`The graph of ${graphName}, with ${pointsName}`}
      x={{
        label: 'x',
        integer: isModular,
        min: frame[0]?.[0],
        max: frame.length > 1 ? frame.at(-1)?.[0] : 1,
      }}
      y={{ label: 'f(x)', integer: isModular, min, max }}
      series={[
        {
          name: graphName,
          points: graph.map(([x, y]) => [x, y < min || y > max ? Number.NaN : y]),
          style: isModular ? 'points' : 'line',
          radius: 2.5,
        },
        { name: pointsName, points, style: 'points', radius: 5 },
      ]}
    >
      {(pixels) => ringed.map(([x, y]) => <circle class="ring" cx={pixels.x(x)} cy={pixels.y(y)} r={10} />)}
    </Plot>
  );
}

/** The table has a row (order, from x, to x, difference) for each difference, by order and then by place. */
export function differencesPicture(table: StepTable | undefined, count: number): Picture | null {
  if (table === undefined || count > mostTerms) {
    return null;
  }
  const rowOf = (place: number, order: number) => order * count - (order * (order - 1)) / 2 + place - order;
  function cell(step: Step, place: number, order: number): GridCell | undefined {
    const row = rowOf(place, order);
    if (order > place || (order > 0 && row >= step.rowsShown('differences'))) {
      return undefined;
    }
    // A difference is ringed with the two that it is made from.
    const [from, below] = [rowOf(place, order + 1), rowOf(place + 1, order + 1)];
    const isUsed =
      step.row === row || (order < place && step.row === from) || (place + 1 < count && step.row === below);
    const isDiagonal = order === place;
    return {
      text: brief(cellOf(table, row, 'difference') ?? '', 7),
      heat: isDiagonal ? 0.9 : 0.2,
      tone: isDiagonal ? 2 : 0,
      marked: step.line?.kind === 'difference' ? isUsed : step.line?.kind === 'form' && isDiagonal,
    };
  }
  return {
    title: 'The triangle of differences',
    caption: `Each entry is the one on its left less the one above that, over the distance between their outer points. The
      diagonal holds the coefficients of Newton’s form.`,
    draw: ({ step }) => (
      <HeatGrid
        label="Divided differences, by point and by order"
        rows={count}
        columns={count}
        corner="x"
        rowLabel={(place) => brief(cellOf(table, place, 'from x') ?? '', 7)}
        columnLabel={(order) => (order === 0 ? 'y' : `Δ${order === 1 ? '' : superscript(order)}`)}
        cell={(place, order) => cell(step, place, order)}
        overflow="scroll"
      />
    ),
  };
}
