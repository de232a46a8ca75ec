import type { VNode } from 'preact';
import { Drawing, tone } from '../../pictures';

export interface StateRow {
  label: string;
  /** Null leaves the row empty. */
  output: bigint | null;
  /** Null leaves all but the output empty. */
  state: bigint | null;
  current: boolean;
}

interface StateBitsProps {
  rows: readonly StateRow[];
  stateBits: number;
  shift: number;
  bits: number;
}

const labelWidth = 44;
const rowHeight = 22;
const headHeight = 24;

/** States in binary, highest bit first: a tall bar is a 1 and a short one a 0. The outputs are boxed. */
export function StateBits({ rows, stateBits, shift, bits }: StateBitsProps): VNode {
  const top = Math.min(shift + bits, stateBits);
  const places = Array.from({ length: stateBits }, (_, place) => place);
  const shown = places.slice(shift, top);
  const hidden = [...places.slice(0, shift), ...places.slice(top)];

  function draw(width: number, height: number): VNode {
    const cell = Math.min(20, (width - labelWidth - 4) / stateBits);
    const edge = (place: number) => labelWidth + (stateBits - place) * cell;
    const bars = (value: bigint, among: number[], row: number) =>
      among
        .map((place) => {
          const tall = (value >> BigInt(place)) & 1n ? 14 : 2;
          const base = headHeight + (row + 1) * rowHeight - 4;
          return `M${edge(place + 0.85)} ${base}v${-tall}h${0.7 * cell}v${tall}z`;
        })
        .join('');
    return (
      <>
        <text class="muted start" x={labelWidth} y={10}>{`bit ${stateBits - 1}`}</text>
        <text class="muted end" x={edge(0)} y={10}>
          bit 0
        </text>
        <g class={tone(0)}>
          <rect
            class="shape"
            x={edge(top)}
            y={headHeight}
            width={(top - shift) * cell}
            height={height - headHeight - 2}
          />
        </g>
        {rows.map(({ label, output, state, current }, row) => (
          <>
            {current && (
              <rect
                class="ring"
                x={labelWidth}
                y={headHeight + row * rowHeight}
                width={stateBits * cell}
                height={rowHeight - 2}
              />
            )}
            <text class="end" x={labelWidth - 6} y={headHeight + (row + 0.5) * rowHeight}>
              {label}
            </text>
            {output !== null && (
              <path class={`dot ${tone(0)}`} d={bars(output << BigInt(shift), shown, row)} />
            )}
            {state !== null && <path class={`dot ${tone(1)}`} d={bars(state, hidden, row)} />}
          </>
        ))}
      </>
    );
  }

  return (
    <Drawing
      label="The bits of each state, with those of the output boxed"
      minWidth={labelWidth + 4 + 3 * stateBits}
      height={headHeight + rows.length * rowHeight + 4}
    >
      {draw}
    </Drawing>
  );
}
