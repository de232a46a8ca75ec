import { matrix } from 'seminum';
import { toGpMatrix } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

function rowAgainstPari({ name, floor, goal, method, m, size, entry, job }) {
  return {
    name,
    floor,
    goal,
    nodeOnly: true,
    prepare() {
      const random = seeded(size);
      return {
        inputs: times(3, () => times(size, () => times(size, () => entry(random)))),
        ours: (A) => matrix.mod(m)[method](A),
        peers: { 'native PARI': (A) => pari({ prepare: `A = ${toGpMatrix(A)} * Mod(1, ${m})`, job }) },
        same: (ours, theirs) => `${ours}` === theirs,
      };
    },
  };
}

const MERSENNE = 2n ** 61n - 1n;

export default [
  {
    name: 'matrix.det mod 2^61-1, 200 x 200',
    floor: 0.3,
    goal: 1,
    method: 'det',
    m: MERSENNE,
    size: 200,
    entry: (random) => random.bits(80) % MERSENNE,
    job: 'lift(matdet(A))',
  },
  {
    name: 'matrix.rank mod 2, 1,000 x 1,000',
    floor: 1,
    goal: 3,
    method: 'rank',
    m: 2,
    size: 1000,
    entry: (random) => random.below(2),
    job: 'matrank(A)',
  },
].map(rowAgainstPari);
