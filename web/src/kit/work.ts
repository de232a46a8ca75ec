import type { CallOptions, Pool } from 'seminum/worker';

export interface Progress {
  label?: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
}

/** One cancellable piece of work on the pool. */
export interface Work {
  pool: Pool;
  /** Pass this last in every call of the pool, or spread it into the options: it is what cancels the call. */
  job: Required<CallOptions>;
  /** Says what is being done, beside the progress bar. */
  progress(label: string, fraction?: number): void;
}

let sharedPool: Promise<Pool> | undefined;

export function loadPool(): Promise<Pool> {
  sharedPool ??= import('seminum/worker/on-demand').then((library) => library.createPool());
  return sharedPool;
}

export async function startWork(
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Work> {
  const pool = await loadPool();
  if (signal.aborted) {
    throw signal.reason;
  }
  const report = (progress: Progress) => {
    if (!signal.aborted) {
      onProgress(progress);
    }
  };
  return {
    pool,
    job: { signal, onProgress: ({ stage, fraction }) => report({ label: stage, fraction }) },
    progress: (label, fraction) => report({ label, fraction }),
  };
}
