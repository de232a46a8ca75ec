import { poly } from 'seminum';
import { toGp } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

export default [
  {
    name: 'poly.factor mod 2, degree 4,000',
    floor: 0.7,
    goal: 2,
    nodeOnly: true,
    prepare: () => {
      const random = seeded(2);
      return {
        inputs: [[[...times(4000, () => BigInt(random.below(2))), 1n]]],
        ours: ([f]) => poly.mod(2).factor(f),
        peers: {
          'native PARI': ([f]) =>
            pari({
              prepare: `f = Polrev(${toGp(f)})`,
              job: 'factormod(f, 2)',
              shown: 'strjoin(vecsort(apply(poldegree, answer[, 1]~)), ",")',
            }),
        },
        same: ({ factors }, theirs) => factors.map(({ factor }) => factor.length - 1).join() === theirs,
      };
    },
  },
];
