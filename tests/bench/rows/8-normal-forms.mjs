import { matrix } from 'seminum';
import { toGpMatrix } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

function squaresOfBytes(size) {
  const random = seeded(size);
  return times(3, () => times(size, () => times(size, () => random.below(256) - 128)));
}

const againstPari = (job, shown) => ({
  'native PARI': (A) => pari({ prepare: `A = ${toGpMatrix(A)}`, job, shown }),
});

export default [
  {
    name: 'matrix.charPoly, 100 x 100 of 8 bits',
    floor: 1,
    goal: 4,
    nodeOnly: true,
    prepare: () => ({
      inputs: squaresOfBytes(100),
      ours: (A) => matrix.charPoly(A),
      peers: againstPari('charpoly(A)', 'Vecrev(answer)'),
      same: (ours, theirs) => `[${ours.join(', ')}]` === theirs,
    }),
  },
  {
    name: 'matrix.smith with its transforms, 40 x 40 of 8 bits',
    floor: 0.5,
    goal: 2,
    nodeOnly: true,
    prepare: () => ({
      inputs: squaresOfBytes(40),
      ours: (A) => matrix.smith(A),
      peers: againstPari('matsnf(A, 1)', 'vecsort(vector(40, k, answer[3][k, k]))'),
      same: ({ S }, theirs) => `[${S.map((row, index) => row[index]).join(', ')}]` === theirs,
    }),
  },
];
