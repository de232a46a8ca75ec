import type { Rational } from 'seminum';
import { brief, type Picture, type StepTable, type Work } from '../../kit';
import { type Frame, Plot, type Point, tone } from '../../pictures';

export const largestPlottedModulus = 400n;
const mostRowsFollowed = 80;
const curvePoints = 160;

function marks(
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

/** The value of f at every residue of a small modulus. */
export async function residuesPicture(
  { pool, job }: Work,
  f: readonly bigint[],
  modulus: bigint,
  roots: readonly bigint[],
  { rows }: StepTable,
): Promise<Picture> {
  const residues = Array.from({ length: Number(modulus) }, (_, x) => x);
  const values = await pool.poly.mod(modulus).evaluateMany(f, residues, job);
  const zerosOfRow: number[][] = [];
  for (const [, ownModulus, text] of rows.slice(0, mostRowsFollowed)) {
    const own = await pool.poly.mod(ownModulus as bigint).evaluateMany(text as string, residues, job);
    zerosOfRow.push(residues.filter((x) => own[x] === 0n));
  }
  const points = values.map((value, x): Point => [x, Number(value)]);
  return {
    title: 'The value at every residue',
    wide: true,
    caption: `The roots are the squares on the axis. While the steps play, rings show where the current polynomial vanishes,
      modulo its own modulus.`,
    draw: ({ step }) => (
      <Plot
        label="f(x) modulo m for every residue x"
        x={{ label: 'x', integer: true, min: 0, max: Math.max(1, residues.length - 1) }}
        y={{ label: 'f(x) mod m', integer: true, min: 0, max: Math.max(1, residues.length - 1) }}
        series={[{ points, style: 'points', radius: points.length > 100 ? 2 : 3.5 }]}
      >
        {(frame) => marks(frame, roots.map(Number), step.finished ? [] : (zerosOfRow[step.row] ?? []))}
      </Plot>
    ),
  };
}

/** The graph over the real numbers, around the rational roots. */
export async function curvePicture(
  { pool, job }: Work,
  f: readonly Rational[],
  roots: readonly Rational[],
): Promise<Picture | undefined> {
  const places = roots.map((root) => root.toNumber());
  const [low = 0, high = 0] = [places[0], places.at(-1)];
  const margin = low === high ? 3 : (high - low) / 8;
  const xs = Array.from(
    { length: curvePoints + 1 },
    (_, at) => low - margin + ((high - low + 2 * margin) * at) / curvePoints,
  );
  if (f.length > 60 || !xs.every((x) => Math.abs(x) < 1e15)) {
    return undefined;
  }
  const values = await pool.poly.rational.evaluateMany(f, xs, job);
  const points = values.map((value, at): Point => [xs[at] as number, value.toNumber()]);
  return {
    title: 'The graph',
    caption:
      'The squares are the rational roots. Wherever else the curve meets the axis, the root is irrational.',
    draw: () => (
      <Plot label="The graph of f" x={{ label: 'x' }} y={{ label: 'f(x)' }} series={[{ points }]}>
        {(frame) =>
          marks(frame, places, [], roots.length > 6 ? undefined : (at) => brief(roots[at] as Rational, 8))
        }
      </Plot>
    ),
  };
}
