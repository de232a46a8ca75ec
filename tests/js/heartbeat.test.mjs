// An engine that cannot interrupt wasm stops it at a heartbeat, so every kind of long work must have them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'seminum';
import { seeded, times } from '../bench/random.mjs';

let beatsLeft = Number.POSITIVE_INFINITY;

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module, imports) {
    super(module, { ...imports, env: { ...imports.env, seminum_host_heartbeat: () => --beatsLeft < 0 } });
  }
};

const random = seeded(12);
const [a, b] = times(2, () => random.bits(2 ** 20));
const terms = (count) => times(count, () => random.below(1_000_003));
const square = (size) => times(size, () => terms(size));
const [polys, matrices] = [api.poly.mod(1_000_003), api.matrix.mod(1_000_003)];

// Reading these arguments takes fewer beats than are awaited, so the algorithm itself must give the rest.
const AWAITED_BEATS = 12;
const LONG_WORK = {
  'modPow, of a word': () => api.modPow(3, a, 1_000_003),
  'modPow, by Montgomery': () => api.modPow(3, a, 2n ** 2048n + 1n),
  'modPow, by Barrett': () => api.modPow(3, 2n ** 999n, b),
  'multiply, classical': () => api.multiply(a, b, { algorithm: 'classical' }),
  'multiply, by Karatsuba': () => api.multiply(a, b, { algorithm: 'karatsuba' }),
  pow: () => api.pow(3, 5e7),
  gcd: () => api.gcd(a, b),
  evaluateDigits: () => api.evaluateDigits('7^2000000'),
  isPrime: () => api.isPrime('2^9941 - 1'),
  'isPrime, by trial': () => api.isPrime(2n ** 53n - 111n, { algorithm: 'trial' }),
  factor: () => api.factor('(2^89 - 1)(2^107 - 1)'),
  primeCount: () => api.primeCount(1e12),
  primesBetween: () => api.primesBetween(1e12, 1e12 + 3e7),
  primeTable: () => api.primeTable(2e8),
  'binomial, modulo a prime': () => api.binomial(1e9, 5e8, { modulus: 1e9 + 7 }),
  sqrtContinuedFraction: () => api.sqrtContinuedFraction('10^30 + 57'),
  strongLiars: () => api.strongLiars(999_999),
  factorStatistics: () => api.factorStatistics(1e7),
  'lcg.skip': () => api.lcg('minstd_rand0').skip(a),
  fft: () => api.fft(new Float64Array(2 ** 21)),
  'poly.mul, classical': () => polys.mul(terms(9000), terms(9000), { algorithm: 'classical' }),
  'poly.mul, classical on 64-bit words': () =>
    api.poly.mod('2^64').mul(terms(5000), terms(5000), { algorithm: 'classical' }),
  'poly.divRem, classical': () => polys.divRem(terms(9000), terms(4000), { algorithm: 'classical' }),
  'poly.gcd': () => polys.gcd(terms(30_000), terms(30_000)),
  'poly.factor': () => polys.factor(terms(2000)),
  'poly.complexRoots': () => api.poly.complexRoots(terms(400)),
  'matrix.det': () => api.matrix.det(square(200)),
  'matrix.mul, classical': () => matrices.mul(square(700), square(700), { algorithm: 'classical' }),
  'matrix.float.solve': () => api.matrix.float.solve(square(500), terms(500)),
  'matrix.parse': () => api.matrix.parse(square(300).join('\n')),
};

for (const [name, work] of Object.entries(LONG_WORK)) {
  test(`${name} stops at a heartbeat`, () => {
    beatsLeft = AWAITED_BEATS;
    assert.throws(work, WebAssembly.RuntimeError);
    assert.equal(beatsLeft, -1);
    beatsLeft = Number.POSITIVE_INFINITY;
    assert.equal(api.gcd('2^100', '6^50'), 2n ** 50n);
  });
}
