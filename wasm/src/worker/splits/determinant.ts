import type { Congruence } from '../../congruences/index.js';
import type { ExactRing } from '../tasks/determinant.js';
import type { CallOptions } from '../types.js';
import type { Split, SplitContext } from './context.js';

/** A piece of fewer primes is not worth another copy of the matrix. */
const FEWEST_PRIMES = 128;
/** Fewer than this go out in one round. The playground draws such equal ranges. */
const MANY_PRIMES = 2048;

type Range = readonly [first: number, end: number];

/**
 * Cores differ in speed, so work goes out in rounds of one range a worker, each round half of what is left.
 * Whoever is faster takes more ranges, and all end at about the same time.
 */
function shrinkingRanges(length: number, workers: number): Range[] {
  const ranges: Range[] = [];
  for (let first = 0; first < length; ) {
    const left = length - first;
    const round = length >= MANY_PRIMES && left >= 2 * workers * FEWEST_PRIMES ? Math.ceil(left / 2) : left;
    const cut = (index: number): number => first + Math.floor((index * round) / workers);
    for (let index = 0; index < workers; index++) ranges.push([cut(index), cut(index + 1)]);
    first += round;
  }
  return ranges;
}

/** Runs the items [0, length) of one stage on all workers at once, and reports their progress together. */
async function runShares(
  { onProgress, size }: SplitContext,
  stage: string,
  length: number,
  start: (range: Range, options: CallOptions) => Promise<void>,
): Promise<void> {
  const workers = Math.min(size, length);
  const waiting = shrinkingRanges(length, workers);
  const done = new Array<number>(workers).fill(0);
  const report = (): void => {
    const allDone = done.reduce((sum, items) => sum + items, 0);
    // Each worker is expected to take an equal part of what is left.
    const shares = done.map((items) => items && items / (items + (length - allDone) / workers));
    onProgress?.({ stage, fraction: allDone / length, shares });
  };
  const work = async (worker: number): Promise<void> => {
    for (let range = waiting.shift(); range; range = waiting.shift()) {
      const before = done[worker];
      const items = range[1] - range[0];
      const advance = (fraction: number): void => {
        done[worker] = before + fraction * items;
        report();
      };
      await start(range, { onProgress: onProgress && (({ fraction }) => advance(fraction)) });
      advance(1);
    }
  };
  report();
  await Promise.all(done.map((_, worker) => work(worker)));
}

async function determinantInShares(
  ring: ExactRing,
  args: readonly unknown[],
  context: SplitContext,
): Promise<unknown> {
  const { run, size } = context;
  const plan = await run('planDeterminant', [ring, args[0], args[1], size]);
  if (typeof plan === 'bigint' || !('packed' in plan)) return plan;
  const { packed, denominator, boundBits, sampleBits } = plan;

  const samples: (Congruence | null)[] = [];
  if (sampleBits > 0) {
    await runShares(context, 'lifting', size, async ([index], options) => {
      samples[index] = await run('liftSample', [packed, index, sampleBits / size], options);
    });
  }
  // The matrix is singular or a prime unlucky, and the whole function tells which.
  if (!samples.every((sample) => sample !== null)) return context.runWhole();

  const values = samples.map(({ value }) => value);
  const moduli = samples.map(({ modulus }) => modulus);
  const { divisor, primes } = await run('choosePrimes', [values, moduli, boundBits]);
  const residues = new Uint32Array(primes.length);
  await runShares(context, 'residues', primes.length, async ([first, end], options) => {
    residues.set(await run('takeResidues', [packed, primes.slice(first, end)], options), first);
  });
  return run('joinResidues', [ring, primes, residues, divisor, denominator]);
}

/** Gives each worker its own primes: one to lift a solution by, and then ranges to take residues by. */
export function splitDeterminant(ring: ExactRing): Split {
  return async (args, context) => {
    const determinant = await determinantInShares(ring, args, context);
    context.onProgress?.({ stage: 'done', fraction: 1 });
    return determinant;
  };
}
