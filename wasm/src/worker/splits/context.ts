import type { TaskContext } from '../tasks/context.js';
import type { tasks } from '../tasks/index.js';
import type { CallOptions, Progress } from '../types.js';

type Tasks = typeof tasks;

type TaskArguments<Task> = Task extends (context: TaskContext, ...args: infer Args) => unknown ? Args : never;

/** What a strategy works with. Whatever it still has running is stopped when its promise settles. */
export interface SplitContext {
  /** How many workers can run at once; may be 1. */
  readonly size: number;
  /** Aborts when the call is cancelled or has settled. Every `run` already obeys it. */
  readonly signal: AbortSignal;
  /** The caller's listener, if any. If it throws, the call fails with that error and `signal` aborts. */
  readonly onProgress?: (progress: Progress) => void;
  /** Queues an entry of tasks/index.ts. Aborting it by its own `signal` costs a restart if it is running. */
  run<Name extends keyof Tasks>(
    name: Name,
    args: TaskArguments<Tasks[Name]>,
    options?: CallOptions,
  ): Promise<ReturnType<Tasks[Name]>>;
  /** Runs the public function as it was called, on one worker. */
  runWhole(): Promise<unknown>;
}

/**
 * Spreads one call over several workers. It runs on the caller's thread, so it leaves the arithmetic, and
 * the checking of `args`, to tasks. `args` is a private copy, without `signal` and `onProgress`.
 */
export type Split = (args: readonly unknown[], context: SplitContext) => Promise<unknown>;
