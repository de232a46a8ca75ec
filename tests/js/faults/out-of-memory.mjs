// Run with a small --wasm-max-mem-pages.

import assert from 'node:assert/strict';
import { evaluateDigits, gcd, matrix, multiply, poly, pow } from 'seminum';
import { fails } from '../support.mjs';
import { footprint } from './engine-probe.mjs';

const huge = (1n << (2n ** 26n)) - 1n;
const terms = new Uint32Array(2 ** 22).fill(123456789);
const tooMuch = [
  // While the arguments are written, while the core works, and while the reply is written.
  () => multiply(huge << (2n ** 28n), 3),
  () => poly.mod(7).convolve(new Uint32Array(2 ** 24), Uint32Array.of(1)),
  () => multiply(huge, huge - 2n),
  () => poly.mod(1e9 + 7).convolve(terms, terms),
  () => evaluateDigits('7^(10^8)'),
  () => matrix.transpose(Array(2000).fill(Array(2000).fill(1))),
  () => pow(2, 2 ** 27 + 2 ** 26),
];
for (const action of tooMuch) {
  fails(action, 'OUT_OF_MEMORY', /not enough memory/);
  assert.equal(gcd('91', 35), 7n);
  assert.equal(multiply(3n ** 50000n, 5n ** 40000n), 3n ** 50000n * 5n ** 40000n);
}
const before = footprint();
for (const action of tooMuch) fails(action, 'OUT_OF_MEMORY');
assert.equal(footprint().stack, before.stack);
assert.ok(footprint().heapEnd <= before.heapEnd + 2 ** 22, 'failed calls kept memory');
