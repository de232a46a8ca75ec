import { brief, type Step, type Steps } from '../../kit';
import type { RowMark } from '../../pictures';

export type Basis = bigint[][];

/** The basis at one step of the player. */
export interface Replay {
  basis: Basis;
  /** What was just done. */
  heading: string;
  marks: Map<number, RowMark>;
  /** After a size reduction: the vector that it changed, and what that was. */
  moved?: { row: number; from: bigint[] };
}

/** The given basis, each step of `explain.matrix.lll` whose basis is listed, and the reduced basis. */
export function replayReduction(given: Basis, reduced: Basis, steps: Steps | null): Replay[] {
  const [operations, listed] = steps?.tables ?? [];
  const bases: Basis[] = [];
  for (const [number, , ...entries] of listed?.rows ?? []) {
    bases[Number(number)] ??= [];
    bases[Number(number)]?.push(entries as bigint[]);
  }
  // The limit on the size of steps may fall inside the last basis.
  const usable = Math.max(0, bases.length - (steps?.truncated ? 2 : 1));
  const replays: Replay[] = [{ basis: given, heading: 'The basis given', marks: new Map() }];
  for (const [number, kind, operation, rowCell, using] of operations?.rows.slice(0, usable) ?? []) {
    const [row, other] = [Number(rowCell) - 1, Number(using) - 1];
    const from = replays.at(-1)?.basis[row];
    const marks = new Map<number, RowMark>();
    if (kind !== 'drop') {
      marks.set(other, kind === 'swap' ? 'changed' : 'used').set(row, 'changed');
    }
    replays.push({
      basis: bases[Number(number)] ?? [],
      heading: String(operation).replace(':=', '←').replaceAll('-', '−'),
      marks,
      ...(kind === 'reduce' && from ? { moved: { row, from } } : {}),
    });
  }
  return [...replays, { basis: reduced, heading: 'The reduced basis', marks: new Map() }];
}

export function replayAt(replays: Replay[], step: Step): Replay {
  return (step.finished ? replays.at(-1) : replays[step.row]) as Replay;
}

/** One row of the player for each replay. */
export function playedSteps(replays: Replay[], steps: Steps): Steps {
  const rows = replays.map(({ heading, basis, moved }, index) => {
    const vector = moved && basis[moved.row];
    return [index, heading, vector ? brief(`(${vector.map((entry) => brief(entry)).join(', ')})`, 40) : ''];
  });
  return {
    ...steps,
    tables: [{ title: 'Size reductions and swaps', columns: ['step', 'move', 'new vector'], rows }],
  };
}
