import type { VNode } from 'preact';
import { brief, log10 } from '../../kit';
import { Drawing, keptInside, tone } from '../../pictures';

export interface Convergent {
  numerator: bigint;
  denominator: bigint;
  /** The common logarithm of its distance from x. */
  distance: number;
}

/** Minus infinity for zero. */
export function logOf({ numerator, denominator }: { numerator: bigint; denominator: bigint }): number {
  return numerator === 0n ? Number.NEGATIVE_INFINITY : log10(numerator) - log10(denominator);
}

interface BracketsProps {
  convergents: readonly Convergent[];
  shown: number;
  isMarked: boolean;
}

const mostLines = 5;
const lineHeight = 66;
const margin = 14;

const nameOf = ({ numerator, denominator }: Convergent) =>
  denominator === 1n ? brief(numerator, 9) : `${brief(numerator, 9)}/${brief(denominator, 9)}`;

/** One number line for each two neighbouring convergents, each a magnified part of the one above. */
export function Brackets({ convergents, shown, isMarked }: BracketsProps): VNode {
  const count = Math.min(mostLines, convergents.length - 1);
  const first = isMarked ? Math.max(0, shown - 1 - mostLines) : 0;

  function drawLine(index: number, width: number): VNode | undefined {
    const [older, newer, next] = convergents.slice(index, index + 3);
    const y = 26 + (index - first) * lineHeight;
    const right = width - margin;
    if (!older || !newer || index + 1 >= shown) {
      return <path class="gridline" d={`M${margin} ${y}H${right}`} />;
    }
    // Those at even places lie below x, and the others above.
    const [from, to] = index % 2 === 0 ? [margin, right] : [right, margin];
    const relative = ({ distance }: Convergent) => 10 ** (distance - older.distance);
    const placeAt = (offset: number) => from + ((to - from) * (1 - offset)) / (1 + relative(newer));
    const end = (at: number, convergent: Convergent, place: number) => (
      <g class={tone(place % 2)}>
        <circle class="dot" cx={at} cy={y} r={4} />
        <text class="halo" x={keptInside(at, nameOf(convergent), width)} y={y - 15}>
          {nameOf(convergent)}
        </text>
      </g>
    );
    return (
      <>
        {next && index + 2 < shown && index - first + 1 < count && (
          <g class={tone(2)} opacity={0.4}>
            <path class="shape" d={`M${placeAt(relative(next))} ${y}H${to}v${lineHeight}H${from}z`} />
          </g>
        )}
        <path class="axis" d={`M${margin} ${y}H${right}`} />
        {end(from, older, index)}
        {end(to, newer, index + 1)}
        <path class="axis" d={`M${placeAt(0)} ${y - 6}v12`} />
        <text class="strong halo" x={placeAt(0)} y={y + 15}>
          x
        </text>
        {isMarked && index + 2 === shown && <circle class="ring" cx={to} cy={y} r={8} />}
      </>
    );
  }

  return (
    <Drawing
      label="Neighbouring convergents on either side of x, ever closer"
      height={count * lineHeight - 12}
    >
      {(width) => Array.from({ length: count }, (_, line) => drawLine(first + line, width))}
    </Drawing>
  );
}
