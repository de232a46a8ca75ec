import type { Solution } from 'seminum';
import { type Picture, type Steps, tableOf, type Value } from '../../kit';
import { Plot, type Point, replayElimination, type Series } from '../../pictures';
import { toDouble } from './comparison';

const mostLines = 6;

type Line = [a: number, b: number, c: number];

/** The point of a x + b y = c that is nearest to another. */
function nearestPoint([a, b, c]: Line, [x, y]: Point): Point {
  const length = Math.hypot(a, b);
  const distance = (c - a * x - b * y) / length;
  return [x + (distance * a) / length, y + (distance * b) / length];
}

/** Two ends well outside a window of this reach. */
function across(line: Line, centre: Point, reach: number): Point[] {
  const [x, y] = nearestPoint(line, centre);
  const scale = (2 * reach) / Math.hypot(line[0], line[1]);
  return [-scale, scale].map((along) => [x - along * line[1], y + along * line[0]]);
}

const isDrawable = (line: Line) => line.every(Number.isFinite) && (line[0] !== 0 || line[1] !== 0);

/** For two unknowns. While the steps play, the lines are those of the rows at that step. */
export function linesPicture(
  A: Value[][],
  b: Value[],
  names: string[],
  solution: Solution<Value>,
  steps: Steps | null,
): Picture | undefined {
  const toLines = (rows: readonly (readonly Value[])[]) =>
    rows.slice(0, mostLines).map((row) => row.map(toDouble) as Line);
  if (names.length !== 2) {
    return undefined;
  }
  const given = toLines(A.map((row, index) => [...row, b[index] ?? 0]));
  const crossing = solution.kind === 'unique' ? (solution.x.map(toDouble) as [number, number]) : undefined;
  const centre = crossing ?? ([0, 0] as const);
  const anchors = given.filter(isDrawable).map((line) => nearestPoint(line, [0, 0]));
  const reach = 2 * Math.max(...[centre, ...anchors].flat().map(Math.abs)) || 1;
  if (anchors.length === 0 || !Number.isFinite(reach)) {
    return undefined;
  }
  const eliminates = tableOf(steps, 'echelon');
  return {
    title: 'Each equation is a line',
    caption: crossing
      ? 'The solution is where they cross. A row operation turns one line about that point, until it is level.'
      : solution.kind === 'none'
        ? 'No point lies on all of them.'
        : 'They are one and the same line, and every point of it is a solution.',
    draw: ({ step }) => {
      const lines =
        steps && eliminates && !step.finished ? toLines(replayElimination(steps, step).rows) : given;
      const series: Series[] = lines.flatMap((line, index) =>
        isDrawable(line) ? [{ name: `R${index + 1}`, tone: index, points: across(line, centre, reach) }] : [],
      );
      const axis = (index: 0 | 1) => ({
        label: names[index] ?? '',
        min: centre[index] - reach,
        max: centre[index] + reach,
      });
      return (
        <Plot label="The equations as lines" square x={axis(0)} y={axis(1)} series={series}>
          {(frame) =>
            crossing && <circle class="ring" cx={frame.x(crossing[0])} cy={frame.y(crossing[1])} r={6} />
          }
        </Plot>
      );
    },
  };
}
