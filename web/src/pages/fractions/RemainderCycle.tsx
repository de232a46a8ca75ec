import type { VNode } from 'preact';
import { brief } from '../../kit';
import { Drawing, tone } from '../../pictures';

interface RemainderCycleProps {
  /** Each remainder once, in order. The last of a decimal that ends is 0. */
  remainders: readonly bigint[];
  /** The digit that each remainder gives. */
  digits: readonly bigint[];
  /** How many of the remainders, at the end, form the cycle. */
  period: number;
  /** How many digits have been found. */
  found: number;
  isMarked: boolean;
}

type Place = readonly [x: number, y: number];

const radius = 16;
const spacing = 62;

function Arrow({ from, to, digit, bend }: { from: Place; to: Place; digit: bigint; bend: number }): VNode {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [start, end] = [radius, length - radius - 1];
  const away = bend + 11;
  const [x, y] = [
    (from[0] + to[0]) / 2 + away * Math.sin(angle),
    (from[1] + to[1]) / 2 - away * Math.cos(angle),
  ];
  return (
    <>
      <g transform={`translate(${from}) rotate(${(angle * 180) / Math.PI}) translate(0 ${-bend})`}>
        <path class="line" d={`M${start} 0H${end - 5}`} />
        <path class="dot" d={`M${end} 0l-8 -4v8z`} />
      </g>
      <text class="strong" x={x} y={y}>{`${digit}`}</text>
    </>
  );
}

function Loop({ at, digit }: { at: Place; digit: bigint }): VNode {
  return (
    <g transform={`translate(${at})`}>
      <path class="line" d="M11 11C34 52 -34 52 -14 17" />
      <path class="dot" d="M-11 11l-8 5l7 4z" />
      <text class="strong" y={54}>{`${digit}`}</text>
    </g>
  );
}

/** The remainders of a long division: a tail that runs down into a ring, with each digit on its arrow. */
export function RemainderCycle({ remainders, digits, period, found, isMarked }: RemainderCycleProps): VNode {
  const tail = remainders.length - period;
  const ring = period < 2 ? 0 : Math.max(40, spacing / 2 / Math.sin(Math.PI / period));
  const ringTop = radius + 14 + (period === 0 ? 0 : tail * spacing);
  const perRow = (width: number) => Math.max(2, Math.floor(width / (spacing + 8)));
  const height = (width: number) =>
    period === 0
      ? Math.ceil(tail / perRow(width)) * spacing + 4
      : ringTop + 2 * ring + (period === 1 ? 66 : 30);

  function placeOf(index: number, width: number): Place {
    if (period === 0) {
      // With no ring, the tail winds to and fro.
      const columns = Math.min(tail, perRow(width));
      const row = Math.floor(index / columns);
      const column = row % 2 === 0 ? index % columns : columns - 1 - (index % columns);
      return [width / 2 + (column - (columns - 1) / 2) * (spacing + 8), ringTop + row * spacing];
    }
    if (index < tail) {
      return [width / 2, ringTop - (tail - index) * spacing];
    }
    const angle = (2 * Math.PI * (index - tail)) / period;
    return [width / 2 + ring * Math.sin(angle), ringTop + ring * (1 - Math.cos(angle))];
  }

  const current = found < remainders.length ? found : tail;
  return (
    <Drawing
      label="The remainders, joined by arrows that carry the digits"
      height={height}
      minWidth={2 * ring + 50}
      centred
    >
      {(width) =>
        remainders.map((remainder, index) => {
          const at = placeOf(index, width);
          const next = index + 1 < remainders.length ? index + 1 : tail;
          const digit = index < found ? digits[index] : undefined;
          const bend = period === 2 && index >= tail ? 6 : 0;
          return (
            <g class={tone(index < tail ? 0 : 1)}>
              <circle class={index <= found ? 'shape' : 'outline'} cx={at[0]} cy={at[1]} r={radius} />
              {index <= found && (
                <text x={at[0]} y={at[1]}>
                  {brief(remainder, 4)}
                </text>
              )}
              {isMarked && index === current && <circle class="ring" cx={at[0]} cy={at[1]} r={radius + 2} />}
              {digit !== undefined &&
                (next === index ? (
                  <Loop at={at} digit={digit} />
                ) : (
                  <Arrow from={at} to={placeOf(next, width)} digit={digit} bend={bend} />
                ))}
            </g>
          );
        })
      }
    </Drawing>
  );
}
