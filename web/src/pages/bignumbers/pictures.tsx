import type { VNode } from 'preact';
import { grouped, type Picture } from '../../kit';
import { Drawing, Plot, tone } from '../../pictures';

const mostTiles = 2000;
const mostCounted = 5_000_000;

interface MosaicProps {
  digits: string;
  radix: number;
  columns: number;
  /** Division finds the digits from the last, so the first are still to come. */
  ahead: number;
  /** Whether the first digit that is drawn has just been found. */
  marksLatest: boolean;
}

/** One path for each digit, since thousands of elements would slow the page. */
function Mosaic({ digits, radix, columns, ahead, marksLatest }: MosaicProps): VNode {
  const side = (width: number) => Math.min(32, Math.floor(width / columns));
  function draw(width: number): VNode {
    const tile = side(width);
    const x = (index: number) => Math.floor((width - columns * tile) / 2) + (index % columns) * tile;
    const y = (index: number) => Math.floor(index / columns) * tile;
    const hasText = tile >= 16;
    const paths = Array.from({ length: radix }, () => '');
    const found = [...[...digits].entries()].slice(ahead);
    for (const [index, digit] of found) {
      paths[Number.parseInt(digit, radix)] += `M${x(index)} ${y(index)}h${tile}v${tile}h${-tile}z`;
    }
    return (
      <g class={tone(0)}>
        {paths.map((path, digit) => (
          <path class="dot" d={path} fill-opacity={0.05 + ((hasText ? 0.45 : 0.95) * digit) / (radix - 1)} />
        ))}
        {marksLatest && <rect class="ring" x={x(ahead)} y={y(ahead)} width={tile} height={tile} />}
        {hasText &&
          found.map(([index, digit]) => (
            <text x={x(index) + tile / 2} y={y(index) + tile / 2}>
              {digit}
            </text>
          ))}
      </g>
    );
  }
  return (
    <Drawing
      label="The digits as coloured tiles"
      height={(width) => Math.ceil(digits.length / columns) * side(width)}
    >
      {draw}
    </Drawing>
  );
}

export function mosaicPicture(digits: string, radix: number): Picture {
  const shown = digits.slice(0, mostTiles);
  const columns = shown.length > 120 ? 50 : Math.min(10, shown.length);
  return {
    title: shown.length < digits.length ? `The first ${grouped(mostTiles)} digits` : 'Every digit',
    caption: `In reading order, ${columns} to a line. A stronger colour is a larger digit.`,
    draw: ({ step }) => (
      <Mosaic
        digits={shown}
        radix={radix}
        columns={columns}
        ahead={step.finished ? 0 : Math.max(0, Math.min(shown.length, digits.length - step.rowsShown()))}
        marksLatest={step.line?.kind === 'divide' && shown.length === digits.length}
      />
    ),
  };
}

export function frequencyPicture(digits: string, radix: number): Picture {
  const counted = Math.min(digits.length, mostCounted);
  const byCode = new Uint32Array(128);
  for (let index = 0; index < counted; index += 1) {
    const code = digits.charCodeAt(index);
    byCode[code] = (byCode[code] ?? 0) + 1;
  }
  const values = Array.from({ length: radix }, (_, digit) => digit);
  const points = values.map((digit) => [digit, byCode[digit.toString(radix).charCodeAt(0)] ?? 0] as const);
  const ticks = values.filter((digit) => radix <= 16 || digit % 3 === 0);
  return {
    title: 'How often each digit occurs',
    caption: counted < digits.length ? `Among the first ${grouped(counted)} digits.` : undefined,
    draw: () => (
      <Plot
        label="The count of each digit"
        x={{ label: 'Digit', min: -0.6, max: radix - 0.4, ticks, format: (digit) => digit.toString(radix) }}
        y={{ label: 'Count', integer: true }}
        series={[{ points, style: 'bars' }]}
      />
    ),
  };
}
