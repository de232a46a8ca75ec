import assert from 'node:assert/strict';
import { gcd, poly } from 'seminum';
import { instances, probe } from './engine-probe.mjs';

const terms = new Uint32Array(2 ** 22).fill(1);
assert.equal(poly.mod(998244353).convolve(terms, terms)[2 ** 22 - 1], 2 ** 22);
const memory = new WeakRef(probe.memory);
assert.ok(probe.memory.buffer.byteLength > 2 ** 27);
assert.equal(gcd('91', 35), 7n);
assert.equal(instances, 2);
assert.ok(probe.memory.buffer.byteLength < 2 ** 23);
for (let round = 0; round < 10 && memory.deref() !== undefined; round++) {
  await new Promise((resolve) => setTimeout(resolve, 20));
  globalThis.gc();
}
assert.equal(memory.deref(), undefined);
