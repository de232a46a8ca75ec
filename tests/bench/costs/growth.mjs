import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compare } from '../measure.mjs';
import { formatTime } from '../report.mjs';
import { jobs } from './jobs.mjs';

function peakMemory(job, size) {
  const program = fileURLToPath(new URL('./peak-memory.mjs', import.meta.url));
  return Number(execFileSync(process.execPath, [program, job, String(size)]));
}

async function timeRatio(job, small, large) {
  const [first, second] = [jobs[job](small), jobs[job](large)];
  const prepare = () => ({ inputs: [0, 1, 2], ours: first, peers: { larger: second }, same: () => true });
  const { ours, peer, ratio } = await compare({ name: job, prepare });
  return { value: ratio, note: `${formatTime(ours)}, then ${formatTime(peer)}` };
}

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

const tenfold = [
  ['multiply', 3e6, 'bits'],
  ['divMod', 2e6, 'bits'],
  ['gcd', 5e5, 'bits'],
  ['decimal text in', 5e5, 'digits'],
  ['decimal text out', 5e5, 'digits'],
  ['convolve', 1e5, 'terms'],
  ['divRem', 1e5, 'terms'],
  ['inverseSeries', 1e5, 'terms'],
  ['evaluateMany', 1e5, 'terms'],
  ['expSeries', 5e4, 'terms'],
  ['revertSeries', 5e3, 'terms'],
  ['resultant', 5e3, 'terms'],
  ['findRecurrence', 1e4, 'terms'],
  ['continuedFraction', 1e5, 'bits'],
  ['realRoots of x^2 - 2', 1e5, 'places'],
].flatMap(([job, size, unit]) => {
  const name = `${job} from ${size.toLocaleString('en')} ${unit}`;
  const measureMemory = () => {
    const [small, large] = [peakMemory(job, size), peakMemory(job, 10 * size)];
    return { value: large / small, note: `${megabytes(small)}, then ${megabytes(large)}` };
  };
  return [
    {
      name,
      unit: 'times the time',
      isGrowth: true,
      floor: 25,
      measure: () => timeRatio(job, size, 10 * size),
    },
    { name, unit: 'times the memory', isGrowth: true, floor: 12, measure: measureMemory },
  ];
});

const peaks = [
  ['multiply', 23, 'bits', 1 / 4],
  ['multiply', 26, 'bits', 1 / 4],
  ['multiply', 28, 'bits', 1 / 4],
  ['convolve', 22, 'terms', 8],
  ['convolve mod 10^9+7', 22, 'terms', 8],
].map(([job, logSize, unit, resultBytesPerUnit]) => ({
  name: `Peak wasm memory: ${job}, 2^${logSize} ${unit}`,
  unit: 'times the result',
  floor: 16,
  goal: 8,
  measure() {
    const peak = peakMemory(job, 2 ** logSize);
    return { value: peak / (2 ** logSize * resultBytesPerUnit), note: megabytes(peak) };
  },
}));

// Factors of 2^15 and 2^15 + 1 terms would have a product of exactly 2^16.
const steps = ['convolve', 'convolve mod 10^9+7'].map((job) => ({
  name: `One term past a product of 2^16: ${job}`,
  unit: 'times the time',
  floor: 1.6,
  goal: 1.2,
  measure: () => timeRatio(job, 2 ** 15, 2 ** 15 + 1),
}));

export default [...tenfold, ...peaks, ...steps];
