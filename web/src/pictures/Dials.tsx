import type { VNode } from 'preact';
import { brief, ratio } from '../kit/values';
import { Drawing, tone } from './Drawing';

export interface Dial {
  modulus: bigint;
  /** Residues, each drawn as a hand. */
  hands: readonly bigint[];
  /** A line under the dial. */
  text: string;
  current?: boolean;
  /** Not yet reached by the steps: only its face shows. */
  ahead?: boolean;
}

const cell = { width: 104, height: 128 };
const radius = 36;
const mostDials = 15;

/** 0 is at the top, and residues run clockwise. */
function spoke(turns: number, from: number, to: number): string {
  const [x, y] = [Math.sin(2 * Math.PI * turns), -Math.cos(2 * Math.PI * turns)];
  return `M${x * from} ${y * from}L${x * to} ${y * to}`;
}

function DialView({ modulus, hands, text, current, ahead }: Dial): VNode {
  const hours = modulus <= 48n ? Number(modulus) : 1;
  const ticks = Array.from({ length: hours }, (_, hour) => spoke(hour / hours, radius - 5, radius));
  const pointers = hands.slice(0, 200).map((hand) => spoke(ratio(hand, modulus), 0, radius - 6));
  return (
    <>
      <text class="muted" y={-radius - 13}>{`mod ${brief(modulus, 9)}`}</text>
      <circle class={ahead ? 'outline' : 'shape'} r={radius} />
      {current && <circle class="ring" r={radius} />}
      <path class="axis" d={ticks.join('')} />
      {!ahead && (
        <>
          <path class="line" d={pointers.join('')} />
          <circle class="dot" r={3} />
          <text class={current ? 'strong' : undefined} y={radius + 14}>
            {brief(text, 14)}
          </text>
        </>
      )}
    </>
  );
}

/** Residues as the hands of clocks, one clock for each modulus. */
export function Dials({ label, dials }: { label: string; dials: readonly Dial[] }): VNode {
  const shown = dials.slice(0, mostDials);
  const left = dials.length - shown.length;
  const columns = (width: number) => Math.max(1, Math.min(shown.length, Math.floor(width / cell.width)));
  const height = (width: number) => Math.ceil(shown.length / columns(width)) * cell.height + (left ? 20 : 0);
  return (
    <Drawing label={label} height={height}>
      {(width, bottom) => (
        <>
          {shown.map((dial, index) => {
            const across = columns(width);
            const x = width / 2 + ((index % across) - (across - 1) / 2) * Math.min(150, width / across);
            const y = (Math.floor(index / across) + 0.5) * cell.height;
            return (
              <g class={tone(index)} transform={`translate(${x} ${y})`}>
                <DialView {...dial} />
              </g>
            );
          })}
          {left > 0 && <text class="muted" x={width / 2} y={bottom - 10}>{`and ${left} more`}</text>}
        </>
      )}
    </Drawing>
  );
}
