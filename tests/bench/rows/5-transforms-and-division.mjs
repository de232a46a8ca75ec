import * as seminum from 'seminum';
import { ntl } from '../peers/ntl.mjs';
import { seeded, times } from '../random.mjs';

const PRIME = 998244353;

const noise = (random, length) => Float64Array.from({ length }, () => random.word() / 2 ** 31 - 1);
const sameSpectrum = ({ re, im }, interleaved) =>
  re.every((part, at) => Math.hypot(part - interleaved[2 * at], im[at] - interleaved[2 * at + 1]) < 1e-9);

export default [
  {
    name: 'fft, 65,536 points',
    floor: 1.5,
    goal: 3,
    async prepare() {
      const size = 65536;
      const { default: Fft } = await import('fft.js');
      // fft.js at its best: its plan and its output are reused, and its input is already interleaved.
      const plan = new Fft(size);
      const output = new Float64Array(2 * size);
      const random = seeded(4);
      const inputs = times(3, () => {
        const [re, im] = times(2, () => noise(random, size));
        return {
          re,
          im,
          interleaved: Float64Array.from({ length: 2 * size }, (_, at) => (at % 2 ? im : re)[at >> 1]),
        };
      });
      return {
        inputs,
        ours: (input) => seminum.fft(input),
        peers: {
          'fft.js': ({ interleaved }) => {
            plan.transform(output, interleaved);
            return output;
          },
        },
        same: sameSpectrum,
      };
    },
  },
  {
    name: 'fft, 65,536 real samples',
    floor: 1,
    goal: 2,
    async prepare() {
      const size = 65536;
      const { default: Fft } = await import('fft.js');
      const plan = new Fft(size);
      const output = new Float64Array(2 * size);
      const random = seeded(4);
      return {
        inputs: times(3, () => noise(random, size)),
        ours: (samples) => seminum.fft(samples),
        peers: {
          'fft.js': (samples) => {
            plan.realTransform(output, samples);
            plan.completeSpectrum(output);
            return output;
          },
        },
        same: sameSpectrum,
      };
    },
  },
  {
    name: 'divRem mod 998244353, 65,536 by 32,768 terms',
    floor: 0.3,
    goal: 1,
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
