import { nextPrime, provePrime } from 'seminum';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

/** The time of a proof varies much with the prime, so each input is several. */
function proofRow(digits, batch) {
  return {
    name: `provePrime, ${digits} digits`,
    floor: 0.15,
    goal: 0.6,
    nodeOnly: true,
    batch,
    prepare() {
      const random = seeded(digits);
      const least = 10n ** BigInt(digits - 1);
      const prime = () => nextPrime(least + (random.bits(4 * digits) % (9n * least)));
      return {
        inputs: times(3, () => times(batch, prime)),
        ours: (primes) => primes.map((n) => provePrime(n).prime).join(),
        peers: {
          'native PARI': (primes) =>
            pari({
              job: `apply(primecert, [${primes}])`,
              shown: 'strjoin([chain[1][1] | chain <- answer], ",")',
            }),
        },
      };
    },
  };
}

export default [proofRow(100, 8), proofRow(300, 1)];
