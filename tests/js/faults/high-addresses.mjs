import assert from 'node:assert/strict';
import { divMod, evaluateDigits, explain, modInverse, multiply, poly } from 'seminum';
import { fails, seeded } from '../support.mjs';
import { probe, takeBallast } from './engine-probe.mjs';

takeBallast(2 ** 31 + 2 ** 28);
const random = seeded(1);
// Large enough that the message leaves the fixed buffer for the heap.
const [a, b] = [random.bits(2 ** 21), random.bits(2 ** 20)];
assert.equal(multiply(a, b), a * b);
assert.ok(probe.memory.buffer.byteLength > 2 ** 31);
assert.deepEqual(divMod(a, b), { quotient: a / b, remainder: a % b });
assert.equal(evaluateDigits('10^400000'), `1${'0'.repeat(400000)}`);
const ones = new Uint32Array(100000).fill(1);
assert.ok(
  poly
    .mod(998244353)
    .convolve(ones, ones)
    .every((term, power) => term === Math.min(power + 1, 199999 - power)),
);
assert.deepEqual(poly.mod(7).add(ones, []), Array(100000).fill(1n));
assert.deepEqual(poly.add(Array(50000).fill(-(2n ** 100n)), []), Array(50000).fill(-(2n ** 100n)));
assert.equal(explain.xgcd(91, 35).counts.divisions, 4);
fails(() => modInverse(2n * a, 2n * b), 'NOT_INVERTIBLE');

// Up against the end of the address space.
takeBallast(2 ** 32 - 2 ** 26);
assert.equal(multiply(a, b), a * b);
fails(() => multiply(a << (2n ** 26n), b << (2n ** 26n)), 'OUT_OF_MEMORY');
assert.equal(multiply(a, b), a * b);
