import type { ComponentChildren, VNode } from 'preact';
import { tone } from './Drawing';
import { markerPath } from './Legend';
import { type Frame, Plot } from './Plot';

export interface ComplexPoint {
  re: number;
  im: number;
  text?: string;
  tone?: number;
  /** Ringed, and joined to the origin. */
  current?: boolean;
}

interface ComplexPlaneProps {
  label: string;
  points: readonly ComplexPoint[];
  unitCircle?: boolean;
  children?(frame: Frame): ComponentChildren;
}

/** Points on the complex plane, with the origin in view and the same unit on both axes. */
export function ComplexPlane({ label, points, unitCircle = false, children }: ComplexPlaneProps): VNode {
  const finite = points.filter(({ re, im }) => Number.isFinite(re + im));
  const span = (part: 're' | 'im') => {
    const start = unitCircle ? 1 : 0;
    const low = finite.reduce((least, point) => Math.min(least, point[part]), -start);
    const high = finite.reduce((most, point) => Math.max(most, point[part]), start);
    return { middle: (low + high) / 2, half: (high - low) / 2 };
  };
  const [real, imaginary] = [span('re'), span('im')];
  const reach = 1.3 * (Math.max(real.half, imaginary.half) || 1);
  const axis = (name: string, middle: number) => ({ label: name, min: middle - reach, max: middle + reach });

  const drawPoint = (frame: Frame, point: ComplexPoint) => {
    const [x, y] = [frame.x(point.re), frame.y(point.im)];
    // Labels stand outside points round a circle, and above points on a line.
    const angle = unitCircle ? Math.atan2(point.im, point.re) : Math.PI / 2;
    return (
      <g class={tone(point.tone ?? 0)}>
        {point.current && <path class="line" d={`M${frame.x(0)} ${frame.y(0)}L${x} ${y}`} />}
        {point.current && <circle class="ring" cx={x} cy={y} r={8} />}
        <path class="dot" d={markerPath(point.tone ?? 0, x, y, finite.length > 60 ? 2.5 : 4.5)} />
        {point.text && (
          <text class="halo" x={x + 21 * Math.cos(angle)} y={y - 17 * Math.sin(angle)}>
            {point.text}
          </text>
        )}
      </g>
    );
  };

  return (
    <Plot
      label={label}
      square
      x={axis('real part', real.middle)}
      y={axis('imaginary part', imaginary.middle)}
    >
      {(frame) => (
        <>
          {unitCircle && <circle class="axis" cx={frame.x(0)} cy={frame.y(0)} r={frame.x(1) - frame.x(0)} />}
          {children?.(frame)}
          {finite.map((point) => drawPoint(frame, point))}
        </>
      )}
    </Plot>
  );
}
