import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Drawing, startDrag, tone } from '../../pictures';
import './rule.css';

/** The two factors with their powers of ten set aside, so each is from 1 to 10. */
export interface Setting {
  a: number;
  b: number;
}

interface RuleProps {
  setting: Setting;
  /** How many of the lengths log a, log b and their sum, and then the reading, are drawn. */
  stage: number;
  onMove(factor: keyof Setting, mantissa: string): void;
}

const padding = 14;
const band = 48;
/** Where the two scales touch. */
const seam = 88;

/** Ticks of one decade, as finely as its length in pixels allows. */
function decadeTicks(length: number): { value: number; height: number }[] {
  return Array.from({ length: 9 }, (_, index) => index + 1).flatMap((whole) => {
    const room = length * Math.log10(1 + 1 / whole);
    const parts = [20, 10, 5, 2].find((count) => room / count >= 4.5) ?? 1;
    return Array.from({ length: parts }, (_, part) => ({
      value: whole + part / parts,
      height: part === 0 ? 17 : 7 + 5 * Number(2 * part === parts),
    }));
  });
}

function LogScale({
  decades,
  length,
  direction,
}: {
  decades: number;
  length: number;
  direction: 1 | -1;
}): VNode {
  const powers = Array.from({ length: decades }, (_, decade) => 10 ** decade);
  const ticks = powers.flatMap((power) =>
    decadeTicks(length).map((tick) => ({ ...tick, value: tick.value * power })),
  );
  ticks.push({ value: 10 ** decades, height: 17 });
  const labelled = length > 330 ? /^([1-9]|[1-68]0|100)$/ : /^([1235]0*|7)$/;
  const x = (value: number) => length * Math.log10(value);
  return (
    <>
      <rect
        class="shape"
        x={-padding + 1}
        y={Math.min(0, direction * band)}
        width={decades * length + 2 * padding - 2}
        height={band}
        rx={4}
      />
      <path
        class="graduation"
        d={ticks.map(({ value, height }) => `M${x(value)} 0v${direction * height}`).join('')}
      />
      {ticks.map(
        ({ value }) =>
          labelled.test(String(value)) && (
            <text x={x(value)} y={direction * 29}>
              {value}
            </text>
          ),
      )}
    </>
  );
}

function Span({ from, to, y, text }: { from: number; to: number; y: number; text: string }): VNode {
  return (
    <>
      <path class="line" d={`M${from} ${y - 5}v10m0 -5H${to}m0 -5v10`} />
      <text class="halo" x={Math.max((from + to) / 2, text.length * 3)} y={y + (y < seam ? -14 : 15)}>
        {text}
      </text>
    </>
  );
}

const keySteps: Record<string, number> = {
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  PageUp: 0.5,
  PageDown: -0.5,
  Home: -10,
  End: 10,
};

/** A sliding scale of one decade over a fixed scale of two, with a cursor. */
export function Rule({ setting, stage, onMove }: RuleProps): VNode {
  // The rule follows the hand at once, and the exact product a moment later.
  const [draft, setDraft] = useState<Partial<Setting>>({});
  useLayoutEffect(() => setDraft({}), [setting]);
  const { a, b } = { ...setting, ...draft };

  function move(factor: keyof Setting, wanted: number): void {
    const mantissa = Math.max(1, Math.min(9.99, wanted)).toFixed(2);
    setDraft((old) => ({ ...old, [factor]: Number(mantissa) }));
    onMove(factor, mantissa);
  }

  function draw(width: number): VNode {
    const length = (width - 2 * padding) / 2;
    const slide = padding + length * Math.log10(a);
    const cursor = slide + length * Math.log10(b);
    const handle = (factor: keyof Setting, label: string, value: number) => ({
      role: 'slider' as const,
      tabindex: 0,
      'aria-label': label,
      'aria-valuemin': 1,
      'aria-valuemax': 10,
      'aria-valuenow': Number(value.toFixed(2)),
      onPointerDown: (event: Parameters<typeof startDrag>[0]) =>
        startDrag(event, (dx) => move(factor, value * 10 ** (dx / length))),
      onKeyDown(event: TargetedKeyboardEvent<Element>) {
        const change = keySteps[event.key];
        if (change !== undefined) {
          event.preventDefault();
          move(factor, value + change * (event.shiftKey ? 10 : 1));
        }
      },
    });
    return (
      <>
        <g class={tone(0)} transform={`translate(${padding} ${seam})`}>
          <LogScale decades={2} length={length} direction={1} />
        </g>
        <g
          class={`draggable ${tone(1)}`}
          transform={`translate(${slide} ${seam})`}
          {...handle('a', 'Slide, which sets a', a)}
        >
          <LogScale decades={1} length={length} direction={-1} />
        </g>
        <g class={tone(0)}>
          {stage >= 1 && <Span from={padding} to={slide} y={seam + band + 14} text="log a" />}
        </g>
        <g class={tone(1)}>
          {stage >= 2 && <Span from={slide} to={cursor} y={seam - band - 14} text="log b" />}
        </g>
        <g class={tone(2)}>
          {stage >= 3 && <Span from={padding} to={cursor} y={seam + band + 48} text="log a + log b" />}
        </g>
        <g
          class={`draggable ${tone(4)}`}
          transform={`translate(${cursor} ${seam})`}
          {...handle('b', 'Cursor, which sets b', b)}
        >
          <rect class="cursor-glass" x={-13} y={-band - 6} width={26} height={2 * band + 12} rx={5} />
          <path class="hairline" d={`M0 ${-band - 6}v${2 * band + 12}`} />
        </g>
        {stage >= 4 && (
          <text class="strong halo" x={Math.min(width - 40, Math.max(cursor + 40, 110))} y={seam + band + 24}>
            reads {(a * b).toPrecision(3)}
          </text>
        )}
      </>
    );
  }

  return (
    <Drawing label="A slide rule" height={seam + band + 74} interactive>
      {draw}
    </Drawing>
  );
}
