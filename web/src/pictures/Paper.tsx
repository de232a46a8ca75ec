import type { VNode } from 'preact';
import type { Step } from '../kit/steps';
import { brief, type Value } from '../kit/values';
import { characterWidth, Drawing, tone } from './Drawing';

/** A digit on the paper. Lines count from the top, and places from the right. */
export interface Mark {
  line: number;
  place: number;
  digit: string;
  /** What came into this place from the one before. */
  carry?: Value;
}

/** What one row of the steps does on the paper. */
export interface Move {
  table: number;
  row: number;
  written: Mark;
  read: Mark[];
}

export interface Sheet {
  label: string;
  /** Stands to the left of line 1. */
  sign: string;
  /** On the paper from the start. */
  given: Mark[];
  moves: Move[];
  /** The lines that have a rule above them. The last holds the result. */
  rules: number[];
}

export const mark = (line: number, place?: Value, digit: Value = '', carry?: Value): Mark => ({
  line,
  place: Number(place),
  digit: brief(digit, 9),
  carry,
});

/** Arithmetic in columns. The current line shades what it reads and outlines what it writes. */
export function Paper({ label, sign, given, moves, rules, step }: Sheet & { step: Step }): VNode {
  const marks = [...given, ...moves.map(({ written }) => written)];
  const places = Math.max(...marks.map(({ place }) => place)) + 2;
  const longest = Math.max(...marks.map(({ digit }) => digit.length));
  const carries = marks.map(({ carry }) => (carry ? brief(carry, 9).length : 0));
  const tightest = (longest + Math.max(longest - 1, ...carries)) * characterWidth + 4;
  const lastLine = rules.at(-1) ?? 0;
  const lineHeight = lastLine > 5 ? 34 : 42;
  const current = moves.find(({ table, row }) => table === step.line?.table && row === step.line.row);
  const isWholeRow = step.line?.kind === 'row';
  const made = moves.filter(({ table, row }) => row < step.rowsShown(table));

  function draw(width: number): VNode {
    const across = Math.min(tightest + 24, width / places);
    const x = (place: number) => width / 2 + ((places - 1) / 2 - place) * across;
    const y = (line: number) => (line + 0.5) * lineHeight + 2;
    const box = ({ line, place }: Mark, kind: string) => (
      <rect
        class={kind}
        x={x(place) - across / 2 + 1}
        y={y(line) - lineHeight / 2 + 2}
        width={across - 2}
        height={lineHeight - 4}
        rx={5}
      />
    );
    const rule = (line: number) => `M${x(places - 0.5)} ${y(line - 0.5)}H${x(-0.5)}`;
    const write = ({ line, place, digit, carry }: Mark) => (
      <>
        <text
          class={line === lastLine ? 'strong' : undefined}
          x={x(place)}
          y={y(line) + 4}
          style="font-size: 1.05rem"
        >
          {digit}
        </text>
        {Boolean(carry) && (
          <text class="muted end" x={x(place) + across / 2 - 3} y={y(line) - 8} style="font-size: 0.65rem">
            {brief(carry ?? '', 9)}
          </text>
        )}
      </>
    );
    const outlined = isWholeRow
      ? made.filter(({ written }) => written.line === current?.written.line)
      : current
        ? [current]
        : [];
    return (
      <g class={tone(0)}>
        {outlined.flatMap(({ read }) => read).map((one) => box(one, 'shape'))}
        {outlined.map(({ written }) => box(written, 'ring'))}
        <path class="axis" d={rules.map(rule).join('')} />
        {write(mark(1, places - 1, sign))}
        {given.map(write)}
        {made.map(({ written }) => write(written))}
      </g>
    );
  }

  return (
    <Drawing label={label} height={(lastLine + 1) * lineHeight + 4} minWidth={places * tightest}>
      {draw}
    </Drawing>
  );
}
