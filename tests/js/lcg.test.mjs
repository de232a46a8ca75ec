import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lcg } from 'seminum';
import { fails, seeded } from './support.mjs';

function walk({ multiplier, increment, modulus }, seed, count) {
  let state = seed;
  return Array.from({ length: count }, () => {
    state = (multiplier * state + increment) % modulus;
    return state;
  });
}

test('presets give their published values', () => {
  assert.equal(lcg('minstd_rand0').skip(9999).next(), 1043618065n);
  assert.equal(lcg('minstd_rand').skip(9999).next(), 399268537n);
  assert.deepEqual(lcg('randu').take(3), [65539n, 393225n, 1769499n]);
  assert.deepEqual(lcg('ansi_c', 0).take(2), [12345n, 1406932606n]);
  assert.deepEqual(lcg('numerical_recipes', 0).take(3), [0x3c6ef35fn, 0x47502932n, 0xd1ccf6e9n]);
  assert.equal(lcg('drand48', 0x1234abcd330e).next(), 0x657eb7255101n);
  assert.equal(lcg('mmix').next(), 7806831264735756412n);
});

test('next, take, fill, skip and iteration share one state', () => {
  const random = seeded(1);
  for (const modulus of [
    1n,
    13n,
    2n ** 31n - 1n,
    2n ** 32n - 5n,
    2n ** 32n,
    2n ** 64n - 59n,
    2n ** 64n,
    3n ** 99n,
  ]) {
    const generator = lcg({ multiplier: random.bits(200), increment: random.bits(200), modulus, seed: -5 });
    const start = generator.state;
    const states = [generator.next(), generator.next(), ...generator.take(40), ...generator.take(0)];
    for (const state of generator) if (states.push(state) === 400) break;
    if (modulus <= 2n ** 32n) states.push(...Array.from(generator.fill(new Uint32Array(33001)), BigInt));
    if (modulus <= 2n ** 64n) states.push(...generator.fill(new BigUint64Array(16385)));
    states.push(generator.next());
    assert.deepEqual(states, walk(generator, start, states.length));
    generator.state = start;
    assert.equal(generator.skip(99).next(), states[99]);
  }
});

test('fill writes only inside a view', () => {
  const whole = new Uint32Array(4);
  lcg('minstd_rand0').fill(whole.subarray(1, 3));
  assert.deepEqual([...whole], [0, 16807, 282475249, 0]);
});

test('cycles leave out the tails', () => {
  assert.deepEqual(lcg({ multiplier: 2, increment: 1, modulus: 12 }).cycles(), [[3n, 7n], [11n]]);
});

test('bad input is refused and leaves the state alone', () => {
  const generator = lcg('drand48', 5);
  fails(() => generator.fill(new Uint32Array(0)), 'INVALID_INPUT', /lcg.fill: .* need 48 bits/);
  fails(() => generator.fill([0]), 'INVALID_INPUT', /array must be a Uint32Array/);
  fails(() => generator.take(-1), 'INVALID_INPUT', /lcg.take: in n/);
  fails(() => generator.take(2 ** 40), 'LIMIT_EXCEEDED');
  fails(() => generator.cycles(), 'LIMIT_EXCEEDED');
  assert.equal(generator.state, 5n);
  fails(() => lcg('toString'), 'INVALID_INPUT', /one of minstd_rand0/);
  fails(() => lcg({ multiplier: 3 }), 'INVALID_INPUT', /modulus must be an integer/);
  fails(() => lcg({ multiplier: 3, modulus: 0 }), 'INVALID_INPUT', /modulus/);
  fails(() => lcg({ multiplier: 3, modulus: 7, sead: 1 }), 'INVALID_INPUT', /no setting "sead"/);
  fails(() => lcg({ multiplier: 2, modulus: 8 }).skip(-1), 'NOT_INVERTIBLE', /shares the factor 2/);
});
