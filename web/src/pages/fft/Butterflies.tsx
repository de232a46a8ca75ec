import type { VNode } from 'preact';
import { characterWidth, Drawing, superscript, tone } from '../../pictures';

export interface Butterfly {
  /** From 1. */
  stage: number;
  top: number;
  bottom: number;
  exponent: number;
  /** At the top and at the bottom. */
  inputs: string[];
  outputs: string[];
}

interface ButterfliesProps {
  size: number;
  butterflies: readonly Butterfly[];
  shown: number;
  /** The index of the butterfly to pick out, or -1. */
  current: number;
  /** Which of its outputs is being worked out: 0 for the sum, 1 for the difference. */
  side: number;
}

const rowHeight = 36;
const heading = 22;
const labelRoom = 26;
const narrowestCrossing = 48;

const subscript = (index: number) =>
  String(index).replace(/./g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)] ?? '');

/** The radix-2 transform from left to right: a column of values for each stage, with the butterflies between them. */
export function Butterflies({ size, butterflies, shown, current, side }: ButterfliesProps): VNode {
  const stages = Math.log2(size);
  const columns = Array.from({ length: stages + 1 }, (_, stage) =>
    butterflies.flatMap((butterfly, index) => {
      if (butterfly.stage !== Math.max(1, stage)) {
        return [];
      }
      const texts = stage === 0 ? butterfly.inputs : butterfly.outputs;
      return [butterfly.top, butterfly.bottom].map((row, output) => ({
        row,
        text: texts[output] ?? '',
        isKnown: stage === 0 || (index < shown && (index !== current || output <= side)),
        isCurrent: stage > 0 && index === current && output === side,
      }));
    }),
  );
  const widths = columns.map(
    (column) => 10 + characterWidth * Math.max(2, ...column.map(({ text }) => text.length)),
  );
  const widthBefore = (stage: number) => widths.slice(0, stage).reduce((sum, width) => sum + width, 0);
  const fixedWidth = 2 * labelRoom + widthBefore(stages + 1);
  const y = (row: number) => heading + (row + 0.5) * rowHeight;
  const reversed = (row: number) =>
    Number.parseInt([...row.toString(2).padStart(stages, '0')].reverse().join(''), 2);

  function draw(width: number): VNode {
    const crossing = Math.min(170, (width - fixedWidth) / stages);
    const margin = (width - fixedWidth - stages * crossing) / 2;
    const left = (stage: number) => margin + labelRoom + widthBefore(stage) + stage * crossing;
    const wires = ({ stage, top, bottom }: Butterfly, ends = [top, bottom]) =>
      [top, bottom]
        .flatMap((from) => ends.map((to) => `M${left(stage) - crossing} ${y(from)}L${left(stage)} ${y(to)}`))
        .join('');
    const picked = butterflies[current];
    return (
      <>
        {butterflies.map((butterfly, index) => (
          <path
            class={index < shown ? `line ${tone(butterfly.stage - 1)}` : 'outline'}
            style="stroke-width: 1.25"
            d={wires(butterfly)}
          />
        ))}
        {picked && <path class="ring" d={wires(picked, [side === 0 ? picked.top : picked.bottom])} />}
        {butterflies.map(({ stage, bottom, exponent }) => (
          <text class="halo muted start" x={left(stage) - crossing + 3} y={y(bottom) + 9}>
            w{superscript(exponent)}
          </text>
        ))}
        {columns.map((column, stage) => (
          <g class={tone(stage === 0 ? 5 : stage - 1)}>
            {stage > 0 && (
              <text class="muted" x={left(stage) - crossing / 2} y={heading / 2}>
                stage {stage}
              </text>
            )}
            {column.map(({ row, text, isKnown, isCurrent }) => (
              <>
                <rect
                  class={isCurrent ? 'ring' : isKnown ? 'shape' : 'outline'}
                  x={left(stage)}
                  y={y(row) - 11}
                  width={widths[stage]}
                  height={22}
                  rx={5}
                />
                <text x={left(stage) + (widths[stage] ?? 0) / 2} y={y(row)}>
                  {isKnown && text}
                </text>
              </>
            ))}
          </g>
        ))}
        {Array.from({ length: size }, (_, row) => (
          <>
            <text class="muted end" x={left(0) - 5} y={y(row)}>
              x{subscript(reversed(row))}
            </text>
            <text class="muted start" x={width - margin - labelRoom + 5} y={y(row)}>
              y{subscript(row)}
            </text>
          </>
        ))}
      </>
    );
  }

  return (
    <Drawing
      label={`The butterflies of a transform of ${size} values`}
      height={heading + size * rowHeight + 4}
      minWidth={fixedWidth + stages * narrowestCrossing}
    >
      {draw}
    </Drawing>
  );
}
