import * as seminum from 'seminum';
import { gmp } from '../peers/gmp.mjs';

export default [
  {
    name: 'fibonacci(10^7)',
    floor: 1.5,
    goal: 3,
    async prepare() {
      const { binding, result, get } = await gmp();
      const byGmp = (n) => {
        binding.mpz_fib_ui(result, n);
        return get();
      };
      return {
        inputs: [1e7, 1e7 + 1, 1e7 + 2],
        ours: (n) => seminum.fibonacci(n),
        peers: { 'gmp-wasm': byGmp },
      };
    },
  },
  {
    name: 'LCG fill, 10^6 values of minstd_rand0',
    floor: 3,
    goal: 10,
    prepare() {
      const ours = new Uint32Array(1e6);
      const theirs = new Uint32Array(1e6);
      const loop = (seed) => {
        let x = seed;
        for (let index = 0; index < theirs.length; index++) {
          x = (16807 * x) % 2147483647;
          theirs[index] = x;
        }
        return theirs;
      };
      return {
        inputs: [1, 2, 3],
        ours: (seed) => seminum.lcg('minstd_rand0', seed).fill(ours),
        peers: { 'loop on number': loop },
      };
    },
  },
];
