import sieve from 'quadraticsievefactorization';
import { factor, isPrime, nextPrime } from 'seminum';
import { gmp } from '../peers/gmp.mjs';
import { seeded, times } from '../random.mjs';

const primality = {
  name: 'isPrime, a 1,024-bit prime',
  floor: 1,
  goal: 3,
  async prepare() {
    const random = seeded(7);
    const { binding, set } = await gmp();
    return {
      inputs: times(8, () => nextPrime(random.bits(1024))),
      ours: (n) => isPrime(n),
      // With 24 repetitions GMP runs Baillie-PSW and nothing more.
      peers: { 'gmp-wasm': (n) => binding.mpz_probab_prime_p(set(n), 24) !== 0 },
    };
  },
};

/** The peer logs as it goes, which should cost it no time. */
function quietly(action) {
  const original = { ...console };
  for (const name of ['log', 'debug', 'count', 'time', 'timeEnd']) console[name] = () => {};
  try {
    return action();
  } finally {
    Object.assign(console, original);
  }
}

function factorRow(digits, count) {
  return {
    name: `factor, a ${digits}-digit balanced semiprime`,
    floor: 1,
    goal: 5,
    prepare() {
      const random = seeded(digits);
      const tenth = 10n ** BigInt(digits / 2 - 1);
      const prime = () => nextPrime(4n * tenth + (random.bits(4 * digits) % (6n * tenth)));
      return {
        inputs: times(count, () => prime() * prime()),
        ours: (n) => factor(n).map((power) => power.prime),
        // The peer is told that it has a semiprime: it tries no other method, and tests neither factor.
        peers: {
          quadraticsievefactorization(n) {
            const divisor = quietly(() => sieve(n));
            return divisor * divisor < n ? [divisor, n / divisor] : [n / divisor, divisor];
          },
        },
      };
    },
  };
}

export default [primality, factorRow(50, 9), { ...factorRow(60, 3), inEveryEngine: true }];
