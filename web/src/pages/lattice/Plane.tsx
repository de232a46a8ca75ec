import type { VNode } from 'preact';
import { type Frame, Plot, type Point, type Series, tone } from '../../pictures';

interface PlaneProps {
  start: readonly Point[];
  current: readonly Point[];
  /** The reduced basis, from which the points are drawn. */
  reduced: readonly Point[];
  /** Where a size reduction has just moved a vector from, and which one. */
  moved?: { row: number; from: Point } | undefined;
}

const mostDots = 4000;
const origin: Point = [0, 0];

const reachOf = (vectors: readonly Point[]) => Math.max(1, ...vectors.flat().map(Math.abs));

/** The multiples of each basis vector that can land within `reach` of both axes. */
function multiplesWithin([u, v]: readonly Point[], reach: number): [number, number] {
  if (!u || !v) {
    return [u ? Math.floor(reach / reachOf([u])) : 0, 0];
  }
  const area = Math.abs(u[0] * v[1] - u[1] * v[0]);
  const across = ([x, y]: Point) => Math.floor((reach * (Math.abs(x) + Math.abs(y))) / area);
  return [across(v), across(u)];
}

function hasRoom(basis: readonly Point[], reach: number): boolean {
  const [first, second] = multiplesWithin(basis, reach);
  return (2 * first + 1) * (2 * second + 1) <= mostDots;
}

function pointsWithin(basis: readonly Point[], reach: number): Point[] {
  const [u = origin, v = origin] = basis;
  const [first, second] = multiplesWithin(basis, reach);
  const points: Point[] = [];
  for (let i = -first; i <= first; i++) {
    for (let j = -second; j <= second; j++) {
      points.push([i * u[0] + j * v[0], i * u[1] + j * v[1]]);
    }
  }
  return points.filter((point) => reachOf([point]) <= reach);
}

function Arrow({ frame, to, row }: { frame: Frame; to: Point; row: number }): VNode {
  const [x0, y0, x, y] = [frame.x(0), frame.y(0), frame.x(to[0]), frame.y(to[1])];
  const angle = Math.atan2(y - y0, x - x0);
  const at = (distance: number, turn: number) =>
    [x + distance * Math.cos(angle + turn), y + distance * Math.sin(angle + turn)] as const;
  // Neighbouring labels go to opposite sides, since a skewed basis has nearly parallel vectors.
  const [labelX, labelY] = at(16, row % 2 === 0 ? 1 : -1);
  return (
    <g class={tone(row)}>
      <path class="line" d={`M${x0} ${y0}L${x} ${y}`} />
      <path class="dot" d={`M${x} ${y}L${at(-9, 0.45).join(' ')}L${at(-9, -0.45).join(' ')}z`} />
      <text class="strong halo" x={labelX} y={labelY}>{`b${row + 1}`}</text>
    </g>
  );
}

/** A lattice in the plane, with the basis as arrows and the cell that the first two span. */
export function Plane({ start, current, reduced, moved }: PlaneProps): VNode {
  // The view stands still if the points can be told apart in it, and otherwise closes in with the basis.
  const viewOf = (vectors: readonly Point[]) => 1.15 * Math.max(reachOf(vectors), 2 * reachOf(reduced));
  const near = moved ? [...current, moved.from] : current;
  const whole = viewOf([...start, ...near]);
  const reach = hasRoom(reduced, whole) ? whole : viewOf(near);
  const dots = hasRoom(reduced, reach) ? pointsWithin(reduced, reach) : [];
  const axis = (label: string) => ({ label, min: -reach, max: reach, integer: true });
  const series: Series[] = [
    {
      name: 'The basis given',
      tone: 3,
      points: start.flatMap((vector) => [origin, vector, [Number.NaN, 0] as const]),
    },
  ];
  const target = moved && current[moved.row];
  if (moved && target) {
    series.push({ name: 'The move', tone: 2, points: [moved.from, target] });
  }
  const [u = origin, v = origin] = current;
  const cell: Point[] = [origin, u, [u[0] + v[0], u[1] + v[1]], v];

  return (
    <Plot label="The points of the lattice, and its basis" square x={axis('x')} y={axis('y')} series={series}>
      {(frame) => {
        const place = ([x, y]: Point) => `${frame.x(x)} ${frame.y(y)}`;
        return (
          <>
            <path class={`shape ${tone(0)}`} stroke-width={0} d={`M${cell.map(place).join('L')}z`} />
            <path
              class="axis"
              stroke-width={dots.length > 600 ? 2 : 4}
              stroke-linecap="round"
              d={dots.map((dot) => `M${place(dot)}h0`).join('')}
            />
            {current.map(
              (vector, row) => vector.some(Boolean) && <Arrow frame={frame} to={vector} row={row} />,
            )}
          </>
        );
      }}
    </Plot>
  );
}
