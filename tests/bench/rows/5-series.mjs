import { poly } from 'seminum';
import { toGp } from '../../js/pari.mjs';
import { pari } from '../peers/pari.mjs';
import { seeded, times } from '../random.mjs';

const PRIME = 998244353;
const EXPONENT = 10n ** 18n + 3n;
const ring = poly.mod(PRIME);

/** `job` works on the polynomials `f` and `g` and on `s`, which is `f` as a series of `n` terms. */
function seriesRow(method, terms, constant, run, job) {
  return {
    name: `${method} mod 998244353, ${terms.toLocaleString('en')} terms`,
    nodeOnly: true,
    prepare() {
      const random = seeded(9);
      const series = () => [constant, ...times(terms - 1, () => BigInt(1 + random.below(PRIME - 1)))];
      return {
        inputs: [[series(), series()]],
        ours: ([f, g]) => run(f, g, terms),
        peers: {
          'native PARI': ([f, g]) =>
            pari({
              prepare: `n = ${terms}; f = Mod(1, ${PRIME}) * Polrev(${toGp(f)}); g = Mod(1, ${PRIME}) * Polrev(${toGp(g)}); s = f + O(x^n)`,
              job,
              shown: 'strjoin(Vecrev(lift(truncate(answer + O(x^n)))), ",")',
            }),
        },
        same: (ours, theirs) => ours.join() === theirs,
      };
    },
  };
}

// GP's series take quadratic time or more, which sets these lengths.
export default [
  seriesRow('expSeries', 2048, 0n, (f, _, n) => ring.expSeries(f, n), 'exp(s)'),
  seriesRow('logSeries', 2048, 1n, (f, _, n) => ring.logSeries(f, n), 'log(s)'),
  seriesRow('powSeries', 2048, 1n, (f, _, n) => ring.powSeries(f, EXPONENT, n), `s^${EXPONENT}`),
  seriesRow('composeSeries', 256, 0n, (f, g, n) => ring.composeSeries(g, f, n), 'subst(g, x, s)'),
  seriesRow('revertSeries', 256, 0n, (f, _, n) => ring.revertSeries(f, n), 'serreverse(s)'),
];
