/**
 * A row is `{ name, floor, goal, prepare }`, where floor and goal are optional. `prepare()` resolves to:
 * - `inputs`: several, which rotate so that no engine can hoist or cache the work;
 * - `ours(input)` and `peers: { name(input) }`, which may return promises. A native peer (see native.mjs) resolves
 *   to `{ timed, result }`: its own milliseconds a call, so that it is not charged for the pipe;
 * - `same(ours, theirs)`, optional, where results are not deeply equal; `close()`, optional.
 * A row with `batch` does that many jobs for each input, and its times are for one. One marked `inEveryEngine` runs
 * in Firefox and WebKit too, so its integers must stay under 2^20 bits.
 */

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function deeplyEqual(a, b) {
  if (typeof a !== 'object' || a === null || typeof b !== 'object' || b === null) return a === b;
  if (a.length !== undefined)
    return a.length === b.length && a.every((item, index) => deeplyEqual(item, b[index]));
  return (
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => deeplyEqual(a[key], b[key]))
  );
}

/** Milliseconds a call, over `calls` calls on the inputs from `first` on, with the result of the last. */
export async function sample(run, inputs, first, calls) {
  let result;
  let timed = 0;
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    result = run(inputs[(first + call) % inputs.length]);
    if (result instanceof Promise) {
      result = await result;
      timed += result?.timed ?? 0;
    }
  }
  const elapsed = performance.now() - start;
  return timed > 0 ? { time: timed / calls, result: result.result } : { time: elapsed / calls, result };
}

/**
 * Checks that all agree, warms up, then alternates between them. The ratio is the median over the rounds of the
 * fastest peer's time over ours: a shared machine changes speed, but seldom within a round.
 */
export async function compare(row, { budget = 1500, sampleTime = 20 } = {}) {
  const { inputs, ours, peers, same = deeplyEqual, close } = await row.prepare();
  const { batch = 1 } = row;
  try {
    const runners = [['ours', ours], ...Object.entries(peers)].map(([name, run]) => ({
      name,
      run,
      calls: 1,
      times: [],
    }));
    let slowest = 0;
    for (let index = 0; index < Math.min(inputs.length, 32); index++) {
      const samples = [];
      for (const { run } of runners) samples.push(await sample(run, inputs, index, 1));
      const wrong = samples.findIndex(({ result }, at) => at > 0 && !same(samples[0].result, result));
      if (wrong > 0) throw new Error(`${row.name}: the result differs from that of ${runners[wrong].name}`);
      slowest = Math.max(...samples.map(({ time }) => time));
      // Calls this long need no warming up, so they count.
      if (slowest > 500) for (const [at, runner] of runners.entries()) runner.times.push(samples[at].time);
    }
    for (const runner of slowest > 500 ? [] : runners) {
      const start = performance.now();
      do {
        const begun = performance.now();
        await sample(runner.run, inputs, 0, runner.calls);
        if (performance.now() - begun < sampleTime / 2) runner.calls *= 2;
      } while (performance.now() - start < budget / 5);
    }
    const start = performance.now();
    const least = slowest > 500 ? 5 : 9;
    for (
      let round = 0;
      runners[0].times.length < least || (slowest <= 500 && performance.now() - start < budget);
      round++
    ) {
      for (const { run, calls, times } of runners) times.push((await sample(run, inputs, round, calls)).time);
    }
    const [own, ...others] = runners.map(({ name, times }) => ({ name, times, time: median(times) }));
    const best = others.sort((a, b) => a.time - b.time)[0];
    const ratio = median(best.times.map((time, round) => time / own.times[round]));
    return { ours: own.time / batch, peer: best.time / batch, peerName: best.name, ratio };
  } finally {
    await close?.();
  }
}

/** False where the machine's speed changed so much that the ratio is 15% from that of the two median times. */
export const isSteady = ({ ours, peer, ratio }) => Math.abs(peer / ours / ratio - 1) <= 0.15;

/** Measures again after a run that was too noisy to publish. */
export async function steadily(measure) {
  let measured = await measure();
  for (let tries = 1; tries < 4 && !isSteady(measured); tries++) measured = await measure();
  return measured;
}
