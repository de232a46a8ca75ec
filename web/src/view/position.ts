// Turns a link's `line` or `step` into the place where the player stands.
import type { LinkParameters } from '../kit/link';
import type { Result } from '../kit/page';
import type { Step, Steps, StepTable } from '../kit/steps';

type Stepped = Pick<Result, 'steps' | 'stepBy'>;

function byIndexOrId(tables: readonly StepTable[], shown: (table: number) => number): Step['rowsShown'] {
  return (which = 0) => {
    const index = typeof which === 'number' ? which : tables.findIndex(({ id }) => id === which);
    return Math.min(shown(index), tables[index]?.rows.length ?? 0);
  };
}

/** The row at `wanted`, counted across all tables and clamped to those that exist. */
function atRow(tables: readonly StepTable[], stepBy: Result['stepBy'], wanted: number): Step {
  const lengths = tables.map(({ rows }) => (stepBy === 'table' ? 1 : rows.length));
  const count = lengths.reduce((sum, length) => sum + length, 0);
  const index = Math.max(0, Math.min(count - 1, wanted));
  let table = 0;
  let offset = index;
  while (table < tables.length - 1 && offset >= (lengths[table] ?? 0)) {
    offset -= lengths[table] ?? 0;
    table += 1;
  }
  const row = stepBy === 'table' ? (tables[table]?.rows.length ?? 0) - 1 : offset;
  const rowsShown = byIndexOrId(tables, (which) => {
    if (which === table) {
      return row + 1;
    }
    return which < table ? Infinity : 0;
  });
  return { index, count, line: undefined, table, row, finished: index >= count - 1, rowsShown };
}

/** The line at `index`. One past the last is the finished state, so that the last line too can be marked. */
function atLine({ tables, lines = [] }: Steps, index: number): Step {
  const count = lines.length;
  if (index >= count) {
    return { ...atRow(tables, 'row', Infinity), index: count - 1, count };
  }
  const place = { table: 0, row: -1 };
  // Lines may go back to an earlier row, or to and fro between tables.
  const reached: number[] = [];
  const unfinished = new Set<number>();
  lines.forEach(({ table, row }, at) => {
    if (table === null || row === null) {
      return;
    }
    if (at <= index) {
      Object.assign(place, { table, row });
      reached[table] = Math.max(reached[table] ?? 0, row + 1);
    }
    if (at >= index) {
      unfinished.add(table);
    }
  });
  const rowsShown = byIndexOrId(tables, (which) =>
    which < reached.length && !unfinished.has(which) ? Infinity : (reached[which] ?? 0),
  );
  return { index, count, line: lines[index], ...place, finished: false, rowsShown };
}

export const hasLines = (steps: Result['steps']): boolean => Boolean(steps?.lines?.length);

/** The player's step at `index`. Infinity is the finished state. */
export function stepAt({ steps, stepBy }: Stepped, index: number): Step {
  return steps && hasLines(steps) ? atLine(steps, index) : atRow(steps?.tables ?? [], stepBy, index);
}

/** The index that `stepAt` takes to give this step. */
export function playerPlace({ steps }: Stepped, { index, finished }: Step): number {
  return finished && hasLines(steps) ? index + 1 : index;
}

const indexIn = (text = '') => (/^\d+$/.test(text) ? Math.max(0, Number(text) - 1) : undefined);

/** `step` names a row, also where the player moves by lines: it then stands on the last line up to that row. */
export function linkedStep(result: Stepped, parameters: LinkParameters): Step {
  const { tables = [], lines = [] } = result.steps ?? {};
  const lineIndex = indexIn(parameters.line);
  if (lines.length > 0 && lineIndex !== undefined) {
    return stepAt(result, lineIndex);
  }
  const step = atRow(tables, result.stepBy, indexIn(parameters.step) ?? Infinity);
  if (lines.length === 0) {
    return step;
  }
  if (step.finished) {
    return stepAt(result, Infinity);
  }
  const order = lines.map(({ table, row }) =>
    table === null || row === null ? Number.NaN : Math.sign(table - step.table || row - step.row),
  );
  const own = order.indexOf(0);
  const beyond = order.indexOf(1, Math.max(0, own));
  const before = beyond < 0 ? order : order.slice(0, beyond);
  const index = before.lastIndexOf(own < 0 ? -1 : 0);
  return { ...step, index, count: lines.length, line: lines[index] };
}

/** The parameters that put the player at `index`. */
export function stepParameters(result: Stepped, index: number): Partial<LinkParameters> {
  const place = stepAt(result, index).finished ? undefined : String(Math.max(0, index) + 1);
  return hasLines(result.steps) ? { line: place, step: undefined } : { line: undefined, step: place };
}
