import type { VNode } from 'preact';
import type { DiophantineSolutions } from 'seminum';
import { cellOf, type StepTable } from '../../kit';
import { type Frame, Plot, type Point, type Series, tone } from '../../pictures';

interface LatticeProps {
  equation: [a: bigint, b: bigint, c: bigint];
  line: DiophantineSolutions | null;
  /** Bézout's point, its multiple, the step along the line, and the least solution. */
  table: StepTable | undefined;
  shown: number;
}

const mostDots = 2500;
const nearby = [-2, -1, 0, 1, 2];

function wholeNumbers(min: number, max: number): number[] {
  return Array.from({ length: max - min + 1 }, (_, index) => min + index);
}

/** Whole ends that hold the values with a margin. */
function extent(values: number[]): { min: number; max: number } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(1, (8 - high + low) / 2, (high - low) / 12);
  return { min: Math.floor(low - margin), max: Math.ceil(high + margin) };
}

export function Lattice({ equation, line, table, shown }: LatticeProps): VNode {
  const [a, b, c] = equation.map(Number) as [number, number, number];
  const foot = (level: number): Point => [(a * level) / (a * a + b * b), (b * level) / (a * a + b * b)];
  const solutions = line
    ? nearby.map((t): Point => [Number(line.x) + t * Number(line.dx), Number(line.y) + t * Number(line.dy)])
    : [];
  const held = line ? solutions : [foot(c)];
  const x = { ...extent(held.map(([at]) => at)), label: 'x', integer: true };
  const y = { ...extent(held.map(([, at]) => at)), label: 'y', integer: true };
  const crossing = (level: number): Point[] =>
    Math.abs(b) * (y.max - y.min) >= Math.abs(a) * (x.max - x.min)
      ? [x.min, x.max].map((at) => [at, (level - a * at) / b])
      : [y.min, y.max].map((at) => [(level - b * at) / a, at]);
  const series: Series[] = [{ name: 'ax + by = c', points: crossing(c), tone: 0 }];
  if (line && (shown === 1 || shown === 2)) {
    series.push({ name: 'ax + by = g', points: crossing(Number(cellOf(table, 0, 'a x + b y'))), tone: 1 });
  }
  if (line && shown >= 3) {
    series.push({ name: 'Solutions', points: solutions, style: 'points', tone: 0, radius: 5 });
  }
  const [markedX, markedY] = ['x', 'y'].map((column) => cellOf(table, shown === 3 ? 1 : shown - 1, column));

  function overlay(frame: Frame): VNode {
    const hasDots = (x.max - x.min) * (y.max - y.min) <= mostDots;
    const dots = hasDots
      ? wholeNumbers(x.min, x.max).flatMap((across) =>
          wholeNumbers(y.min, y.max).map((up) => `M${frame.x(across)} ${frame.y(up)}h0`),
        )
      : [];
    const [left, top] = [frame.x(Number(markedX)), frame.y(Number(markedY))];
    return (
      <g class={tone(0)}>
        <path class="axis" stroke-width={3} stroke-linecap="round" d={dots.join('')} />
        {markedX !== undefined && (
          <>
            <circle class="ring" cx={left} cy={top} r={8} />
            <text class="start strong halo" x={left + 10} y={top + (a * b < 0 ? 15 : -15)}>
              {`(${markedX}, ${markedY})`}
            </text>
          </>
        )}
      </g>
    );
  }

  return (
    <Plot label="The line a x + b y = c among the lattice points" x={x} y={y} series={series} height={340}>
      {overlay}
    </Plot>
  );
}
