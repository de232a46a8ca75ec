import type { Progress } from '../types.js';

/** The first argument of every task. */
export interface TaskContext {
  /** Sends a report to the `onProgress` given to `run`. Absent when nobody listens. */
  readonly report?: (progress: Progress) => void;
}
