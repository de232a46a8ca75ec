import type { ExactRing } from './determinant-tasks.js';
import type { Split, SplitContext } from './splits.js';
import type { CallOptions } from './types.js';

/** Runs `count` shares of one stage at once, and reports their progress together. */
function runShares<Result>(
  { onProgress }: SplitContext,
  stage: string,
  count: number,
  start: (index: number, options: CallOptions) => Promise<Result>,
): Promise<Result[]> {
  const shares = new Array<number>(count).fill(0);
  const advance = (index: number, done: number): void => {
    shares[index] = done;
    onProgress?.({
      stage,
      fraction: shares.reduce((sum, share) => sum + share) / count,
      shares: [...shares],
    });
  };
  advance(0, 0);
  return Promise.all(
    shares.map(async (_, index) => {
      const result = await start(index, {
        onProgress: onProgress && (({ fraction }) => advance(index, fraction)),
      });
      advance(index, 1);
      return result;
    }),
  );
}

async function determinantInShares(
  ring: ExactRing,
  args: readonly unknown[],
  context: SplitContext,
): Promise<unknown> {
  const { run, size } = context;
  const plan = await run('planDeterminant', [ring, args[0], args[1], size]);
  if (!Array.isArray(plan)) return plan;
  const [packed, denominator, boundBits, sampleBits] = plan;

  const values: bigint[] = [];
  const moduli: bigint[] = [];
  if (sampleBits > 0) {
    const samples = await runShares(context, 'lifting', size, (index, options) =>
      run('liftSample', [packed, index, sampleBits / size], options),
    );
    for (const sample of samples) {
      // The matrix is singular or a prime unlucky, and the whole function tells which.
      if (sample === null) return context.runWhole();
      values.push(sample[0]);
      moduli.push(sample[1]);
    }
  }

  const [divisor, primes] = await run('choosePrimes', [values, moduli, boundBits]);
  const count = Math.min(size, primes.length);
  const residues = new Uint32Array(primes.length);
  await runShares(context, 'residues', count, async (index, options) => {
    const [first, end] = [index, index + 1].map((share) => Math.floor((share * primes.length) / count));
    residues.set(await run('takeResidues', [packed, primes.slice(first, end)], options), first);
  });
  return run('joinResidues', [ring, primes, residues, divisor, denominator]);
}

/** Gives each worker its own primes: one to lift a solution by, and then a range to take residues by. */
export function splitDeterminant(ring: ExactRing): Split {
  return async (args, context) => {
    const determinant = await determinantInShares(ring, args, context);
    context.onProgress?.({ stage: 'done', fraction: 1 });
    return determinant;
  };
}
