import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { grouped, rounded } from '../kit';
import { Legend, superscript, tone } from '../pictures';
import { useWidth } from '../pictures/Drawing';
import { dashes } from '../pictures/Legend';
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

/** A canvas cannot read the theme's variables, so an element resolves them. */
function resolveColour(variable: string, className = ''): string {
  const probe = Object.assign(document.createElement('span'), { className });
  probe.style.color = `var(${variable})`;
  document.body.append(probe);
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function drawMarks(plot: UPlot, marks: readonly Mark[]): void {
  const { ctx, bbox } = plot;
  const pixel = UPlot.pxRatio;
  ctx.save();
  ctx.strokeStyle = resolveColour('--muted');
  ctx.fillStyle = resolveColour('--ink');
  ctx.font = `${12 * pixel}px Inter, sans-serif`;
  ctx.textBaseline = 'top';
  ctx.lineWidth = pixel;
  ctx.setLineDash([3 * pixel, 3 * pixel]);
  for (const [index, { size, label }] of marks.entries()) {
    const x = plot.valToPos(size, 'x', true);
    if (x >= bbox.left && x <= bbox.left + bbox.width) {
      ctx.stroke(new Path2D(`M${x} ${bbox.top + 15 * index * pixel}V${bbox.top + bbox.height}`));
      const side = x > bbox.left + bbox.width * 0.7 ? -1 : 1;
      ctx.textAlign = side > 0 ? 'left' : 'right';
      ctx.fillText(label, x + side * 4 * pixel, bbox.top + (2 + 15 * index) * pixel);
    }
  }
  ctx.restore();
}

function chartOptions({ unit, sizes, runners }: Timings, width: number): UPlot.Options {
  const axis = {
    stroke: resolveColour('--muted'),
    grid: { stroke: resolveColour('--rule'), width: 1 },
    ticks: { show: false },
    font: '12px Inter, sans-serif',
    labelFont: '12px Inter, sans-serif',
    labelSize: 18,
    filter: (_plot: UPlot, splits: number[]) => splits,
  };
  const sizeText = (size: number) => (size < 10_000 ? grouped(size) : `2${superscript(Math.log2(size))}`);
  const stride = Math.ceil((sizes.length * 56) / width);
  const powersOfTen = (min: number, max: number) =>
    Array.from({ length: 12 }, (_, index) => 10 ** (index - 7)).filter(
      (time) => time >= min * 0.99 && time <= max * 1.01,
    );
  return {
    width,
    height: 340,
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: false, distr: 3, log: 2 },
      y: { distr: 3, range: (_plot, min, max) => UPlot.rangeLog(min, max, 10, true) },
    },
    axes: [
      {
        ...axis,
        label: `size in ${unit}`,
        size: 26,
        splits: sizes.filter((_, index) => index % stride === 0),
        values: (_plot, splits) => splits.map(sizeText),
      },
      {
        ...axis,
        label: 'time of one call',
        size: 54,
        splits: (_plot, _index, min, max) => powersOfTen(min, max),
        values: (_plot, splits) => splits.map(duration),
      },
    ],
    series: [
      {},
      ...runners.map(({ name }, index) => ({
        label: name,
        stroke: resolveColour('--tone', tone(index)),
        width: 2,
        dash: dashes[index]?.map((length) => length * UPlot.pxRatio),
        points: { show: false },
      })),
    ],
  };
}

/** Time against size on logarithmic axes. The legend reads off the times under the pointer. */
export function TimingChart({ timings, marks }: { timings: Timings; marks: readonly Mark[] }): VNode {
  const [host, width] = useWidth();
  const canvasHost = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState(-1);

  useEffect(() => {
    if (width === 0 || timings.sizes.length < 2) {
      return;
    }
    const { sizes, runners } = timings;
    const data: UPlot.AlignedData = [
      sizes,
      ...runners.map(({ times }) => sizes.map((_, index) => times[index] ?? null)),
    ];
    const hooks = {
      draw: [(plot: UPlot) => drawMarks(plot, marks)],
      setCursor: [(plot: UPlot) => setPointed(plot.cursor.idx ?? -1)],
    };
    let plot: UPlot | undefined;
    const draw = () => {
      plot?.destroy();
      plot = new UPlot({ ...chartOptions(timings, width), hooks }, data, canvasHost.current as HTMLElement);
    };
    draw();
    addEventListener('themechange', draw);
    return () => {
      removeEventListener('themechange', draw);
      plot?.destroy();
    };
  }, [timings, marks, width]);

  const entries = timings.runners.map(({ name, times }, index) => {
    const time = times[pointed];
    return {
      name: time === undefined ? name : `${name}: ${duration(time)}`,
      tone: index,
      style: 'line' as const,
    };
  });
  return (
    <div ref={host}>
      <div
        ref={canvasHost}
        class="timing-chart"
        role="img"
        aria-label="Time against size. The table below has the figures."
      />
      <Legend entries={entries} />
    </div>
  );
}
