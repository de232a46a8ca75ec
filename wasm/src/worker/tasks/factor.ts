import { primes } from '../../parts.js';
import { EFFORTS, type FactorOptions, type PrimePower } from '../../primes/requests.js';
import { readWorkOptions, sendWork } from '../../work.js';
import type { TaskContext } from './context.js';

/** What holds for the whole of one call. */
interface FactorTerms {
  /** By `Date.now()`, which all workers share. */
  readonly deadline: number;
  readonly effort: FactorOptions['effort'];
}

/** A composite that is worth sharing out, with the core's plan for it. */
export interface FactorJob extends FactorTerms {
  /** The rest of the factorization, in the core's own form. */
  readonly state: readonly (bigint | number)[];
  readonly composite: bigint;
  readonly bits: number;
  /** Each run of curves goes from one of these to the next. */
  readonly curves: Uint32Array;
  readonly isSievable: boolean;
}

/** The answer, or the next job. */
export type FactorStep = PrimePower[] | FactorJob;

const timeLeft = (deadline: number): number => Math.max(deadline - Date.now(), 0);

function advance(
  number: unknown,
  state: FactorJob['state'] | undefined,
  curve: number,
  { deadline, effort }: FactorTerms,
  { report }: TaskContext,
): FactorStep {
  const call = primes.request('factor').int(number, 'n');
  const reply = sendWork<PrimePower[] | Omit<FactorJob, keyof FactorTerms>>(
    (state ? call.ints(state, 'state') : call.nothing('state'))
      .int(curve, 'curve')
      .choice(effort, 'effort', EFFORTS),
    'factor.advance',
    { timeoutMs: timeLeft(deadline), onProgress: report },
  );
  return Array.isArray(reply) ? reply : { ...reply, deadline, effort };
}

const PIECES = ['curves', 'sieve', 'combine'] as const;

/** Null when time has run out. */
function piece<Reply>(
  kind: (typeof PIECES)[number],
  { composite, deadline, effort }: FactorJob,
  first: number,
  end: number,
  relations: Uint32Array = new Uint32Array(),
): Reply | null {
  const timeoutMs = timeLeft(deadline);
  if (timeoutMs === 0) return null;
  const call = primes.request('factor').choice(kind, 'piece', PIECES).int(composite, 'n');
  call.int(first, 'first').int(end, 'end').words(relations, 'relations').choice(effort, 'effort', EFFORTS);
  return sendWork(call, 'factor.piece', { timeoutMs });
}

function joined(lists: readonly Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((total, list) => total + list.length, 0));
  let offset = 0;
  for (const list of lists) {
    all.set(list, offset);
    offset += list.length;
  }
  return all;
}

/** A divisor of 0n means that none was found. */
export const factorTasks = {
  beginFactoring(context: TaskContext, n: unknown, options: unknown): FactorStep {
    const { timeoutMs = Number.POSITIVE_INFINITY, effort } = readWorkOptions(
      'factor',
      options as FactorOptions,
      ['effort'],
    );
    return advance(n, undefined, 0, { deadline: Date.now() + timeoutMs, effort }, context);
  },
  /** A divisor of null means that time ran out. No curve before `curve` needs to be tried again. */
  resumeFactoring: (
    context: TaskContext,
    job: FactorJob,
    divisor: bigint | null,
    curve: number,
  ): FactorStep =>
    advance(divisor ?? 0n, job.state, curve, divisor === null ? { ...job, deadline: 0 } : job, context),
  tryCurves: (_: TaskContext, job: FactorJob, run: number): bigint | null =>
    piece('curves', job, job.curves[run], job.curves[run + 1]),
  sievePiece: (_: TaskContext, job: FactorJob, index: number): Uint32Array | null =>
    piece('sieve', job, index, 0),
  combinePieces: (
    _: TaskContext,
    job: FactorJob,
    pieces: readonly Uint32Array[],
  ): { divisor: bigint; expectedPieces: number; nextCheck: number } | null =>
    piece('combine', job, 0, pieces.length, joined(pieces)),
};
