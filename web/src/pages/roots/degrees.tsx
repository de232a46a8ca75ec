import { brief, type Picture, type Steps, tableOf } from '../../kit';
import { characterWidth, Drawing, tone } from '../../pictures';

interface Piece {
  row: number;
  degree: number;
  text: string;
}

/** Consecutive rows of one stage and one modulus. */
interface Strip {
  title: string;
  kind: string | undefined;
  isModular: boolean;
  pieces: Piece[];
}

const stripHeight = 48;
const mostStrips = 9;

/** The highest power comes first in the text. */
function degreeOf(text: string): number {
  const leading = /x(?:\^(\d+))?/.exec(text);
  return leading ? Number(leading[1] ?? 1) : 0;
}

function stripsOf(steps: Steps): Strip[] {
  const { rows = [], index } = tableOf(steps, 'stages') ?? {};
  const kinds = new Map(
    steps.lines?.filter(({ table }) => table === index).map(({ row, kind }) => [row, kind]),
  );
  const strips: Strip[] = [];
  rows.forEach(([stage, modulus = '', text], row) => {
    const title = modulus === '' ? `${stage}` : `${stage}, modulo ${brief(modulus, 14)}`;
    const last = strips.at(-1);
    const piece = { row, degree: degreeOf(String(text)), text: String(text) };
    // Each random split has two sides, and a strip to itself.
    if (last?.title === title && !(kinds.get(row) === 'split' && last.pieces.length === 2)) {
      last.pieces.push(piece);
    } else {
      strips.push({ title, kind: kinds.get(row), isModular: modulus !== '', pieces: [piece] });
    }
  });
  // Trying a prime breaks nothing yet.
  return strips.filter(({ kind }) => kind !== 'image');
}

/** The stages of explain.poly.roots or explain.poly.factor as bars. */
export function degreesPicture(steps: Steps): Picture | undefined {
  const strips = stripsOf(steps);
  const total = ({ pieces }: Strip) => pieces.reduce((sum, { degree }) => sum + degree, 0);
  const widest = Math.max(1, ...strips.map(total));
  const visible = Math.min(mostStrips, strips.length);

  const drawStrip = (strip: Strip, top: number, unit: number, row: number, finished: boolean) => {
    let end = 1;
    return (
      <g class={tone(strip.isModular ? 1 : 0)}>
        <text class="start muted" x={1} y={top + 9}>
          {strip.title}
        </text>
        {strip.pieces.map((piece) => {
          const [left, width] = [end, piece.degree * unit];
          end += width;
          const label = [piece.text, `degree ${piece.degree}`, `${piece.degree}`].find(
            (text) => text.length * characterWidth < width - 4,
          );
          const box = {
            x: left,
            y: top + 19,
            width: Math.max(0.5, width - (width > 6 ? 2 : 0)),
            height: 24,
            rx: 3,
          };
          return (
            <>
              <rect class={piece.row > row ? 'outline' : 'shape'} {...box} />
              {piece.row === row && !finished && <rect class="ring" {...box} />}
              {piece.row <= row && label && (
                <text x={left + width / 2 - 1} y={top + 31}>
                  {label}
                </text>
              )}
            </>
          );
        })}
      </g>
    );
  };

  return strips.length === 0
    ? undefined
    : {
        title: 'How the polynomial comes apart',
        wide: true,
        caption: 'Each bar is as long as its degree.',
        draw: ({ step }) => {
          const row = step.rowsShown('stages') - 1;
          const reached = strips.filter(({ pieces }) => (pieces[0]?.row ?? 0) <= row).length;
          const first = Math.max(0, reached - visible);
          return (
            <Drawing label="The pieces of the polynomial at each stage" height={visible * stripHeight}>
              {(width) =>
                strips
                  .slice(first, first + visible)
                  .map((strip, index) =>
                    drawStrip(strip, index * stripHeight, (width - 2) / widest, row, step.finished),
                  )
              }
            </Drawing>
          );
        },
      };
}
