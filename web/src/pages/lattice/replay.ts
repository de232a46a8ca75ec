import { brief, type Step, type Steps, tableOf } from '../../kit';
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
  const [operations, listed] = [tableOf(steps, 'operations'), tableOf(steps, 'bases')];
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
  const replay = (step.finished ? replays.at(-1) : replays[step.line?.row ?? 0]) as Replay;
  if (step.line?.kind !== 'round') {
    return replay;
  }
  // The multiple is being found, and nothing has moved yet.
  const marks = new Map([...replay.marks.keys()].map((row) => [row, 'used' as const]));
  return { basis: replays[step.row - 1]?.basis ?? [], heading: 'Which multiple?', marks };
}

/** One row for each replay, and the lines of the steps that have one. */
export function playedSteps(replays: Replay[], steps: Steps): Steps {
  const rows = replays.map(({ heading, basis, moved }, index) => {
    const vector = moved && basis[moved.row];
    return [index, heading, vector ? brief(`(${vector.map((entry) => brief(entry)).join(', ')})`, 40) : ''];
  });
  const last = rows.length - 1;
  const all = steps.lines ?? [];
  const lines = all
    .filter(({ row }) => row === null || row + 1 < last)
    .map((line) => ({ ...line, table: 0, row: line.row === null ? last : line.row + 1 }));
  return {
    ...steps,
    lines,
    linesTruncated: steps.linesTruncated === true || lines.length < all.length,
    tables: [
      { id: 'moves', title: 'Size reductions and swaps', columns: ['step', 'move', 'new vector'], rows },
    ],
  };
}
