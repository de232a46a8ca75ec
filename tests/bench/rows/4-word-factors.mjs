import { factor } from 'seminum';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';
import { semiprime } from '../sweep/inputs.mjs';

const batch = 200;

export default [
  {
    name: 'factor, 64-bit balanced semiprimes',
    floor: 2,
    goal: 5,
    batch,
    nodeOnly: true,
    prepare() {
      const random = seeded(64);
      return {
        inputs: times(5, () => times(batch, () => semiprime(random, 64))),
        ours: (numbers) => `[${numbers.map((n) => factor(n)[0].prime).join(', ')}]`,
        peers: {
          'native PARI': (numbers) =>
            pari({ prepare: `v = [${numbers}]`, job: '[factor(n)[1, 1] | n <- v]' }),
        },
      };
    },
  },
];
