import type { FactorProgress } from '../../primes/requests.js';
import type { FactorJob } from '../tasks/factor.js';
import type { SplitContext } from './context.js';

/** A divisor; 0n while none is found; or null once time has run out. */
type Finding = bigint | null;

/** Runs one copy of `lane` for each worker. Their last pieces are waited for, since stopping one costs a restart. */
function inEveryLane(context: SplitContext, lane: () => Promise<void>): Promise<unknown> {
  return Promise.all(Array.from({ length: context.size }, lane));
}

function report(
  context: SplitContext,
  { bits }: FactorJob,
  stage: FactorProgress['stage'],
  fraction: number,
): void {
  const progress: FactorProgress = { stage, fraction, bits };
  context.onProgress?.(progress);
}

/** Also gives the first curve that the parts of the composite have still to be tried with. */
async function shareCurves(job: FactorJob, context: SplitContext): Promise<[Finding, curve: number]> {
  const runs = job.curves.length - 1;
  let finding: Finding = 0n;
  let earliestSuccess = runs;
  let started = 0;
  let finished = 0;
  if (runs > 0) report(context, job, 'elliptic curves', 0);
  await inEveryLane(context, async () => {
    while (finding === 0n && started < runs) {
      const run = started++;
      const divisor = await context.run('tryCurves', [job, run]);
      report(context, job, 'elliptic curves', ++finished / runs);
      if (divisor === 0n || run > earliestSuccess) continue;
      finding = divisor;
      earliestSuccess = run;
    }
  });
  return [finding, job.curves[earliestSuccess]];
}

async function shareSieve(job: FactorJob, context: SplitContext): Promise<Finding> {
  const pieces: Uint32Array[] = [];
  let finding: Finding = 0n;
  let started = 0;
  let expected = Number.POSITIVE_INFINITY;
  let nextCheck = 1;
  let fraction = 0;
  let checking: Promise<void> | undefined;
  async function check(): Promise<void> {
    const verdict = await context.run('combinePieces', [job, pieces.slice()]);
    if (verdict === null) finding = null;
    else if (finding === 0n || verdict.divisor !== 0n)
      ({ divisor: finding, expectedPieces: expected, nextCheck } = verdict);
    checking = undefined;
  }
  report(context, job, 'quadratic sieve', 0);
  await inEveryLane(context, async () => {
    while (finding === 0n) {
      if (checking === undefined && pieces.length >= nextCheck) {
        checking = check();
        await checking;
      } else if (checking !== undefined && pieces.length >= expected) {
        // This check is likely to be the last, so more sieving would only slow it down.
        await checking;
      } else {
        const relations = await context.run('sievePiece', [job, started++]);
        if (relations !== null) pieces.push(relations);
        else if (finding === 0n) finding = null;
      }
      fraction = Math.min(Math.max(fraction, pieces.length / expected), 1);
      report(context, job, 'quadratic sieve', fraction);
    }
  });
  return finding;
}

/** The core does the quick work on one worker, and names each hard composite with the pieces to try on it. */
export async function splitFactor([n, options]: readonly unknown[], context: SplitContext): Promise<unknown> {
  if (context.size === 1) return context.runWhole();
  const { onProgress } = context;
  let step = await context.run('beginFactoring', [n, options], { onProgress });
  while (!Array.isArray(step)) {
    const [byCurves, curve] = await shareCurves(step, context);
    const divisor = byCurves === 0n && step.isSievable ? await shareSieve(step, context) : byCurves;
    step = await context.run('resumeFactoring', [step, divisor, curve], { onProgress });
  }
  return step;
}
