import { poly } from 'seminum';
import { toGp } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

const MERSENNE = 2n ** 61n - 1n;

function residues(seed, count) {
  const random = seeded(seed);
  return times(count, () => random.bits(100) % MERSENNE);
}

const inGp = (f) => `Polrev(${toGp([...f])}) * Mod(1, ${MERSENNE})`;

export default [
  {
    name: 'convolve mod 2^61-1, 32,768 terms',
    floor: 4,
    goal: 10,
    nodeOnly: true,
    prepare: () => ({
      inputs: [[1, 2].map((seed) => BigUint64Array.from(residues(seed, 32768)))],
      ours: ([a, b]) => poly.mod(MERSENNE).convolve(a, b),
      peers: {
        'native PARI': ([a, b]) =>
          pari({
            prepare: `f = ${inGp(a)}; g = ${inGp(b)}`,
            job: 'f * g',
            shown: "lift(subst(answer, 'x, 3))",
          }),
      },
      same: (terms, theirs) => `${terms.reduceRight((sum, term) => (3n * sum + term) % MERSENNE)}` === theirs,
    }),
  },
  {
    name: 'poly.factor mod 2^61-1, degree 400',
    floor: 1,
    goal: 3,
    nodeOnly: true,
    prepare: () => ({
      inputs: times(3, (seed) => [[...residues(seed, 400), 1n]]),
      ours: ([f]) => poly.mod(MERSENNE).factor(f),
      peers: {
        'native PARI': ([f]) =>
          pari({
            prepare: `f = Polrev(${toGp(f)})`,
            job: `factormod(f, ${MERSENNE})`,
            shown: 'strjoin(vecsort(apply(poldegree, answer[, 1]~)), ",")',
          }),
      },
      same: ({ factors }, theirs) => factors.map(({ factor }) => factor.length - 1).join() === theirs,
    }),
  },
];
