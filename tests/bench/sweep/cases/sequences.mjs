import * as s from 'seminum';
import { times } from '../../random.mjs';
import { ALL, fewerFrom, prime, WORDS } from '../inputs.mjs';

const numbers = (count) => (random, bits) => times(count, () => random.bits(bits));
const generator = (multiplier, increment, modulus, seed) => s.lcg({ multiplier, increment, modulus, seed });

export default [
  {
    name: 'fibonacci',
    sizes: [50, 90, 1000, 100000],
    label: (n) => `n = ${n}`,
    count: 2,
    input: (_, n) => [n],
    ours: s.fibonacci,
    pari: 'n -> fibonacci(n)',
  },
  {
    name: 'fibonacci modulo m, n of 60 bits',
    sizes: ALL,
    count: fewerFrom(512),
    input: (random, bits) => [random.bits(60), random.bits(bits)],
    ours: (n, modulus) => s.fibonacci(n, { modulus }),
    pari: "(n, m) -> polcoef(liftall(Mod(Mod(1, m) * 'x, 'x^2 - 'x - 1)^n), 1)",
  },
  {
    name: 'binomial modulo a prime, k = 200',
    sizes: [...WORDS, 128, 512],
    count: fewerFrom(512),
    input: (random, bits) => [random.bits(30), prime(random, bits)],
    ours: (n, modulus) => s.binomial(n, 200, { modulus }),
    pari: '(n, p) -> binomial(n, 200) % p',
  },
  {
    name: 'lcg take, 100 states',
    sizes: ALL,
    count: fewerFrom(512),
    input: numbers(4),
    ours: (...parameters) => generator(...parameters).take(100),
    pari: '(a, c, m, state) -> vector(100, i, state = (a * state + c) % m)',
  },
  {
    name: 'lcg skip, n of 60 bits',
    sizes: ALL,
    count: fewerFrom(512),
    input: (random, bits) => [random.bits(60), ...numbers(4)(random, bits)],
    ours: (n, ...parameters) => generator(...parameters).skip(n).state,
    pari: '(n, a, c, m, state) -> my(power = lift(Mod(a, m * (a - 1))^n)); (power * state + (power - 1) / (a - 1) * c) % m',
  },
  {
    name: 'lcg period',
    sizes: WORDS,
    input: (random, bits) => [random.bits(bits - 1), prime(random, bits)],
    ours: (a, m) => generator(a, 0, m, 1).period().period,
    pari: '(a, m) -> znorder(Mod(a, m))',
  },
];
