import { jacobi, rational } from 'seminum';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

function harmonic(terms) {
  let sum = rational(0);
  for (let k = 1; k <= terms; k++) sum = sum.add(rational(1, k));
  return `${sum.numerator % 1_000_003n}`;
}

const harmonicSum = {
  name: 'the sum of 1/k to k = 5,000 on Rational',
  floor: 0.3,
  goal: 1,
  nodeOnly: true,
  prepare: () => ({
    inputs: [5000],
    ours: harmonic,
    peers: {
      'native PARI': (terms) =>
        pari({ job: `sum(k = 1, ${terms}, 1 / k)`, shown: 'numerator(answer) % 1000003' }),
    },
  }),
};

const longSymbol = {
  name: 'jacobi, 65,536 bits',
  nodeOnly: true,
  prepare() {
    const random = seeded(7);
    return {
      inputs: times(3, () => [random.bits(65_536), random.bits(65_536) | 1n]),
      ours: ([a, n]) => `${jacobi(a, n)}`,
      peers: { 'native PARI': ([a, n]) => pari({ prepare: `a = ${a}; n = ${n}`, job: 'kronecker(a, n)' }) },
    };
  },
};

export default [harmonicSum, longSymbol];
