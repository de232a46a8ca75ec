import type { Picture } from '../kit/page';
import { type Step, type Steps, tableOf } from '../kit/steps';
import type { Value } from '../kit/values';
import { MatrixView, type RowMark } from './MatrixView';

type Row = readonly Value[];

interface Replay {
  rows: Row[];
  /** What was just done. */
  heading: string;
  marks: Map<number, RowMark>;
  /** Whether the current line is about this entry. */
  isRinged(row: number, column: number): boolean;
}

const leadingColumn = (row: Row | undefined) => row?.findIndex((entry) => entry !== 0n) ?? -1;

/** The echelon form, with what the current line reads from it. */
function readEchelon(steps: Steps, rows: Row[], { line }: Step): Replay {
  const replay: Replay = { rows, heading: 'Echelon form', marks: new Map(), isRinged: () => false };
  const at = line?.row ?? 0;
  const substitutions = tableOf(steps, 'back-substitution');
  if (line?.kind === 'substitute') {
    const current = (substitutions?.rows.length ?? 0) - 1 - at;
    replay.heading = `Back substitution in row ${current + 1}`;
    replay.marks.set(current, 'solved');
    replay.isRinged = (row, column) => row === current && column === leadingColumn(rows[row]);
  } else if (line?.kind === 'contradiction' || line?.kind === 'redundant') {
    replay.marks.set(at, line.kind === 'redundant' ? 'vanished' : 'impossible');
  } else if (line && !substitutions) {
    replay.isRinged = (row, column) => column === leadingColumn(rows[row]);
  }
  return replay;
}

/** The matrix at one step of `explain.matrix`. Each row operation lists the new row, so nothing is computed. */
export function replayElimination(steps: Steps, step: Step): Replay {
  const rowsOf = (id: string) => tableOf(steps, id)?.rows.map((row) => row.slice(1)) ?? [];
  const operations = tableOf(steps, 'operations');
  const isStart = !step.finished && (!step.line || ['clear', 'bound', 'prime'].includes(step.line.kind));
  if (!isStart && (step.finished || step.line?.table !== operations?.index)) {
    return readEchelon(steps, rowsOf('echelon'), step);
  }
  const replay: Replay = {
    rows: rowsOf('start'),
    heading: 'At the start',
    marks: new Map(),
    isRinged: () => false,
  };
  const all = isStart ? [] : (operations?.rows ?? []);
  const current = Number(all[step.row]?.[0]);
  // The two halves of a swap have one number, and are shown together.
  for (const [number, operation, rowCell, using, ...entries] of all.filter(([at]) => Number(at) <= current)) {
    const [changed, used] = [Number(rowCell) - 1, Number(using) - 1];
    replay.rows[changed] = entries;
    if (number === current) {
      replay.heading = String(operation).replace(':=', '←').replaceAll('-', '−');
      replay.marks.set(used, replay.marks.get(used) ?? 'used').set(changed, 'changed');
      const pivot = step.line?.kind === 'swap' ? -1 : leadingColumn(replay.rows[used]);
      replay.isRinged = (row, column) => row === used && column === pivot;
    }
  }
  return replay;
}

interface EliminationOptions {
  /** With these, the last column is the right side. */
  unknowns?: string[];
  /** The columns before a dividing rule. */
  divideAt?: number;
}

/** The matrix as the row operations change it. */
export function eliminationPicture(
  steps: Steps,
  caption: string,
  { unknowns, divideAt = unknowns?.length }: EliminationOptions = {},
): Picture | undefined {
  if (!tableOf(steps, 'echelon')?.rows.length) {
    return undefined;
  }
  return {
    title: 'The matrix at this step',
    caption,
    draw: ({ step }) => {
      const { rows, heading, marks, isRinged } = replayElimination(steps, step);
      return (
        <div>
          <p class="row-operation">{heading}</p>
          <MatrixView
            label="The rows of the matrix"
            rows={rows}
            columnLabels={unknowns && [...unknowns, 'b']}
            divideAt={divideAt}
            mark={(row) => marks.get(row)}
            isRinged={isRinged}
          />
        </div>
      );
    },
  };
}
