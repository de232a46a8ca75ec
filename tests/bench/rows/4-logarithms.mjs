import { discreteLog, isPrime, nextPrime, primitiveRoot } from 'seminum';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

function safePrime(random, bits) {
  let half = nextPrime(random.bits(bits - 1));
  while (!isPrime(2n * half + 1n)) half = nextPrime(half);
  return 2n * half + 1n;
}

const logarithm = {
  name: 'discreteLog, an 80-bit safe prime',
  floor: 0.3,
  goal: 1,
  nodeOnly: true,
  prepare() {
    const random = seeded(80);
    const problem = () => {
      const p = safePrime(random, 80);
      return [random.bits(79), primitiveRoot(p), p];
    };
    return {
      inputs: times(3, problem),
      ours: ([a, base, p]) => `${discreteLog(a, base, p)}`,
      peers: { 'native PARI': ([a, base, p]) => pari({ job: `znlog(${a}, Mod(${base}, ${p}))` }) },
    };
  },
};

export default [logarithm];
