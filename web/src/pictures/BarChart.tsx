import type { VNode } from 'preact';
import { tone } from './Drawing';
import { tickText } from './scale';

export interface Bar {
  label: string;
  /** Not negative. */
  value: number;
  /** Printed beside the bar in place of the value. */
  text?: string;
  tone?: number;
  current?: boolean;
  /** Not yet reached by the steps: only its label shows. */
  ahead?: boolean;
}

interface BarChartProps {
  /** What the lengths measure. */
  unit: string;
  bars: readonly Bar[];
  log?: boolean;
  /** The value that fills the width, if no bar is longer. */
  max?: number;
}

/** Horizontal bars, each with its name and its value in text. */
export function BarChart({ unit, bars, log = false, max = Number.MIN_VALUE }: BarChartProps): VNode {
  const length = (value: number) => (log ? Math.log1p(value) : value);
  const longest = bars.reduce((most, { value }) => Math.max(most, length(value)), length(max));
  return (
    <table class="bar-chart">
      <caption>{log ? `${unit} (logarithmic scale)` : unit}</caption>
      <tbody>
        {bars.map((bar) => (
          <tr class={`${tone(bar.tone ?? 0)}${bar.current ? ' current' : ''}${bar.ahead ? ' ahead' : ''}`}>
            <th scope="row">{bar.label}</th>
            <td class="track">
              <div style={{ width: `${(100 * length(bar.value)) / longest}%` }} />
            </td>
            <td>{bar.text ?? tickText(bar.value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
