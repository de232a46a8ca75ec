import bigintGcd from 'bigint-gcd';
import { gcd, modInverse, modPow } from 'seminum';
import { euclid } from '../peers/euclid.mjs';
import { gmp } from '../peers/gmp.mjs';
import { seeded, times } from '../random.mjs';

function gcdRow(bits, floor, goal) {
  return {
    name: `gcd, ${bits.toLocaleString('en')} bits`,
    floor,
    goal,
    async prepare() {
      const random = seeded(4);
      const { call } = await gmp();
      const libraries = {
        'bigint-gcd': ([a, b]) => bigintGcd(a, b),
        'gmp-wasm': ([a, b]) => call('mpz_gcd', a, b),
      };
      return {
        inputs: times(bits > 4096 ? 4 : 1024, () => times(2, () => random.bits(bits))),
        ours: ([a, b]) => gcd(a, b),
        peers: bits === 64 ? { 'Euclid on bigint': ([a, b]) => euclid(a, b) } : libraries,
      };
    },
  };
}

function inverseRow(bits) {
  return {
    name: `modInverse, ${bits.toLocaleString('en')} bits`,
    floor: 1,
    goal: 2,
    async prepare() {
      const random = seeded(5);
      const { call } = await gmp();
      return {
        inputs: times(1024, () => [random.bits(bits - 1), random.bits(bits) | 1n]).filter(
          (pair) => gcd(...pair) === 1n,
        ),
        ours: ([a, m]) => modInverse(a, m),
        peers: { 'gmp-wasm': ([a, m]) => call('mpz_invert', a, m) },
      };
    },
  };
}

function powerRow(bits) {
  return {
    name: `modPow, ${bits.toLocaleString('en')} bits`,
    floor: 1,
    goal: 3,
    async prepare() {
      const random = seeded(6);
      const { call } = await gmp();
      return {
        inputs: times(32, () => [random.bits(bits - 1), random.bits(bits), random.bits(bits) | 1n]),
        ours: ([a, e, m]) => modPow(a, e, m),
        peers: { 'gmp-wasm': ([a, e, m]) => call('mpz_powm', a, e, m) },
      };
    },
  };
}

export default [
  gcdRow(64, 1.5, 4),
  { ...gcdRow(2048, 1, 2), inEveryEngine: true },
  gcdRow(65536, 1, 3),
  inverseRow(256),
  inverseRow(2048),
  powerRow(256),
  { ...powerRow(2048), inEveryEngine: true },
];
