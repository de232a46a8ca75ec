// Races run on the page's own thread. A trip to a worker would be charged to one side only, and would swamp small
// sizes. The page stays responsive because work is cut into short batches and slow runners retire.
import type { Work } from '../kit';

export interface Runner<Input> {
  name: string;
  run(input: Input): unknown;
}

export interface Contest<Input = unknown> {
  /** What a size counts, for the axis. */
  unit: string;
  /** Ascending, each twice the one before. */
  sizes: number[];
  makeInput(size: number): Input;
  runners: Runner<Input>[];
}

export interface Timings {
  unit: string;
  sizes: number[];
  /** Milliseconds a call, by runner and then by size. A runner's list ends where it retired. */
  runners: { name: string; times: number[] }[];
}

/** Long enough for a clock that ticks in milliseconds. */
const batchMs = 10;
const rounds = 3;
/** A runner whose next size is expected to take longer than this retires. */
const longestCallMs = 150;

function same(left: unknown, right: unknown): boolean {
  if (typeof left !== 'object' || typeof right !== 'object') {
    return left === right;
  }
  const [first, second] = [left as unknown[], right as unknown[]];
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Inputs rotate and results are kept, so that the engine can neither hoist a call nor drop it. */
function timeBatch<Input>(runner: Runner<Input>, inputs: Input[], results: unknown[]): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < batchMs) {
    // Reading the clock costs as much as a small call, so it is read ever less often.
    for (const end = calls + 1 + (calls >> 2); calls < end; calls += 1) {
      const index = calls % inputs.length;
      results[index] = runner.run(inputs[index] as Input);
    }
    elapsed = performance.now() - start;
  }
  return elapsed / calls;
}

/** Firefox refuses large bigints with a RangeError, and the library passes that on as LIMIT_EXCEEDED. */
function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof RangeError || (error as { code?: string }).code === 'LIMIT_EXCEEDED') {
      return undefined;
    }
    throw error;
  }
}

/** The best time of each runner, taking turns on the same inputs, or undefined for one that cannot go so far. */
async function timeSize<Input>(
  runners: Runner<Input>[],
  inputs: Input[],
  signal: AbortSignal,
): Promise<(number | undefined)[]> {
  const samples = runners.map((): number[] => []);
  let expected: unknown;
  for (let round = 0; round < rounds; round += 1) {
    for (const [index, runner] of runners.entries()) {
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) {
        throw signal.reason;
      }
      const results: unknown[] = [];
      const time = unlessRefused(() => timeBatch(runner, inputs, results));
      if (time !== undefined) {
        expected ??= results[0];
        if (!same(expected, results[0])) {
          throw new Error(`The race was stopped: ${runner.name} gave a different result from the others.`);
        }
        samples[index]?.push(time);
      }
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[0]);
}

function canGoOn(times: number[]): boolean {
  const [last = 0, previous = last] = times.slice(-2).reverse();
  return last * Math.max(2, last / (previous || 1)) < longestCallMs;
}

export async function race<Input>(
  contest: Contest<Input>,
  work: Work,
  show: (timings: Timings) => void,
): Promise<void> {
  const { unit, sizes } = contest;
  const entries = contest.runners.map((runner) => ({ ...runner, times: [] as number[] }));
  for (const [index, size] of sizes.entries()) {
    const active = entries.filter(({ times }) => times.length === index && canGoOn(times));
    const inputs =
      active.length > 0 && unlessRefused(() => [contest.makeInput(size), contest.makeInput(size)]);
    if (!inputs) {
      return;
    }
    work.progress(`${size.toLocaleString('en-US')} ${unit}`, index / sizes.length);
    if (index === 0) {
      // Lets the engine compile and optimize both sides before anything counts.
      await timeSize(active, inputs, work.job.signal);
    }
    const bests = await timeSize(active, inputs, work.job.signal);
    bests.forEach((time, place) => {
      if (time !== undefined) {
        active[place]?.times.push(time);
      }
    });
    const runners = entries.map(({ name, times }) => ({ name, times: [...times] }));
    show({ unit, sizes: sizes.slice(0, Math.max(...runners.map(({ times }) => times.length))), runners });
  }
}
