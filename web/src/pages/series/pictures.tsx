import { brief, type Coefficient, cellOf, type Picture, type Step, type Steps, tableOf } from '../../kit';
import { type GridCell, HeatGrid, Plot, superscript } from '../../pictures';

/** The point of a graph for a value of its parameter. */
export type Curve = (t: number) => readonly [x: number, y: number];

const mostPowers = 24;
const mostRows = 40;
const reach = 2;
const samples = Array.from({ length: 161 }, (_, index) => reach * (index / 80 - 1));

/** A polynomial in floating point, for drawing. */
export function graphOf(f: readonly Coefficient[]): (x: number) => number {
  const terms = f.slice(0, 500).map((term) => (typeof term === 'bigint' ? Number(term) : term.toNumber()));
  return (x) => terms.reduceRight((sum, term) => sum * x + term, 0);
}

const newtonCaption = 'The pale terms are kept from the step before, and the strong ones are new.';

/** By the id of the table that they draw. */
const grids = {
  inverse: { title: 'The inverse: twice the terms a step', caption: newtonCaption, corner: 'terms' },
  exponential: { title: 'The exponential: twice the terms a step', caption: newtonCaption, corner: 'terms' },
  reversion: {
    title: 'The inverse function: twice the terms a step',
    caption: newtonCaption,
    corner: 'terms',
  },
  squaring: {
    title: 'The powers on the way',
    caption: 'Each row is the square of the one before it, or that times the series.',
    corner: 'power',
  },
  horner: {
    title: 'Horner’s rule on series',
    caption: 'Each row is the one before it times the inner series, plus the coefficient on its left.',
    corner: 'adds',
  },
};

/** The series of the table that the player is in: each row is a label and then a cell for each power. */
export function termsPicture(steps: Steps | null): Picture | null {
  const drawn = Object.entries(grids)
    .flatMap(([id, grid]) => {
      const table = tableOf(steps, id);
      return table && table.rows.length <= mostRows ? [{ ...grid, table }] : [];
    })
    .sort((a, b) => a.table.index - b.table.index);
  const last = drawn.at(-1);
  if (last === undefined) {
    return null;
  }
  const draw = ({ table, corner, title }: typeof last, step: Step) => {
    const doubles = corner === 'terms';
    const powers = table.columns.length - 1;
    function cell(row: number, column: number): GridCell | undefined {
      const value = table.rows[row]?.[column + 1] ?? '';
      if (row >= step.rowsShown(table.index) || value === '') {
        return undefined;
      }
      const isNew = !doubles || column >= Number(table.rows[row - 1]?.[0] ?? 0);
      const isCurrent = step.line?.table === table.index && step.line.row === row;
      return { text: brief(value, 9), heat: !isNew ? 0.15 : doubles ? 0.8 : 0.4, marked: isNew && isCurrent };
    }
    return (
      <HeatGrid
        key={title}
        label={title}
        rows={table.rows.length}
        columns={powers}
        corner={corner}
        rowLabel={(row) => brief(table.rows[row]?.[0] ?? '', 9)}
        columnLabel={(power) => ['1', 'x'][power] ?? `x${superscript(power)}`}
        cell={cell}
        overflow={powers > mostPowers ? 'shrink' : 'scroll'}
      />
    );
  };
  return {
    title: drawn.length > 1 ? 'The series after each step' : last.title,
    caption: drawn.length > 1 ? `One grid for each stage, in their order. ${newtonCaption}` : last.caption,
    draw: ({ step }) => drawn.map((grid) => draw(grid, step)),
  };
}

export function partialSumsPicture(
  series: readonly Coefficient[],
  n: number,
  curve: Curve,
  steps: Steps | null,
): Picture {
  const newton = tableOf(steps, 'exponential') ?? tableOf(steps, 'reversion');
  const most = Math.min(n, 64);
  const counts = [...new Set([4, 2, 1].map((part) => Math.ceil(most / part)))];
  const centre = graphOf(series)(0);
  const middle = Number.isFinite(centre) && Math.abs(centre) < 1e12 ? centre : 0;
  return {
    title: 'Partial sums',
    caption: 'More terms follow the function further, but only as far as the series converges.',
    draw: ({ step }) => {
      const isStepping = newton && !step.finished;
      const known = isStepping
        ? (cellOf<number>(newton, step.rowsShown(newton.index) - 1, 'correct terms') ?? 0)
        : most;
      const sums = counts
        .filter((count) => count <= known)
        .map((count) => {
          const sum = graphOf(series.slice(0, count));
          return {
            name: count === 1 ? '1 term' : `${count} terms`,
            points: samples.map((x) => [x, sum(x)] as const),
          };
        });
      return (
        <Plot
          label="The function and the partial sums of its series"
          x={{ label: 'x', min: -reach, max: reach }}
          y={{ label: 'y', min: middle - 3, max: middle + 4 }}
          series={[{ name: 'The function', points: samples.map(curve) }, ...sums]}
        />
      );
    },
  };
}
