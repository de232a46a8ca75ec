import * as seminum from 'seminum';
import { ntl } from '../peers/ntl.mjs';
import { seeded, times } from '../random.mjs';

const PRIME = 998244353;

const noise = (random, size) => Float64Array.from({ length: size }, () => random.word() / 2 ** 31 - 1);

function complexNoise(random, size) {
  const [re, im] = times(2, () => noise(random, size));
  const interleaved = Float64Array.from({ length: 2 * size }, (_, at) => (at % 2 ? im : re)[at >> 1]);
  return { re, im, interleaved };
}

/** fft.js at its best: its plan and its output are reused, and its complex input is already interleaved. */
function fftRow(size, label, makeInput, runPeer, floor, goal, out = undefined) {
  const options = out && { out };
  return {
    name: `fft, ${size.toLocaleString('en')} ${label}`,
    floor,
    goal,
    async prepare() {
      const { default: Fft } = await import('fft.js');
      const plan = new Fft(size);
      const output = new Float64Array(2 * size);
      const random = seeded(4);
      return {
        inputs: times(3, () => makeInput(random, size)),
        ours: (input) => seminum.fft(input, options),
        peers: {
          'fft.js': (input) => {
            runPeer(plan, output, input);
            return output;
          },
        },
        same: ({ re, im }, theirs) =>
          re.every((part, at) => Math.hypot(part - theirs[2 * at], im[at] - theirs[2 * at + 1]) < 1e-9),
      };
    },
  };
}

const outFor = (size) => ({ re: new Float64Array(size), im: new Float64Array(size) });
const transformComplex = (plan, output, { interleaved }) => plan.transform(output, interleaved);

function transformReal(plan, output, samples) {
  plan.realTransform(output, samples);
  plan.completeSpectrum(output);
}

export default [
  { ...fftRow(256, 'points, with out', complexNoise, transformComplex, 1.2, 2, outFor(256)), isSmall: true },
  { ...fftRow(256, 'points', complexNoise, transformComplex), isSmall: true },
  fftRow(65536, 'points', complexNoise, transformComplex, 1.5, 3),
  fftRow(65536, 'points, with out', complexNoise, transformComplex, 1.5, 3, outFor(65536)),
  fftRow(65536, 'real samples', noise, transformReal, 1, 2),
  {
    name: 'divRem mod 998244353, 65,536 by 32,768 terms',
    floor: 0.3,
    goal: 3,
    nodeOnly: true,
    async prepare() {
      const random = seeded(5);
      const ring = seminum.poly.mod(PRIME);
      const peer = await ntl('divRem', PRIME);
      return {
        inputs: times(3, () =>
          [65536, 32768].map((terms) => times(terms, () => BigInt(1 + random.below(PRIME - 1)))),
        ),
        ours: ([f, g]) => ring.divRem(f, g),
        peers: { 'native NTL': peer.run },
        same: ({ quotient, remainder }, theirs) => [...quotient, ...remainder].join() === theirs.join(),
        close: peer.close,
      };
    },
  },
];
