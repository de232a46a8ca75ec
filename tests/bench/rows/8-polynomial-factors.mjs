import { poly } from 'seminum';
import { swinnertonDyer } from '../../js/hard-polynomials.mjs';
import { toGp } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19];

function factorRow(label, make) {
  return {
    name: `poly.factor, ${label}`,
    floor: 0.3,
    goal: 1,
    nodeOnly: true,
    prepare: () => ({
      inputs: [[make()]],
      ours: ([f]) => poly.factor(f),
      peers: {
        'native PARI': ([f]) =>
          pari({
            prepare: `f = Polrev(${toGp(f)})`,
            job: 'factor(f)',
            shown: 'strjoin(vecsort(apply(poldegree, answer[, 1]~)), ",")',
          }),
      },
      same: ({ factors }, theirs) => factors.map(({ factor }) => factor.length - 1).join() === theirs,
    }),
  };
}

export default [
  factorRow('Swinnerton-Dyer of degree 256', () => swinnertonDyer(PRIMES)),
  factorRow('two Swinnerton-Dyer factors, not monic, of degree 160', () =>
    poly.mul(
      poly.compose(swinnertonDyer(PRIMES.slice(0, 7)), '6x + 1'),
      poly.compose(swinnertonDyer(PRIMES.slice(0, 5)), '35x - 2'),
    ),
  ),
  factorRow('(x^1260 - 1)(x^300 - 3^300)', () => poly.parse('(x^1260 - 1)(x^300 - 3^300)')),
];
