/**
 * Every function over sizes and moduli, beside native PARI/GP, in CPU time. Each file of cases/ exports a list of jobs:
 * - `name`, the function, and `sizes`, which gives a case each: a number of bits, or any value with `label(size)`;
 * - `input(random, size)`: the arguments of one call. A batch has `count` of them: a number, or a function of the size;
 * - `ours(...arguments)`, and `pari`, the text of a GP closure of the same arguments. These two are timed;
 * - optionally `toPari`, a closure that gives `pari` its arguments as a vector, such as `(f, m) -> [Mod(Polrev(f), m)]`;
 * - optionally `shown(result, ...arguments)` and `pariShown`, a closure of the result, which make the two print alike.
 * Arguments and results are printed as GP's vectors: an object by its values, `null` as `[]`, a boolean as 0 or 1.
 */
import { readdirSync } from 'node:fs';
import { gp } from '../../js/pari.mjs';
import { seeded, times } from '../random.mjs';

/** A case is slow when it takes this many times as long as PARI. */
export const SLOW = 3;
/** Below this many milliseconds in PARI, a call from JavaScript is mostly the crossing into wasm. */
export const CROSSING = 0.001;
const SAMPLE_MS = 12;

function printed(value) {
  if (value === null) return '[]';
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value, printed)}]`;
  return value.constructor === Object ? printed(Object.values(value)) : `${value}`;
}

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The least of three samples, since the process's time includes that of the engine's compilers. */
function timeOurs(ours, inputs) {
  const before = cpuTime();
  const results = inputs.map((input) => ours(...input));
  let time = (cpuTime() - before) / inputs.length;
  for (let sample = 0; sample < (time * inputs.length > 4 * SAMPLE_MS ? 1 : 3); sample++) {
    const passes = Math.ceil(SAMPLE_MS / 3 / Math.max(time * inputs.length, 0.002));
    const start = cpuTime();
    for (let pass = 0; pass < passes; pass++)
      for (let index = 0; index < inputs.length; index++) results[index] = ours(...inputs[index]);
    time = Math.min(time, (cpuTime() - start) / passes / inputs.length);
  }
  return { time, results };
}

/** Prints the milliseconds a call, then the results. Its clock counts whole milliseconds, so it starts on a tick. */
const pariScript = ({ pari, toPari, pariShown }, inputs) => `sweepJob = ${pari};
  sweepInputs = ${printed(inputs)};
  ${toPari ? `sweepInputs = [call(${toPari}, each) | each <- sweepInputs];` : ''}
  sweepStart = getabstime(); until(getabstime() > sweepStart, ); sweepStart++; sweepPasses = 0;
  until(getabstime() - sweepStart >= ${SAMPLE_MS}, for(pass = 0, sweepPasses \\ 16, sweepResults = [call(sweepJob, each) | each <- sweepInputs]; sweepPasses++));
  printf("%.9f\\n", (getabstime() - sweepStart) / sweepPasses / #sweepInputs);
  print(${pariShown ? `apply(${pariShown}, sweepResults)` : 'sweepResults'});`;

function measureJob(job, sizes) {
  const { name, input, ours, shown = (result) => result, count = 16 } = job;
  const batches = sizes.map(({ size }) => {
    const random = seeded(1);
    return times(typeof count === 'function' ? count(size) : count, () => input(random, size));
  });
  const lines = gp(batches.map((inputs) => pariScript(job, inputs)).join('\n')).split('\n');
  // Otherwise the first size would pay for warming up the JavaScript.
  timeOurs(ours, batches[0]);
  return batches.map((inputs, index) => {
    const { label } = sizes[index];
    const { time, results } = timeOurs(ours, inputs);
    const expected = lines[2 * index + 1].replace(/[ ~]/g, '');
    const agrees = printed(results.map((result, at) => shown(result, ...inputs[at]))) === expected;
    const peer = Number(lines[2 * index]);
    return { name, label, ours: time, peer, ratio: peer / time, agrees };
  });
}

/**
 * Measures the cases in whose file, name or label all the words stand. Each is `{ name, label, ours, peer, ratio }`, in
 * milliseconds a call. `slow` and `crossing` are those past SLOW, above and below CROSSING. It throws if any
 * result differs from PARI's.
 */
export async function sweep(words = []) {
  const cases = [];
  for (const file of readdirSync(new URL('./cases/', import.meta.url)).sort()) {
    for (const job of (await import(`./cases/${file}`)).default) {
      const { label = (bits) => `${bits} bits` } = job;
      const sizes = job.sizes
        .map((size) => ({ size, label: label(size) }))
        .filter((each) => words.every((word) => `${file} ${job.name}, ${each.label}`.includes(word)));
      if (sizes.length > 0) cases.push(...measureJob(job, sizes));
    }
  }
  const wrong = cases.filter(({ agrees }) => !agrees).map(({ name, label }) => `${name}, ${label}`);
  if (wrong.length > 0) throw new Error(`The results differ from those of PARI in: ${wrong.join('; ')}`);
  const behind = cases.filter(({ ratio }) => ratio < 1 / SLOW);
  return {
    cases,
    slow: behind.filter(({ peer }) => peer >= CROSSING),
    crossing: behind.filter(({ peer }) => peer < CROSSING),
  };
}
