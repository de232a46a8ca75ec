import { determinantTasks } from './determinant-tasks.js';
import { factorTasks } from './factor-tasks.js';
import type { Progress } from './types.js';

/** The first argument of every task. */
export interface TaskContext {
  /** Sends a report to the `onProgress` given to `run`. Absent when nobody listens. */
  readonly report?: (progress: Progress) => void;
}

/**
 * Pieces of work that split strategies (splits.ts) hand to workers. They are not public. Arguments and
 * results may hold bigints, Rationals, arrays, typed arrays and plain objects; a SeminumError comes back whole.
 */
export const tasks = { ...factorTasks, ...determinantTasks } satisfies Record<
  string,
  (context: TaskContext, ...args: never[]) => unknown
>;
