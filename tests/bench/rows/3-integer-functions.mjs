import { binomial, factorial, isqrt } from 'seminum';
import { gmp } from '../peers/gmp.mjs';
import { seeded } from '../random.mjs';

/** `theirs` is given gmp-wasm and one input. */
function besideGmp(name, makeInputs, ours, theirs) {
  return {
    name,
    floor: 1,
    goal: 2,
    async prepare() {
      const peer = await gmp();
      return { inputs: makeInputs(), ours, peers: { 'gmp-wasm': (input) => theirs(peer, input) } };
    },
  };
}

export default [
  besideGmp(
    'isqrt, 2^20 bits',
    () => [1, 2].map((seed) => seeded(seed).bits(2 ** 20)),
    isqrt,
    ({ call }, n) => call('mpz_sqrt', n),
  ),
  besideGmp(
    'factorial(100,000)',
    () => [100_000, 100_001],
    factorial,
    ({ binding, result, get }, n) => {
      binding.mpz_fac_ui(result, n);
      return get();
    },
  ),
  besideGmp(
    'binomial(1,000,000, 500,000)',
    () => [500_000, 499_999],
    (k) => binomial(1_000_000, k),
    ({ binding, result, get }, k) => {
      binding.mpz_bin_uiui(result, 1_000_000, k);
      return get();
    },
  ),
];
