import { reasonOf, separateOptions, untilAborted } from './call-options.js';
import { CancelScope } from './cancel-scope.js';
import { snapshot } from './packing.js';
import { type PathStep, pathName, type Request } from './protocol.js';
import type { Scheduler } from './scheduler.js';
import type { SplitContext } from './splits/context.js';
import { splits } from './splits/index.js';
import type { CallOptions } from './types.js';

/** Runs the function at `path`, whole or by its split strategy. */
export async function runCall(
  scheduler: Scheduler,
  path: readonly PathStep[],
  given: unknown[],
): Promise<unknown> {
  const name = pathName(path);
  const [args, options] = separateOptions(name, given);
  const requestWith = (values: readonly unknown[]): Request => ({
    kind: 'call',
    path: [...path.slice(0, -1), { name: path[path.length - 1].name, args: values }],
  });
  if (!Object.hasOwn(splits, name)) return scheduler.submit(name, requestWith(args), options);

  if (options.signal?.aborted) throw reasonOf(options.signal);
  const ownArgs = snapshot(args);
  const scope = new CancelScope(options.signal);
  const onProgress = options.onProgress && scope.guard(options.onProgress);
  const submit = (request: Request, own: CallOptions) => {
    const piece = new CancelScope(own.signal);
    scope.adopt(piece);
    const outcome = scheduler.submit(name, request, { ...own, signal: piece.signal });
    // This also marks the rejection of a piece that the strategy abandons as handled.
    const release = () => piece.end();
    outcome.then(release, release);
    return outcome;
  };
  const context: SplitContext = {
    size: scheduler.size,
    signal: scope.signal,
    onProgress,
    run: (task, values, own = {}) =>
      submit({ kind: 'task', name: task, args: values }, own) as Promise<never>,
    runWhole: () => submit(requestWith(ownArgs), { onProgress }),
  };
  try {
    return await untilAborted(splits[name](ownArgs, context), scope.signal);
  } finally {
    scope.end();
  }
}
