// Jobs of nanoseconds. Each side runs a loop of its own over a batch, so that the harness's call is not what is timed.
import { modInv } from 'bigint-crypto-utils';
import Fraction from 'fraction.js';
import { divMod, factor, gcd, lcm, mod, modInverse, multiply, poly, rational } from 'seminum';
import { euclid } from '../peers/euclid.mjs';
import { seeded, times } from '../random.mjs';

let loops = 0;

/** Compiled apart from every other, since an engine would otherwise pool what it learns about their calls. */
function loopOf(job) {
  const body = `const results = new Array(items.length);
    for (let at = 0; at < items.length; at++) results[at] = job(items[at]);
    return results; // ${loops++}`;
  return new Function('job', `return (items) => { ${body}\n}`)(job);
}

/** The same for equal values of either side. */
const plain = (value) =>
  JSON.stringify(value instanceof Fraction ? value.toFraction() : value, (_, item) =>
    /bigint|number/.test(typeof item) ? `${item}` : item,
  );

function smallRow(name, [floor, goal], make, ours, peerName, peer, batch = 500) {
  return {
    name,
    floor,
    goal,
    batch,
    isSmall: true,
    prepare() {
      const random = seeded(7);
      return {
        inputs: times(3, () => times(batch, () => make(random))),
        ours: loopOf(ours),
        peers: { [peerName]: loopOf(peer) },
        same: (own, theirs) => own.every((value, at) => plain(value) === plain(theirs[at])),
      };
    },
  };
}

const small = (random) => 1 + random.below(999);
const numbers = (random) => ({ a: small(random), b: small(random) });
const bigints = (random) => ({ a: BigInt(small(random)), b: BigInt(small(random)) });
const both = (random) => {
  const { a, b } = numbers(random);
  return { a, b, x: BigInt(a), y: BigInt(b) };
};
const polynomials = (random) => ({
  f: times(4, () => BigInt(small(random))),
  g: times(4, () => BigInt(small(random))),
});

function fractions(random) {
  const [p, q, r, s] = times(4, () => small(random));
  return { a: rational(p, q), b: rational(r, s), x: new Fraction(p, q), y: new Fraction(r, s) };
}

function trialDivision(whole) {
  const factors = [];
  let n = whole;
  for (let prime = 2; prime * prime <= n; prime += prime === 2 ? 1 : 2) {
    let exponent = 0;
    for (; n % prime === 0; n /= prime) exponent++;
    if (exponent > 0) factors.push({ prime, exponent });
  }
  if (n > 1) factors.push({ prime: n, exponent: 1 });
  return factors;
}

function twoLoops(f, g) {
  const product = new Array(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j];
  return product;
}

function twoLoopsModulo7(f, g) {
  const product = twoLoops(f, g);
  for (let at = 0; at < product.length; at++) product[at] %= 7n;
  while (product.at(-1) === 0n) product.pop();
  return product;
}

const fractionRow = (name, make, ours, peer) => smallRow(name, [1, 2], make, ours, 'fraction.js', peer);
const operatorRow = (name, ours, peer) => smallRow(name, [0.5, 0.9], bigints, ours, 'bigint', peer, 100);

function productRow(bits) {
  const make = (random) => ({ a: random.bits(bits), b: random.bits(bits) });
  const row = smallRow(
    `multiply, ${bits.toLocaleString('en')} bits`,
    [bits > 64 ? 0.8 : 0.5, 1],
    make,
    ({ a, b }) => multiply(a, b),
    'bigint',
    ({ a, b }) => a * b,
    Math.min(500, Math.ceil(50_000 / bits)),
  );
  return { ...row, inEveryEngine: true };
}

const factorRow = smallRow(
  'factor below 10^6',
  [0.7, 1.5],
  (random) => 2 + random.below(999_998),
  (n) => factor(n),
  'trial division',
  (n) => trialDivision(n),
);

export default [
  fractionRow(
    'rational(a, b)',
    numbers,
    ({ a, b }) => rational(a, b),
    ({ a, b }) => new Fraction(a, b),
  ),
  fractionRow(
    'Rational.add',
    fractions,
    ({ a, b }) => a.add(b),
    ({ x, y }) => x.add(y),
  ),
  fractionRow(
    'Rational.mul',
    fractions,
    ({ a, b }) => a.mul(b),
    ({ x, y }) => x.mul(y),
  ),
  fractionRow(
    'Rational.compare',
    fractions,
    ({ a, b }) => a.compare(b),
    ({ x, y }) => x.compare(y),
  ),
  operatorRow(
    'mod',
    ({ a, b }) => mod(a, b),
    ({ a, b }) => a % b,
  ),
  operatorRow(
    'divMod',
    ({ a, b }) => divMod(a, b),
    ({ a, b }) => ({ quotient: a / b, remainder: a % b }),
  ),
  ...[10, 64, 128, 512, 2048, 4096, 8192, 16384, 32768, 131072].map(productRow),
  smallRow(
    'gcd of two numbers',
    [2, 5],
    both,
    ({ a, b }) => gcd(a, b),
    'Euclid on bigint',
    ({ x, y }) => euclid(x, y),
  ),
  smallRow(
    'lcm of two numbers',
    [2, 5],
    both,
    ({ a, b }) => lcm(a, b),
    'Euclid on bigint',
    ({ x, y }) => (x / euclid(x, y)) * y,
  ),
  smallRow(
    'modInverse mod 10^9+7',
    [1, 2],
    bigints,
    ({ a }) => modInverse(a, 1_000_000_007n),
    'bigint-crypto-utils',
    ({ a }) => modInv(a, 1_000_000_007n),
  ),
  factorRow,
  smallRow(
    'poly.mul, 4 by 4 terms',
    [0.4, 1],
    polynomials,
    ({ f, g }) => poly.mul(f, g),
    'two loops on bigint',
    ({ f, g }) => twoLoops(f, g),
  ),
  smallRow(
    'poly.mod(7).mul, 4 by 4 terms, with a new ring',
    [0.4, 1],
    polynomials,
    ({ f, g }) => poly.mod(7).mul(f, g),
    'two loops on bigint',
    ({ f, g }) => twoLoopsModulo7(f, g),
  ),
];
