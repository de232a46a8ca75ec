import { linearRecurrence, poly } from 'seminum';
import { times } from '../../random.mjs';

/** Primes on both sides of 2^32 and 2^64; and 0 for the integers, with coefficients of 20 bits. */
const PRIMES = {
  2: 2n,
  3: 3n,
  '2^32-5': 2n ** 32n - 5n,
  '2^32+15': 2n ** 32n + 15n,
  '2^64-59': 2n ** 64n - 59n,
  '2^64+13': 2n ** 64n + 13n,
  '2^255-19': 2n ** 255n - 19n,
};
const LARGE_PRIMES = Object.fromEntries(Object.entries(PRIMES).slice(2));
const WITH_INTEGERS = { ...PRIMES, 0: 0n };
const ALL_RINGS = { ...WITH_INTEGERS, '2^64': 2n ** 64n };

const ringOf = (m) => (m === 0n ? poly : poly.mod(m));
const element = (random, m) => (m === 0n ? random.bits(20) - 786432n : random.bits(300) % m);
const elements = (random, count, m) => times(count, () => element(random, m));
const monic = (random, degree, m) => [...elements(random, degree, m), 1n];
const startingWith = (first, f) => [first, ...f.slice(1)];

const one = (random, n, m) => [monic(random, n, m)];
const two = (random, n, m) => [monic(random, n, m), monic(random, n - 1, m)];
const points = (n, m) => times(n, (index) => (BigInt(index) * 0x9e3779b97f4a7c15n) % m);

/** In GP, `P` makes a polynomial of the ring, `S` a series and `V` a vector. */
const READERS = 'my(V = v -> if(m, v * Mod(1, m), v), P = v -> Polrev(V(v)), S = v -> Ser(V(v)))';
const COEFFICIENTS = '(f -> if(f == 0, [], Vecrev(liftall(f))))';
const TERMS = `f -> ${COEFFICIENTS}(truncate(f))`;

function job(name, degrees, rings, input, toPari, pari, pariShown = COEFFICIENTS, more = {}) {
  return {
    name: `poly.${name}`,
    sizes: Object.entries(rings).flatMap(([ring, m]) => degrees.map((n) => ({ n, m, ring }))),
    label: ({ n, m, ring }) => `degree ${n} ${m === 0n ? 'over the integers' : `mod ${ring}`}`,
    count: ({ n }) => (n < 20 ? 8 : 1),
    input: (random, { n, m }) => [m, ...input(random, n, m)],
    ours: (m, ...args) => ringOf(m)[name](...args),
    toPari: `(m, f, g, h) -> ${READERS}; ${toPari}`,
    pari,
    pariShown,
    ...more,
  };
}

const BOTH = '[P(f), P(g)]';
const LIFTED = 'v -> liftall(v)';

export default [
  job('add', [8, 2000], ALL_RINGS, two, BOTH, '(f, g) -> f + g'),
  job('mul', [8, 100, 2000], ALL_RINGS, two, BOTH, '(f, g) -> f * g'),
  job('pow', [8, 200], ALL_RINGS, (...given) => [...one(...given), 10], '[P(f), g]', '(f, e) -> f^e'),
  job(
    'divRem',
    [8, 100, 2000],
    PRIMES,
    (random, n, m) => [monic(random, 2 * n, m), monic(random, n, m)],
    BOTH,
    '(f, g) -> [f \\ g, f % g]',
    `v -> apply(${COEFFICIENTS}, v)`,
  ),
  job(
    'gcd',
    [8, 100, 2000],
    WITH_INTEGERS,
    two,
    BOTH,
    '(f, g) -> gcd(f, g)',
    `f -> ${COEFFICIENTS}(f / pollead(f))`,
  ),
  job(
    'inverseMod',
    [8, 100, 1000],
    LARGE_PRIMES,
    two,
    '[P(g), P(f)]',
    '(f, g) -> Mod(f, g)^-1',
    COEFFICIENTS,
    {
      ours: (m, f, g) => ringOf(m).inverseMod(g, f),
    },
  ),
  job(
    'powMod',
    [8, 200],
    PRIMES,
    (random, n, m) => [monic(random, n - 1, m), random.bits(60), monic(random, n, m)],
    '[Mod(P(f), P(h)), g]',
    '(f, e) -> f^e',
  ),
  job('resultant', [8, 100], WITH_INTEGERS, two, BOTH, '(f, g) -> polresultant(f, g)', LIFTED),
  job('compose', [8, 30], WITH_INTEGERS, two, BOTH, "(f, g) -> subst(f, 'x, g)"),
  job(
    'evaluateMany',
    [8, 500],
    PRIMES,
    (random, n, m) => [monic(random, n, m), elements(random, n, m)],
    '[P(f), V(g)]',
    "(f, xs) -> [subst(f, 'x, at) | at <- xs]",
    LIFTED,
  ),
  job(
    'interpolate',
    [8, 500],
    LARGE_PRIMES,
    (random, n, m) => [points(n, m), elements(random, n, m)],
    '[V(f), V(g)]',
    '(xs, ys) -> polinterpolate(xs, ys)',
  ),
  job(
    'roots',
    [3, 8, 100],
    PRIMES,
    one,
    '[Polrev(f), m]',
    '(f, m) -> polrootsmod(f, m)',
    'v -> vecsort(lift(v))',
  ),
  job(
    'factor',
    [8, 60],
    WITH_INTEGERS,
    one,
    '[Polrev(f), m]',
    '(f, m) -> if(m, factormod(f, m), factor(f))',
    'found -> vecsort(apply(poldegree, found[, 1]))',
    { shown: ({ factors }) => factors.map(({ factor }) => factor.length - 1) },
  ),
  job('isIrreducible', [8, 60], WITH_INTEGERS, one, '[P(f)]', 'f -> polisirreducible(f)', 'v -> v'),
  ...[
    ['inverseSeries', 1n, PRIMES, 'f -> 1 / f'],
    ['logSeries', 1n, LARGE_PRIMES, 'f -> log(f)'],
    ['expSeries', 0n, LARGE_PRIMES, 'f -> exp(f)'],
  ].map(([name, first, rings, pari]) =>
    job(
      name,
      [8, 500],
      rings,
      (random, n, m) => [startingWith(first, monic(random, n, m)), n + 1],
      '[S(f)]',
      pari,
      TERMS,
    ),
  ),
  job(
    'linearRecurrence',
    [2, 8, 100],
    PRIMES,
    (random, n, m) => [elements(random, n, m), elements(random, n, m), random.bits(60)],
    '[Mod(P([0, 1]), P(concat(-Vecrev(f), 1))), V(g), h]',
    '(x, initial, n) -> Vecrev(lift(x^n), #initial) * initial~',
    LIFTED,
    {
      name: 'linearRecurrence',
      ours: (modulus, c, initial, n) => linearRecurrence(c, initial, n, { modulus }),
    },
  ),
];
