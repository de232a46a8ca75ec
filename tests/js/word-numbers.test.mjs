import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  binomial,
  explain,
  factor,
  fibonacci,
  isPrime,
  nextPrime,
  order,
  perfectPower,
  previousPrime,
  primeTable,
  primitiveRoot,
  totient,
} from 'seminum';
import { seeded, times } from '../bench/random.mjs';
import { gp, toGp } from './pari.mjs';

const random = seeded(64);
const prime = (bits) => previousPrime(random.bits(bits) + 1n);

/** `inputs` are lists of arguments, for `ours` and for the GP closure. */
function agreesWithPari(inputs, ours, closure) {
  const expected = gp(`foreach(${toGp(inputs)}, each, print(call(${closure}, each)))`)
    .replaceAll(' ', '')
    .split('\n');
  assert.equal(expected.length, inputs.length);
  for (const [index, input] of inputs.entries())
    assert.equal(toGp(ours(...input)), expected[index], `${input}`);
}

test('words of every shape are factored as PARI factors them', () => {
  const numbers = times(200, (index) => 2n ** 64n - 100n + BigInt(index));
  for (let bits = 22; bits <= 64; bits++) {
    for (let parts = 2; parts <= 5 && bits >= 11 * parts; parts++) {
      const [p, ...others] = times(parts, (index) => prime(Math.floor((bits + index) / parts)));
      const rest = others.reduce((all, each) => all * each);
      numbers.push(p * rest, p ** BigInt(parts), (p * p * rest) / others[0], nextPrime(p) * p);
    }
  }
  const inputs = numbers.map((n) => [n]);
  const flat = (factors) => factors.map(({ prime, exponent }) => [prime, exponent]);
  agreesWithPari(
    inputs,
    (n) => [flat(factor(n)), flat(factor(-n, { onProgress() {} })), totient(n)],
    'n -> my(f = factor(n), v = vector(#f~, i, f[i, ])); [v, v, eulerphi([n, f])]',
  );
});

test('the steps for a word are those of rho', () => {
  const [[, method]] = explain.factor(4294967291n * 4294967279n).tables[0].rows;
  assert.match(method, /rho/);
});

test('base-2 pseudoprimes past 2^32 are found out, and their neighbours judged as by PARI', () => {
  const liars = gp(
    'forstep(bits = 16, 31, 1, found = 0; forprime(p = 2^bits, , if(isprime(2 * p - 1) && Mod(2, 2 * p - 1)^(p - 1) == 1, print(p * (2 * p - 1)); if(found++ == 40, break))))',
  )
    .split('\n')
    .map(BigInt);
  liars.push((1093n * 3511n) ** 2n, 4759123141n, 3825123056546413051n, 2n ** 59n - 1n, 2n ** 32n + 1n);
  assert.ok(liars.filter((n) => isPrime(n, { bases: [2] })).length > 100);
  assert.deepEqual(
    liars.filter((n) => isPrime(n)),
    [],
  );
  const starts = [...liars, 2n ** 61n - 2n, 2n ** 64n - 60n].map((n) => [n]);
  agreesWithPari(starts, nextPrime, 'n -> nextprime(n + 1)');
});

const edges = [2n ** 32n, 2n ** 63n, 2n ** 64n, 2n ** 128n].flatMap((edge) => [edge - 1n, edge, edge + 1n]);

test('orders and primitive roots on both sides of 2^32 and 2^64', () => {
  const primes = [3n, 5n, 40487n, ...[20, 31, 32, 33, 48, 63, 64, 65].map(prime), 2n ** 64n - 59n];
  const moduli = primes.flatMap((p) => [[p], [2n * p], [p * p]]);
  agreesWithPari(
    moduli,
    (m) => [order(m + 2n + (m % 2n === 0n ? 5n : 0n), m), primitiveRoot(m)],
    'm -> my(g = 2, size = eulerphi(m)); while(gcd(g, m) > 1 || znorder(Mod(g, m), size) < size, g++); [znorder(Mod(if(m % 2, 2, 7), m), size), g]',
  );
});

test('Fibonacci numbers and binomials modulo words and their neighbours', () => {
  agreesWithPari(
    times(100, (n) => [n]),
    (n) => fibonacci(n),
    'n -> fibonacci(n)',
  );
  const jumps = [1n, 2n, ...edges].flatMap((m) => [0n, 1n, 94n, random.bits(70)].map((n) => [n, m]));
  agreesWithPari(
    jumps,
    (n, modulus) => fibonacci(n, { modulus }),
    '(n, m) -> lift((Mod([1, 1; 1, 0], m)^n)[1, 2])',
  );
  const moduli = [...edges, ...edges.map(nextPrime), 2n ** 64n - 59n, 1000003n * 1000033n ** 3n];
  const tops = [5000n, 2n ** 31n + 100n, 2n ** 64n + 7n];
  agreesWithPari(
    moduli.flatMap((m) => [...tops, 3n * m + 5n].map((n) => [n, m])),
    (n, modulus) => binomial(n, 700, { modulus }),
    '(n, m) -> binomial(n, 700) % m',
  );
});

test('powers with and without small primes, and short tables of primes', () => {
  const powers = [2n, 12n, 97n, 101n, 103n * 107n].flatMap((base) =>
    [1n, 2n, 7n, 61n, 211n].flatMap((e) => [[base ** e], [base ** e * 3n]]),
  );
  agreesWithPari(powers, (n) => perfectPower(n).exponent, 'n -> max(ispower(n), 1)');
  agreesWithPari(
    [2, 3, 13, 65520, 65521, 65522, 65537].map((n) => [n]),
    (n) => [...primeTable(n)],
    'n -> primes([2, n])',
  );
});
