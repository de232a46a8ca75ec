import * as s from 'seminum';
import { times } from '../../random.mjs';
import { fewerFrom, job, odd, WORDS } from '../inputs.mjs';

const one = (random, bits) => [random.bits(bits)];
const two = (random, bits) => [random.bits(bits), random.bits(bits)];
const longAndShort = (random, bits) => [random.bits(2 * bits), random.bits(bits)];
const fraction = (random, bits) => s.rational(random.bits(bits), random.bits(bits));
const fractions = (random, bits) => [fraction(random, bits), fraction(random, bits)];
const counted = (sizes) => ({ sizes, label: (n) => `n = ${n}`, count: 2 });

function unit(random, bits) {
  for (;;) {
    const [a, m] = two(random, bits);
    if (s.gcd(a, m) === 1n) return [a, m];
  }
}

function congruences(random, bits) {
  const moduli = times(4, () => random.bits(bits));
  const value = random.bits(4 * bits);
  return [moduli.map((m) => value % m), moduli];
}

function reconstructible(random, bits) {
  const m = odd(random, bits);
  for (;;) {
    const [a, b] = two(random, (bits >> 1) - 2);
    if (s.gcd(b, m) === 1n) return [(a * s.modInverse(b, m)) % m, m];
  }
}

const power = (parity) => (random, bits) => [...two(random, bits), odd(random, bits) - parity];
const powers = { ours: s.modPow, count: fewerFrom(4096, 1) };
const noSquare = (random, bits) => [4n * random.bits(bits - 2) + 3n];

export default [
  job('multiply', two, '(a, b) -> a * b'),
  job('divMod', longAndShort, '(a, b) -> divrem(a, b)'),
  job('mod', longAndShort, '(a, b) -> a % b'),
  job('gcd', two, '(a, b) -> gcd(a, b)'),
  job('lcm', two, '(a, b) -> lcm(a, b)'),
  job('xgcd', two, '(a, b) -> gcdext(a, b)', {
    shown: ({ x, y }, a, b) => a * x + b * y,
    pariShown: 'r -> r[3]',
  }),
  job('pow', (random, bits) => [random.bits(bits), 20], '(a, e) -> a^e'),
  job('isqrt', one, 'n -> sqrtint(n)'),
  job('iroot', (random, bits) => [random.bits(bits), 3], '(n, k) -> sqrtnint(n, k)'),
  job(
    'isSquare',
    (random, bits) => [random.bits(bits >> 1) ** 2n + BigInt(random.below(2))],
    'n -> issquare(n)',
  ),
  job('perfectPower', one, 'n -> max(ispower(n), 1)', { shown: ({ exponent }) => exponent }),
  job('ilog', (random, bits) => [random.bits(bits), 10], '(n, b) -> logint(n, b)'),
  job(
    'valuation',
    (random, bits) => [random.bits(bits >> 1) * 3n ** BigInt(bits >> 2), 3],
    '(n, p) -> valuation(n, p)',
  ),
  job('toDigits', (random, bits) => [random.bits(bits), 10], '(n, b) -> digits(n, b)', {
    pariShown: 'Vecrev',
  }),
  job('fromDigits', (random, bits) => [s.toDigits(random.bits(bits), 10), 10], '(d, b) -> fromdigits(d, b)', {
    toPari: '(d, b) -> [Vecrev(d), b]',
  }),
  job('factorial', (_, n) => [n], 'n -> n!', counted([20, 100, 1000, 20000])),
  job('binomial', (_, n) => [n, n >> 1], '(n, k) -> binomial(n, k)', counted([20, 100, 1000, 20000])),
  job('binomial, k = 10', (random, bits) => [random.bits(bits), 10], '(n, k) -> binomial(n, k)', {
    ours: s.binomial,
  }),
  job('modInverse', unit, '(a, m) -> lift(1 / Mod(a, m))'),
  job('modPow, odd modulus', power(0n), '(a, e, m) -> lift(Mod(a, m)^e)', powers),
  job('modPow, even modulus', power(1n), '(a, e, m) -> lift(Mod(a, m)^e)', powers),
  job('crt', congruences, '(r, m) -> chinese(vector(#r, i, Mod(r[i], m[i])))', {
    pariShown: 'r -> [lift(r), r.mod]',
  }),
  job(
    'solveCongruence',
    (random, bits) => unit(random, bits).toSpliced(1, 0, random.bits(bits)),
    '(a, b, m) -> [lift(b / Mod(a, m)), m]',
  ),
  job(
    'solveDiophantine',
    (random, bits) => [...unit(random, bits), random.bits(bits)],
    '(a, b, c) -> my(r = gcdext(a, b) * c); [r[1] % b, r[2] % a, c]',
    {
      shown: ({ x, y }, a, b) => a * x + b * y,
      pariShown: 'r -> r[3]',
    },
  ),
  job('rationalReconstruct', reconstructible, '(a, m) -> bestappr(Mod(a, m))'),
  job('Rational add', fractions, '(x, y) -> x + y', { ours: (x, y) => x.add(y) }),
  job('Rational mul', fractions, '(x, y) -> x * y', { ours: (x, y) => x.mul(y) }),
  job('continuedFraction', (random, bits) => [fraction(random, bits)], 'x -> contfrac(x)', {
    count: fewerFrom(4096),
  }),
  job('convergents', (random, bits) => [fraction(random, bits)], 'x -> contfracpnqn(contfrac(x), 10^4)', {
    sizes: [...WORDS, 128, 512],
    count: fewerFrom(512),
    pariShown: 'm -> vector(#m, i, m[1, i] / m[2, i])',
  }),
  // PARI gives a convergent, which is the best approximation for its own denominator.
  job(
    'bestApproximation',
    (random, bits) => {
      const x = fraction(random, bits);
      const all = s.convergents(x);
      return [x, all[(all.length + 1) >> 1]?.denominator ?? x.denominator];
    },
    '(x, d) -> bestappr(x, d)',
    { count: fewerFrom(4096) },
  ),
  job('solvePell', noSquare, 'd -> my(u = quadunit(4 * d)); [real(u), imag(u)]', {
    sizes: [10, 20, 31, 33],
    count: fewerFrom(31, 4),
  }),
];
