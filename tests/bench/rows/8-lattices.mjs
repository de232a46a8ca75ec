import { matrix } from 'seminum';
import { toGpMatrix } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

export default [
  {
    name: 'matrix.lll, a knapsack lattice of 40 rows and 400 bits',
    floor: 0.3,
    goal: 1,
    nodeOnly: true,
    prepare() {
      const random = seeded(40);
      const knapsack = () =>
        times(40, (row) => [...times(40, (column) => (row === column ? 1 : 0)), random.bits(400)]);
      return {
        inputs: times(3, knapsack),
        ours: (A) => matrix.lll(A),
        peers: {
          'native PARI': (A) =>
            pari({
              prepare: `A = ${toGpMatrix(A)}~`,
              job: 'qflll(A)',
              shown: 'matdet((A * answer)~ * A * answer)',
            }),
        },
        // Reduced bases differ, but their Gram determinants do not.
        same: (ours, theirs) => `${matrix.det(matrix.mul(ours, matrix.transpose(ours)))}` === theirs,
      };
    },
  },
];
