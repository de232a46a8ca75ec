import type { Picture } from '../kit/page';
import type { Step, Steps } from '../kit/steps';
import type { Value } from '../kit/values';
import { MatrixView, type RowMark } from './MatrixView';

interface Replay {
  rows: (readonly Value[])[];
  /** What was just done. */
  heading: string;
  marks: Map<number, RowMark>;
}

/** The matrix at one step of `explain.matrix`. Each row operation lists the new row, so nothing is computed. */
export function replayElimination({ tables }: Steps, step: Step): Replay {
  const indexOf = (title: string) => tables.findIndex((table) => table.title === title);
  const rowsOf = (index: number) => tables[index]?.rows.map((row) => row.slice(1)) ?? [];
  const [operations, last] = [indexOf('Row operations'), indexOf('Echelon form')];
  if (step.table >= last) {
    const [unknown] = step.table > last && !step.finished ? (tables[step.table]?.rows[step.row] ?? []) : [];
    const heading = unknown === undefined ? 'Echelon form' : `Back substitution for ${unknown}`;
    return { rows: rowsOf(last), heading, marks: new Map() };
  }
  const replay: Replay = { rows: rowsOf(indexOf('Start')), heading: 'At the start', marks: new Map() };
  const all = step.table === operations ? (tables[operations]?.rows ?? []) : [];
  const current = Number(all[step.row]?.[0]);
  // The two halves of a swap have one number, and are shown together.
  for (const [number, operation, row, using, ...entries] of all.filter(([at]) => Number(at) <= current)) {
    replay.rows[Number(row) - 1] = entries;
    if (number === current) {
      replay.heading = String(operation).replace(':=', '←').replaceAll('-', '−');
      replay.marks.set(Number(using) - 1, replay.marks.get(Number(using) - 1) ?? 'used');
      replay.marks.set(Number(row) - 1, 'changed');
    }
  }
  return replay;
}

/** The matrix as the row operations change it. With `unknowns`, its last column is the right side. */
export function eliminationPicture(steps: Steps, caption: string, unknowns?: string[]): Picture | undefined {
  if (!steps.tables.some(({ title, rows }) => title === 'Echelon form' && rows.length > 0)) {
    return undefined;
  }
  return {
    title: 'The matrix at this step',
    caption,
    draw: ({ step }) => {
      const { rows, heading, marks } = replayElimination(steps, step);
      return (
        <div>
          <p class="row-operation">{heading}</p>
          <MatrixView
            label="The rows of the matrix"
            rows={rows}
            columnLabels={unknowns && [...unknowns, 'b']}
            augmented={unknowns !== undefined}
            mark={(row) => marks.get(row)}
          />
        </div>
      );
    },
  };
}
