import * as seminum from 'seminum';
import { gmp } from '../peers/gmp.mjs';
import { convolveByKronecker, multiplyByKronecker } from '../peers/kronecker.mjs';
import { ntl } from '../peers/ntl.mjs';
import { seeded, times } from '../random.mjs';

function convolveRow(modulus, label, terms, native, floor, goal) {
  return {
    name: `convolve mod ${label}, ${terms.toLocaleString('en')} terms${native ? ', against NTL' : ''}`,
    floor,
    goal,
    nodeOnly: native,
    async prepare() {
      const random = seeded(1);
      const ring = seminum.poly.mod(modulus);
      const peer = native ? await ntl('mul', modulus) : undefined;
      return {
        inputs: times(3, () =>
          times(2, () => Uint32Array.from({ length: terms }, () => random.below(modulus))),
        ),
        ours: ([a, b]) => ring.convolve(a, b),
        peers: native
          ? { 'native NTL': peer.run }
          : { 'Kronecker on bigint': ([a, b]) => convolveByKronecker(a, b, modulus) },
        close: peer?.close,
      };
    },
  };
}

function multiplyRow(logBits, floor, goal) {
  return {
    name: `multiply, 2^${logBits} bits`,
    floor,
    goal,
    async prepare() {
      const random = seeded(3);
      const { call } = await gmp();
      return {
        inputs: times(3, () => times(2, () => random.bits(2 ** logBits))),
        ours: ([a, b]) => seminum.multiply(a, b),
        peers: { bigint: ([a, b]) => a * b, 'gmp-wasm': ([a, b]) => call('mpz_mul', a, b) },
      };
    },
  };
}

export default [
  convolveRow(998244353, '998244353', 32768, false, 12, 30),
  // Its peer's integers stay within Firefox's limit.
  { ...convolveRow(998244353, '998244353', 4096, false), inEveryEngine: true },
  convolveRow(998244353, '998244353', 32768, true, 1, 4),
  convolveRow(998244353, '998244353', 524288, true, 1, 4),
  convolveRow(1e9 + 7, '10^9+7', 32768, false, 6, 20),
  {
    name: 'poly.mul, 4,096 terms of 64 bits',
    floor: 1.5,
    goal: 4,
    prepare() {
      const random = seeded(2);
      return {
        inputs: times(3, () => times(2, () => times(4096, () => random.bits(64)))),
        ours: ([f, g]) => seminum.poly.mul(f, g),
        peers: { 'Kronecker on bigint': ([f, g]) => multiplyByKronecker(f, g, 64) },
      };
    },
  },
  multiplyRow(20, 1.5, 5),
  multiplyRow(23, 2, 5),
];
