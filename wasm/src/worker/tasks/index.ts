import type { TaskContext } from './context.js';
import { determinantTasks } from './determinant.js';
import { factorTasks } from './factor.js';

/**
 * Pieces of work that split strategies (splits/) hand to workers. They are not public. Arguments and
 * results may hold bigints, Rationals, arrays, typed arrays and plain objects; a SeminumError comes back whole.
 */
export const tasks = { ...factorTasks, ...determinantTasks } satisfies Record<
  string,
  (context: TaskContext, ...args: never[]) => unknown
>;
