import type { ComponentChildren, VNode } from 'preact';
import type { Rational } from 'seminum';
import {
  brief,
  cellOf,
  type Picture,
  type Step,
  type Steps,
  tableOf,
  unlessTooLarge,
  type Work,
} from '../../kit';
import { type Frame, Plot, type Point, tone } from '../../pictures';

export const largestPlottedModulus = 400n;
const mostRowsFollowed = 80;
const curvePoints = 160;

export function marks(
  frame: Frame,
  found: readonly number[],
  current: readonly number[],
  label?: (at: number) => string,
) {
  return (
    <g class={tone(1)}>
      {found.map((x, at) => (
        <>
          <rect class="dot" x={frame.x(x) - 4} y={frame.y(0) - 4} width={8} height={8} />
          {label && (
            <text class="halo strong" x={frame.x(x)} y={frame.y(0) - 16}>
              {label(at)}
            </text>
          )}
        </>
      ))}
      {current.map((x) => (
        <circle class="ring" cx={frame.x(x)} cy={frame.y(0)} r={8} />
      ))}
    </g>
  );
}

export const toNumber = (value: bigint | Rational | undefined): number =>
  typeof value === 'object' ? value.toNumber() : Number(value);

/** The candidate that the current line tries, if it does. */
function candidateAt(steps: Steps, { line }: Step): number[] {
  const table = tableOf(steps, 'candidates');
  return table && line?.table === table.index
    ? [toNumber(cellOf<bigint | Rational>(table, line.row ?? 0, 'x'))]
    : [];
}

/** The value of f at every residue of a small modulus. */
export async function residuesPicture(
  { pool, job }: Work,
  f: readonly bigint[],
  modulus: bigint,
  roots: readonly bigint[],
  steps: Steps,
): Promise<Picture> {
  const residues = Array.from({ length: Number(modulus) }, (_, x) => x);
  const values = await pool.poly.mod(modulus).evaluateMany(f, residues, job);
  const { rows = [] } = tableOf(steps, 'stages') ?? {};
  const candidates = tableOf(steps, 'candidates');
  const zerosOfRow: number[][] = [];
  for (const [, ownModulus, text] of rows.slice(0, mostRowsFollowed)) {
    const own = await pool.poly.mod(ownModulus as bigint).evaluateMany(text as string, residues, job);
    zerosOfRow.push(residues.filter((x) => own[x] === 0n));
  }
  const points = values.map((value, x): Point => [x, Number(value)]);
  return {
    title: 'The value at every residue',
    wide: true,
    caption: `The roots are the squares on the axis. While the steps play, ${
      candidates
        ? 'a ring shows the residue being tried'
        : 'rings show where the current polynomial vanishes, modulo its own modulus'
    }.`,
    draw: ({ step }) => (
      <Plot
        label="f(x) modulo m for every residue x"
        x={{ label: 'x', integer: true, min: 0, max: Math.max(1, residues.length - 1) }}
        y={{ label: 'f(x) mod m', integer: true, min: 0, max: Math.max(1, residues.length - 1) }}
        series={[{ points, style: 'points', radius: points.length > 100 ? 2 : 3.5 }]}
      >
        {(frame) =>
          marks(
            frame,
            roots.map(Number),
            step.finished ? [] : (zerosOfRow[step.row] ?? candidateAt(steps, step)),
          )
        }
      </Plot>
    ),
  };
}

/** Points of the graph over these places and a margin, or nothing where it cannot be drawn. */
export async function curveAround(
  { pool, job }: Work,
  f: readonly Rational[],
  places: readonly number[],
): Promise<Point[] | undefined> {
  const [low, high] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, 0];
  const margin = high - low > 1e-9 * Math.abs(high) ? (high - low) / 8 : 3;
  const xs = Array.from(
    { length: curvePoints + 1 },
    (_, at) => low - margin + ((high - low + 2 * margin) * at) / curvePoints,
  );
  if (f.length > 60 || !xs.every((x) => Math.abs(x) < 1e15)) {
    return undefined;
  }
  const values = await unlessTooLarge(pool.poly.rational.evaluateMany(f, xs, job));
  const points = values?.map((value, at): Point => [xs[at] as number, value.toNumber()]);
  return points?.every(([, y]) => Math.abs(y) < 1e300) ? points : undefined;
}

/** The graph, with the axis in view. */
export function Graph({
  points,
  children,
}: {
  points: Point[];
  children(frame: Frame): ComponentChildren;
}): VNode {
  const heights = points.map(([, y]) => y);
  const y = heights.every((value) => value > 0)
    ? { min: 0 }
    : heights.every((value) => value < 0)
      ? { max: 0 }
      : {};
  return (
    <Plot label="The graph of f" x={{ label: 'x' }} y={{ label: 'f(x)', ...y }} series={[{ points }]}>
      {children}
    </Plot>
  );
}

/** The graph over the real numbers, around the rational roots and these others. */
export async function curvePicture(
  work: Work,
  f: readonly Rational[],
  roots: readonly Rational[],
  others: readonly number[],
  steps: Steps,
): Promise<Picture | undefined> {
  const places = roots.map(toNumber);
  const points = await curveAround(work, f, [...places, ...others]);
  const isInView = (x: number) => x >= (points?.[0]?.[0] ?? 0) && x <= (points?.at(-1)?.[0] ?? 0);
  return (
    points && {
      title: 'The graph',
      caption:
        'The squares are the rational roots. Wherever else the curve meets the axis, the root is irrational.',
      draw: ({ step }) => (
        <Graph points={points}>
          {(frame) =>
            marks(
              frame,
              places,
              candidateAt(steps, step).filter(isInView),
              roots.length > 6 ? undefined : (at) => brief(roots[at] as Rational, 8),
            )
          }
        </Graph>
      ),
    }
  );
}
