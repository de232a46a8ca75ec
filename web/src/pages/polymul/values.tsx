// Products through values at points.
import {
  brief,
  type Context,
  cellOf,
  type Line,
  type Picture,
  type PlacedTable,
  type Steps,
  tableOf,
  tablesOf,
  unlessTooLarge,
  type Value,
} from '../../kit';
import { HeatGrid, superscript } from '../../pictures';
import { compact } from '../fft/complex';
import type { Factors, Working } from './page';

const mostPoints = 64;

const pseudocodes = {
  atPoints: [
    ['take $\\deg f + \\deg g + 1$ points; at each $x$:', 'count'],
    ['  evaluate $f(x)$ and $g(x)$', 'evaluate-f', 'evaluate-g'],
    ['  $h(x) \\gets f(x)\\,g(x)$', 'multiply'],
    ['interpolate $h$ by divided differences', 'difference', 'form'],
    ['return $h$', 'result'],
  ],
  byDft: [
    ['$w \\gets$ a primitive $n$-th root of unity, $n > \\deg f g$', 'count', 'root', 'power'],
    ['evaluate $f$ and $g$ at each $w^k$', 'evaluate'],
    ['$h(w^k) \\gets f(w^k)\\,g(w^k)$', 'multiply'],
    ['$s_j \\gets \\sum_k h(w^k)\\,w^{-jk}$', 'interpolate'],
    ['$c_j \\gets s_j / n$', 'divide'],
    ['return $\\sum_j c_j x^j$', 'result'],
  ],
  modPrime: [
    ['$w \\gets$ a root of unity of order $n > \\deg f g$', 'clear', 'root'],
    ['evaluate $f$ and $g$ at each $w^k$, by butterflies', 'evaluate'],
    ['$h(w^k) \\gets f(w^k)\\,g(w^k)$', 'pointwise'],
    ['the same butterflies on $h$, with $w^{-1}$', 'interpolate'],
    ['divide by $n$', 'scale'],
    ['return the product', 'result'],
  ],
};

/** One quantity at every point. */
interface Strip {
  label: string;
  cells: readonly Value[];
  /** Whether a line works on the cell at this point. Without it, the cells are given. */
  isTouched?(line: Line, point: number): boolean;
}

const columnOf = (table: PlacedTable | undefined, name: string) =>
  table?.rows.map((row) => cellOf(table, row, name) ?? '') ?? [];

/** A row for each point. A cell appears with the first line that works on it. */
function valuesPicture(
  { lines = [] }: Steps,
  points: string[],
  strips: Strip[],
  caption: string,
): Picture | null {
  if (points.length === 0 || points.length > mostPoints) {
    return null;
  }
  const firstLines = strips.map(({ isTouched }) =>
    points.map((_, point) => {
      const index = isTouched ? lines.findIndex((line) => isTouched(line, point)) : -1;
      return isTouched && index < 0 ? lines.length : index;
    }),
  );
  return {
    title: 'There and back',
    caption,
    draw: ({ step }) => (
      <HeatGrid
        label="The values of both factors and of their product, at each point"
        rows={points.length}
        columns={strips.length}
        corner="x"
        rowLabel={(point) => points[point] ?? ''}
        columnLabel={(column) => strips[column]?.label ?? ''}
        overflow="scroll"
        cell={(point, column) => {
          const { cells = [], isTouched } = strips[column] ?? {};
          const text = compact(cells[point] ?? '');
          // A blank of the same length keeps the columns still.
          return step.finished || (firstLines[column]?.[point] ?? 0) <= step.index
            ? { text, heat: 0.4, tone: column, marked: step.line && isTouched?.(step.line, point) }
            : { text: ' '.repeat(text.length) };
        }}
      />
    ),
  };
}

/** The three transforms have lines of the same kinds, which the pseudocode is to tell apart. */
function withPhases(steps: Steps, pointwise: PlacedTable | undefined): Steps {
  let kind = 'evaluate';
  const lines = steps.lines?.map((line) => {
    kind = line.table === pointwise?.index ? 'interpolate' : kind;
    return ['output', 'reorder', 'sum', 'difference'].includes(line.kind) ? { ...line, kind } : line;
  });
  return { ...steps, lines };
}

/** The strips of a product by transforms. `isAt` says whether a row of a transform works on a point. */
function transformStrips(
  pointwise: PlacedTable | undefined,
  transforms: (PlacedTable | undefined)[],
  isAt: (table: PlacedTable, row: number, point: number) => boolean,
): Strip[] {
  const within = (table: PlacedTable | undefined, line: Line, point: number) =>
    table !== undefined && line.table === table.index && isAt(table, line.row ?? -1, point);
  return [
    ...['f', 'g'].map((name, which) => ({
      label: `${name}(x)`,
      cells: columnOf(pointwise, `${name}(w^k)`),
      isTouched: (line: Line, point: number) => within(transforms[which], line, point),
    })),
    {
      label: 'h(x)',
      cells: columnOf(pointwise, 'product'),
      // Interpolation reads all the values.
      isTouched: (line, point) =>
        line.table === transforms[2]?.index || (line.table === pointwise?.index && line.row === point),
    },
  ];
}

export async function atPoints(context: Context, { f, g, explain }: Factors): Promise<Working> {
  const xs = context.values.xs?.trim() ? await context.rationals('xs') : [];
  const steps = await context.blame('xs', unlessTooLarge<Steps>(explain.mulAtPoints(f, g, xs, context.job)));
  const [values, differences] = [tableOf(steps, 'values'), tableOf(steps, 'differences')];
  const points = columnOf(values, 'x').map(String);
  const isOn = (kind: string) => (line: Line, point: number) => line.kind === kind && line.row === point;
  const isSpanned = ({ kind, row }: Line, point: number) => {
    const [from = -1, to = -1] = ['from x', 'to x'].map((end) =>
      points.indexOf(String(cellOf(differences, row ?? -1, end))),
    );
    return kind === 'difference' && from <= point && point <= to;
  };
  const strips: Strip[] = [
    { label: 'f(x)', cells: columnOf(values, 'f(x)'), isTouched: isOn('evaluate-f') },
    { label: 'g(x)', cells: columnOf(values, 'g(x)'), isTouched: isOn('evaluate-g') },
    {
      label: 'h(x)',
      cells: columnOf(values, 'product'),
      isTouched: (line, point) => isOn('multiply')(line, point) || isSpanned(line, point),
    },
  ];
  const note =
    points.length > xs.length
      ? `The product needs ${points.length} points, so ${points.length - xs.length} were added.`.replace(
          ' 1 were',
          ' one was',
        )
      : undefined;
  const caption =
    'Each value of $h = f g$ is the product of the two beside it. Interpolation turns that column into coefficients.';
  return {
    answers:
      points.length > 0 && !steps?.truncated
        ? [await context.typeset('The points', points.join(', '), { note })]
        : [],
    steps,
    pseudocode: pseudocodes.atPoints,
    pictures: [
      steps &&
        valuesPicture(
          steps,
          points.map((x) => brief(x, 9)),
          strips,
          caption,
        ),
    ],
  };
}

export async function byDft(context: Context, { f, g }: Factors): Promise<Working> {
  const sign = context.values.sign === '1' ? 1 : -1;
  const steps = await unlessTooLarge<Steps>(context.pool.explain.dftProduct(f, g, { ...context.job, sign }));
  const pointwise = tableOf(steps, 'pointwise');
  const strips = transformStrips(
    pointwise,
    ['evaluate-f', 'evaluate-g', 'interpolate'].map((id) => tableOf(steps, id)),
    (table, row, point) => cellOf(table, row, 'output') === point,
  );
  const points = columnOf(pointwise, 'w^k').map((power, k) =>
    String(power).length <= 2 ? compact(power) : `w${superscript(k)}`,
  );
  const root = steps?.lines?.find(({ kind }) => kind === 'root');
  const caption =
    'The points are the powers of $w$. The inverse transform turns the last column into the coefficients of $h = f g$.';
  return {
    answers: root ? [{ label: 'The root of unity', value: root.text, tex: root.latex }] : [],
    steps: steps && withPhases(steps, pointwise),
    pseudocode: pseudocodes.byDft,
    pictures: [steps && valuesPicture(steps, points, strips, caption)],
  };
}

export async function modPrime(context: Context, { f, g, explain }: Factors): Promise<Working> {
  const steps = await unlessTooLarge<Steps>(explain.mul(f, g, { ...context.job, algorithm: 'fft' }));
  const [root, pointwise] = [tableOf(steps, 'root'), tableOf(steps, 'pointwise')];
  const points = columnOf(pointwise, 'w^k').map((power) => brief(power, 9));
  // Only the butterflies of the last stage give values of the whole polynomial.
  const strips = transformStrips(
    pointwise,
    tablesOf(steps, 'butterflies'),
    (table, row, point) =>
      2 ** Number(cellOf(table, row, 'stage')) === points.length &&
      ['top', 'bottom'].some((side) => cellOf(table, row, side) === point),
  );
  const [w, modulus] = ['w', 'modulus'].map((name) => brief(cellOf(root, 0, name) ?? ''));
  const cleared = tableOf(steps, 'denominators') ? ' The factors are first cleared of fractions.' : '';
  const caption = `The points are the powers of $w$, here ${w} modulo ${modulus}.${cleared} The last column is turned back into coefficients.`;
  return {
    steps: steps && withPhases(steps, pointwise),
    stepBy: 'table',
    pseudocode: pseudocodes.modPrime,
    pictures: [steps && valuesPicture(steps, points, strips, caption)],
  };
}
