import * as seminum from 'seminum';
import { detByBareiss } from '../peers/bareiss.mjs';
import { seeded, times } from '../random.mjs';

/** Uniform among the signed integers of this many bits. */
const signed = (random, bits) => BigInt.asIntN(bits, random.bits(bits + 1));
const square = (random, size, bits) => times(size, () => times(size, () => signed(random, bits)));

function detRow(label, size, bits, floor, goal) {
  return {
    name: `matrix.det, ${size} x ${size} of ${label}`,
    floor,
    goal,
    prepare() {
      const random = seeded(size);
      return {
        inputs: times(3, () => square(random, size, bits)),
        ours: (A) => seminum.matrix.det(A),
        peers: { 'Bareiss on bigint': detByBareiss },
      };
    },
  };
}

const solveRow = {
  name: 'matrix.solve, 200 x 200 of 32 bits',
  floor: 0.4,
  goal: 3,
  nodeOnly: true,
  async prepare() {
    const random = seeded(200);
    const { nativePeer } = await import('../native.mjs');
    const peer = nativePeer('flint_solve', ['-lflint', '-lgmp']);
    return {
      inputs: times(3, () => [square(random, 200, 32), times(200, () => signed(random, 32))]),
      ours: ([A, b]) => seminum.matrix.solve(A, b).x,
      peers: {
        'native FLINT': ([A, b]) => peer.ask([A.length, ...A.map((row, at) => `${row.join(' ')} ${b[at]}`)]),
      },
      same: (ours, theirs) =>
        ours.every((x, at) => x.numerator === theirs[2 * at] && x.denominator === theirs[2 * at + 1]),
      close: peer.close,
    };
  },
};

const poolRow = {
  name: 'a pool of two on matrix.det, 80 x 80 of 1,000 digits',
  floor: 1.6,
  goal: 1.9,
  async prepare() {
    const random = seeded(2);
    const { createPool } = await import('seminum/worker');
    const [one, two] = [1, 2].map((size) => createPool({ size }));
    const small = square(random, 30, 3322);
    for (const pool of [one, two]) await pool.matrix.det(small);
    return {
      inputs: times(2, () => square(random, 80, 3322)),
      ours: (A) => two.matrix.det(A),
      peers: { 'a pool of one': (A) => one.matrix.det(A) },
      close: () => Promise.all([one.close(), two.close()]),
    };
  },
};

export default [
  { ...detRow('8 bits', 100, 8, 15, 40), inEveryEngine: true },
  detRow('1,000 digits', 10, 3322, 1, 4),
  solveRow,
  poolRow,
];
