import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { characterWidth, Drawing, keptInside, tone } from './Drawing';
import { dashes, Legend, type LegendEntry, markerPath } from './Legend';
import { type Axis, makeScale, type Scale } from './scale';

export type Point = readonly [x: number, y: number];

export interface Series {
  /** Named series are listed in a legend. */
  name?: string;
  /** A line breaks at a point that is not finite. */
  points: readonly Point[];
  /** The default is 'line'. Bars stand on whole numbers. */
  style?: LegendEntry['style'];
  /** The default is the series' place in the list. */
  tone?: number;
  /** Of markers, in pixels. */
  radius?: number;
}

/** Turns values into pixels, for whatever is drawn over a plot. */
export interface Frame {
  x(value: number): number;
  y(value: number): number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface PlotProps {
  label: string;
  x: Axis;
  y: Axis;
  series?: readonly Series[];
  height?: number;
  /** Makes the area inside the axes a square. */
  square?: boolean;
  children?(frame: Frame): ComponentChildren;
}

const margin = { top: 12, right: 18, bottom: 44 };
const largestSquare = 380;

/** Rounds to keep paths short, and clamps because browsers drop shapes with vast coordinates. */
const pixel = (value: number) => Math.round(Math.max(-1e5, Math.min(1e5, value)) * 10) / 10;

function SeriesView({ series, frame }: { series: Series & Omit<LegendEntry, 'name'>; frame: Frame }): VNode {
  const { points, style, radius = points.length > 300 ? 1.4 : 3.5 } = series;
  const placed = points.map(([x, y]) =>
    Number.isFinite(x + y + frame.x(x) + frame.y(y)) ? ([frame.x(x), frame.y(y)] as const) : null,
  );
  const path = (piece: (point: Point, index: number) => string) =>
    placed.map((point, index) => (point ? piece(point, index) : '')).join('');
  const barWidth = Math.max(1, Math.min(48, 0.8 * (frame.x(2) - frame.x(1))));
  const base = Number.isFinite(frame.y(0)) ? Math.min(frame.bottom, frame.y(0)) : frame.bottom;
  return (
    <g class={tone(series.tone)}>
      {style === 'bars' && (
        <path class="shape" d={path(([x, y]) => `M${x - barWidth / 2} ${base}V${y}h${barWidth}V${base}z`)} />
      )}
      {(style === 'line' || style === 'both') && (
        <path
          class="line"
          stroke-dasharray={dashes[series.tone % 6]?.join(' ')}
          d={path(([x, y], index) => `${placed[index - 1] ? 'L' : 'M'}${x} ${y}`)}
        />
      )}
      {(style === 'points' || style === 'both') && (
        <path class="dot" d={path(([x, y]) => markerPath(series.tone, x, y, radius))} />
      )}
    </g>
  );
}

function Axes({
  frame,
  scales,
  labels,
  width,
}: {
  frame: Frame;
  scales: [Scale, Scale];
  labels: [string, string];
  width: number;
}): VNode {
  const { left, right, top, bottom } = frame;
  const labelColumn = left - 14 - widestTick(scales[1]) - 6;
  return (
    <>
      {scales[0].ticks.map(({ value, text }) => (
        <>
          <path class={value === 0 ? 'axis' : 'gridline'} d={`M${frame.x(value)} ${top}V${bottom}`} />
          <text class="muted" x={keptInside(frame.x(value), text, width)} y={bottom + 14}>
            {text}
          </text>
        </>
      ))}
      {scales[1].ticks.map(({ value, text }) => (
        <>
          <path class={value === 0 ? 'axis' : 'gridline'} d={`M${left} ${frame.y(value)}H${right}`} />
          <text class="muted end" x={left - 7} y={frame.y(value)}>
            {text}
          </text>
        </>
      ))}
      <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
      <text x={(left + right) / 2} y={bottom + 34}>
        {labels[0]}
      </text>
      <text transform={`translate(${labelColumn} ${(top + bottom) / 2}) rotate(-90)`}>{labels[1]}</text>
    </>
  );
}

function widestTick({ ticks }: Scale): number {
  return Math.max(1, ...ticks.map(({ text }) => text.length)) * characterWidth;
}

/** Labelled axes, linear or logarithmic, with lines, points and bars. */
export function Plot({ label, x, y, series = [], height = 300, square = false, children }: PlotProps): VNode {
  const clip = useId();
  const styled = series.map((one, index) => ({
    ...one,
    style: one.style ?? 'line',
    tone: one.tone ?? index,
  }));
  const named = styled.flatMap((one) => (one.name === undefined ? [] : [{ ...one, name: one.name }]));
  const barSpan = (one: Series, at: number) => (one.style === 'bars' ? [at - 0.5, at + 0.5] : [at]);
  const xs = series.flatMap((one) => one.points.flatMap(([at]) => barSpan(one, at)));
  const ys = series.flatMap((one) => one.points.flatMap(([, at]) => (one.style === 'bars' ? [0, at] : [at])));
  const yScale = makeScale(y, ys, 6);
  const marginLeft = 30 + widestTick(yScale);
  const innerWidth = (width: number) =>
    Math.min(width - marginLeft - margin.right, square ? largestSquare : Infinity);

  function draw(width: number, fullHeight: number): VNode {
    const across = innerWidth(width);
    const left = marginLeft + (width - marginLeft - margin.right - across) / 2;
    const bottom = fullHeight - margin.bottom;
    const tickRoom = Math.max(56, widestTick(makeScale(x, xs, 6)) + 20);
    const xScale = makeScale(x, xs, Math.min(8, across / tickRoom));
    const frame: Frame = {
      x: (value) => pixel(left + xScale.fraction(value) * across),
      y: (value) => pixel(bottom - yScale.fraction(value) * (bottom - margin.top)),
      left,
      right: left + across,
      top: margin.top,
      bottom,
    };
    return (
      <>
        <clipPath id={clip}>
          <rect x={left - 8} y={margin.top - 8} width={across + 16} height={bottom - margin.top + 16} />
        </clipPath>
        <Axes frame={frame} scales={[xScale, yScale]} labels={[x.label, y.label]} width={width} />
        <g clip-path={`url(#${clip})`}>
          {styled.map((one) => (
            <SeriesView series={one} frame={frame} />
          ))}
          {children?.(frame)}
        </g>
      </>
    );
  }

  return (
    <div>
      <Drawing
        label={label}
        minWidth={marginLeft + 100}
        height={square ? (width) => innerWidth(width) + margin.top + margin.bottom : height}
      >
        {draw}
      </Drawing>
      {named.length > 0 && <Legend entries={named} />}
    </div>
  );
}
