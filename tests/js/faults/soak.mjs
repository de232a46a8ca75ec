// node soak.mjs CALLS: mixed good and failing calls must leave the heap and the stack as they were.

import assert from 'node:assert/strict';
import * as seminum from 'seminum';
import { footprint } from './engine-probe.mjs';

const {
  divMod,
  evaluate,
  explain,
  factor,
  gcd,
  lcg,
  matrix,
  modInverse,
  modPow,
  parseInteger,
  poly,
  rational,
} = seminum;
const big = 3n ** 200n;
const good = [
  () => gcd(big, 2n ** 300n + 1n),
  () => modPow(big, 65537, big + 2n),
  () => evaluate('1/3 + 2^-3'),
  () => rational(big, 6).mul('2.5'),
  () => poly.mul('x^2 + 1', [big, 1, 2]),
  () =>
    matrix.solve(
      [
        [1, 2],
        [3, big],
      ],
      [5, 6],
    ),
  () => explain.xgcd(91, 35),
  () => lcg('mmix').take(3),
  () => factor(600851475143n, { onProgress: () => gcd(4, 6) }),
];
const failing = [
  () => modInverse(big, 3n * big),
  () => divMod(big, 0),
  () => parseInteger('(1 + 2^200) * (3 + '),
  () => parseInteger('9^9^9^9'),
  () => poly.mul([big, big, '1/2'], [1]),
  () => poly.mod(6).divRem('x^2', '2x + 1'),
  () =>
    matrix.inverse([
      [big, big],
      [big, big],
    ]),
  () => matrix.parse('1 2\n3'),
  () => gcd(big, null),
];

function run(calls) {
  for (let call = 0; call < calls; call += 2) {
    good[(call / 2) % good.length]();
    assert.throws(failing[(call / 2) % failing.length], seminum.SeminumError);
  }
}

run(2000);
const before = footprint();
run(Number(process.argv[2]));
assert.deepEqual(footprint(), before);
console.log(`After ${process.argv[2]} calls the heap and the stack are unchanged.`);
