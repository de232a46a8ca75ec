import * as s from 'seminum';
import { fewerFrom, job, odd, prime, semiprime, somePrime, WORDS } from '../inputs.mjs';

const one = (random, bits) => [random.bits(bits)];
const factorable = { sizes: [...WORDS, 96, 128], count: (bits) => (bits > 65 ? 8 : 32) };
const factoring = { ...factorable, ours: s.factor, pariShown: 'f -> vector(#f~, i, f[i, ])' };
const searching = { sizes: [...WORDS, 128, 512], count: fewerFrom(512) };
const residueAndPrime = (random, bits) => [random.bits(bits - 1), prime(random, bits)];

function squareAndModulus(modulusOf) {
  return (random, bits) => {
    const m = modulusOf(random, bits);
    return [random.bits(bits - 1) ** 2n % m, m];
  };
}

function logarithm(random, bits) {
  const p = prime(random, bits);
  return [random.bits(bits - 1), s.primitiveRoot(p), p];
}

export default [
  job('isPrime, a prime', (random, bits) => [somePrime(random, bits)], 'n -> ispseudoprime(n)', {
    ours: s.isPrime,
    count: (bits) => (bits > 512 ? 1 : 8),
  }),
  job('isPrime, any odd number', (random, bits) => [odd(random, bits)], 'n -> ispseudoprime(n)', {
    ours: s.isPrime,
    ...searching,
    count: 64,
  }),
  job('nextPrime', one, 'n -> nextprime(n + 1)', searching),
  job('previousPrime', one, 'n -> precprime(n - 1)', searching),
  job(
    'primesBetween, 2,000 numbers',
    (random, bits) => one(random, bits).flatMap((n) => [n, n + 2000n]),
    '(a, b) -> primes([a, b])',
    { ours: s.primesBetween, sizes: [...WORDS, 128], count: 2 },
  ),
  job('primeCount', one, 'n -> primepi(n)', { sizes: [10, 16, 20, 24], count: 4 }),
  job('nthPrime', one, 'n -> prime(n)', { sizes: [10, 14, 17, 20], count: 4 }),
  job('primeTable', one, 'n -> primes([2, n])', { sizes: [10, 16, 20], count: 1 }),
  // Below 2^64 PARI makes no certificate.
  job('provePrime', (random, bits) => [prime(random, bits)], 'n -> primecert(n) != 0', {
    sizes: [65, 96, 128],
    count: 4,
    shown: (proof) => proof !== null,
  }),
  job('factor, any number', one, 'n -> factor(n)', factoring),
  job('factor, a semiprime', (random, bits) => [semiprime(random, bits)], 'n -> factor(n)', {
    ...factoring,
    sizes: [20, 31, 33, 40, 48, 56, 64, 65, 72, 80, 96, 112, 130],
    count: (bits) => (bits > 96 ? 2 : bits > 64 ? 8 : 32),
  }),
  job('totient', one, 'n -> eulerphi(n)', factorable),
  job('divisors', one, 'n -> divisors(n)', factorable),
  job('moebius', one, 'n -> moebius(n)', factorable),
  job('carmichael', one, 'n -> lcm(znstar(n).cyc)', factorable),
  job('divisorSum', one, 'n -> sigma(n)', factorable),
  job(
    'sumOfTwoSquares',
    (random, bits) => [random.bits(bits >> 1) ** 2n + random.bits(bits >> 1) ** 2n],
    'n -> qfbsolve(Qfb(1, 0, 1), n, 3)',
    {
      ...factorable,
      pariShown: 'all -> Set([vecsort(abs(pair)) | pair <- all])',
    },
  ),
  job('jacobi', (random, bits) => [random.bits(bits), odd(random, bits)], '(a, n) -> kronecker(a, n)'),
  job('order', residueAndPrime, '(a, p) -> znorder(Mod(a, p))', factorable),
  job('primitiveRoot', (random, bits) => [prime(random, bits)], 'p -> lift(znprimroot(p))', factorable),
  // Like ours, this call of PARI's is not told that the modulus is prime.
  job('sqrtMod, a prime', squareAndModulus(somePrime), '(a, p) -> my(r); issquare(Mod(a, p), &r); r', {
    ours: s.sqrtMod,
    count: (bits) => (bits > 512 ? 1 : 8),
    pariShown: 'r -> Set(lift([r, -r]))',
  }),
  job('sqrtMod, any modulus', squareAndModulus(odd), '(a, m) -> my(r); issquare(Mod(a, m), &r); r', {
    ...factorable,
    ours: s.sqrtMod,
    shown: ([root], _, m) => root ** 2n % m,
    pariShown: 'r -> lift(r^2)',
  }),
  job('discreteLog', logarithm, '(a, g, p) -> znlog(a, Mod(g, p))', {
    sizes: [10, 20, 31, 33, 48, 63, 65],
    count: fewerFrom(48, 4),
  }),
];
