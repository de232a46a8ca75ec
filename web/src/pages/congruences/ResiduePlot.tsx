import type { VNode } from 'preact';
import { Plot, type Point, type Series } from '../../pictures';

/** The largest modulus for which every residue is plotted. */
export const largestPlotted = 256n;

interface ResiduePlotProps {
  name: string;
  /** The value at each residue. */
  values: readonly bigint[];
  target: bigint;
  marksSolutions: boolean;
}

/** A function on the residues, with a line at the value that is sought. */
export function ResiduePlot({ name, values, target, marksSolutions }: ResiduePlotProps): VNode {
  const points = values.map((value, x): Point => [x, Number(value)]);
  const level = Number(target);
  const axis = { min: 0, max: Math.max(1, values.length - 1), integer: true };
  const series: Series[] = [
    {
      name: `The value ${target}`,
      points: [
        [0, level],
        [axis.max, level],
      ],
      tone: 1,
    },
    { points, style: 'points', tone: 0, radius: values.length > 60 ? 2.2 : 3.5 },
  ];
  const solutions = marksSolutions ? points.filter(([, value]) => value === level) : [];
  return (
    <Plot
      label={`${name} for every x`}
      x={{ ...axis, label: 'x' }}
      y={{ ...axis, label: name }}
      series={series}
    >
      {(frame) => solutions.map(([x]) => <circle class="ring" cx={frame.x(x)} cy={frame.y(level)} r={7} />)}
    </Plot>
  );
}
