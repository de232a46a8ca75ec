import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { grouped, rounded } from '../kit';
import { characterWidth, type Frame, markerPath, Plot, superscript, tone } from '../pictures';
import type { Axis } from '../pictures/scale';
import type { Timings } from './timing';

/** A size at which the library changes algorithm. */
export interface Mark {
  size: number;
  label: string;
}

export function duration(ms: number): string {
  if (ms < 1e-3) {
    return `${rounded(ms * 1e6, 3)} ns`;
  }
  if (ms >= 1e3) {
    return `${rounded(ms / 1e3, 3)} s`;
  }
  return ms < 1 ? `${rounded(ms * 1e3, 3)} µs` : `${rounded(ms, 3)} ms`;
}

const markSpacing = 15;

function sizeAxis({ unit, sizes }: Timings): Axis {
  return {
    label: `size in ${unit}`,
    log: true,
    min: sizes[0],
    max: sizes.at(-1),
    ticks: (most) => sizes.filter((_, index) => index % Math.ceil(sizes.length / most) === 0),
    format: (size) => (size < 10_000 ? grouped(size) : `2${superscript(Math.log2(size))}`),
  };
}

/** With a rule at every power of ten. */
function timeAxis({ runners }: Timings): Axis {
  const exponents = runners.flatMap(({ times }) => times.map(Math.log10));
  const [low, high] = [Math.floor(Math.min(...exponents)), Math.ceil(Math.max(...exponents))];
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`));
  return { label: 'time of one call', log: true, ticks, format: duration };
}

/** Each label has a line of its own, on the side of its rule that has room. */
function Marks({ marks, frame }: { marks: readonly Mark[]; frame: Frame }): VNode {
  const shown = marks
    .map(({ size, label }, index) => ({ label, x: frame.x(size), y: frame.top + markSpacing * index }))
    .filter(({ x }) => x >= frame.left && x <= frame.right);
  return (
    <>
      {shown.map(({ x, y }) => (
        <path class="outline" d={`M${x} ${y}V${frame.bottom}`} />
      ))}
      {shown.map(({ label, x, y }) => {
        const room = label.length * characterWidth;
        return x + room <= frame.right ? (
          <text class="halo start" x={x + 4} y={y + 8}>
            {label}
          </text>
        ) : (
          <text class="halo end" x={Math.max(x - 4, frame.left + room)} y={y + 8}>
            {label}
          </text>
        );
      })}
    </>
  );
}

interface CursorProps {
  timings: Timings;
  frame: Frame;
  /** The index of the size nearest to the pointer, or -1. */
  pointed: number;
  onPoint(index: number): void;
}

function Cursor({ timings: { sizes, runners }, frame, pointed, onPoint }: CursorProps): VNode {
  function follow(event: PointerEvent): void {
    const at = frame.left + event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    const distances = sizes.map((size) => Math.abs(frame.x(size) - at));
    onPoint(distances.indexOf(Math.min(...distances)));
  }
  const size = sizes[pointed];
  return (
    <>
      {size !== undefined && (
        <>
          <path class="axis" d={`M${frame.x(size)} ${frame.top}V${frame.bottom}`} />
          {runners.map(({ times }, index) => {
            const time = times[pointed];
            return (
              time !== undefined && (
                <path class={`dot ${tone(index)}`} d={markerPath(index, frame.x(size), frame.y(time), 4)} />
              )
            );
          })}
        </>
      )}
      <rect
        class="pointer-area"
        x={frame.left}
        y={frame.top}
        width={frame.right - frame.left}
        height={frame.bottom - frame.top}
        onPointerDown={follow}
        onPointerMove={follow}
        // A finger leaves as soon as it is lifted, which is when the legend is read.
        onPointerLeave={(event) => event.pointerType === 'mouse' && onPoint(-1)}
      />
    </>
  );
}

/** Time against size on logarithmic axes. The legend reads off the times under the pointer. */
export function TimingChart({ timings, marks }: { timings: Timings; marks: readonly Mark[] }): VNode {
  const [pointed, setPointed] = useState(-1);
  const series = timings.runners.map(({ name, times }) => {
    const time = times[pointed];
    return {
      name: time === undefined ? name : `${name}: ${duration(time)}`,
      points: times.map((ms, index) => [timings.sizes[index] ?? NaN, ms] as const),
    };
  });
  return (
    <Plot
      label="Time against size. The table below has the figures."
      x={sizeAxis(timings)}
      y={timeAxis(timings)}
      series={series}
      height={340}
    >
      {(frame) => (
        <>
          <Marks marks={marks} frame={frame} />
          <Cursor timings={timings} frame={frame} pointed={pointed} onPoint={setPointed} />
        </>
      )}
    </Plot>
  );
}
