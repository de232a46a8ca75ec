// Polynomials modulo m on both sides of 2^32 and 2^64.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { intt, linearRecurrence, ntt, poly } from 'seminum';
import { gp, toGp } from './pari.mjs';
import { fails, residue, seeded } from './support.mjs';

const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;
const PRIMES = [
  2n ** 32n - 5n,
  2n ** 32n + 15n,
  2n ** 61n - 1n,
  GOLDILOCKS,
  2n ** 64n - 59n,
  2n ** 64n + 13n,
];
const MODULI = [1n, 7n, 2n ** 32n, 10n ** 18n, 2n ** 64n, ...PRIMES];

const random = seeded(1);
const residues = (count, m) => Array.from({ length: count }, () => random.bits(300) % m);
const valueAt = (f, x, m) => f.reduceRight((sum, term) => (sum * x + term) % m, 0n);

test('convolve takes BigUint64Arrays that are not reduced, and agrees with the product of integers', () => {
  for (const m of MODULI.filter((each) => each <= 2n ** 64n)) {
    for (const lengths of [
      [1, 1],
      [5, 3],
      [70, 200],
      [3000, 40],
      [600, 700],
    ]) {
      const [a, b] = lengths.map((length) => BigUint64Array.from({ length }, () => random.bits(64)));
      const expected = BigUint64Array.from(poly.mul(a, b), (term) => term % m);
      assert.deepEqual(poly.mod(m).convolve(a, b), expected, `${lengths} modulo ${m}`);
    }
  }
});

test('the largest sums, which need a sixth prime, are exact', () => {
  const length = 2 ** 20 + 2 ** 17;
  const minusOnes = new BigUint64Array(length).fill(2n ** 64n - 60n);
  const product = poly.mod(2n ** 64n - 59n).convolve(minusOnes, minusOnes);
  for (const power of [0, 1000, length - 2, length - 1, length, 2 * length - 2])
    assert.equal(product[power], BigInt(Math.min(power + 1, 2 * length - 1 - power)));
});

test('convolve refuses arrays of two kinds, and a modulus that they cannot hold', () => {
  const [words, wide] = [Uint32Array.of(1), BigUint64Array.of(1n)];
  fails(() => poly.mod(7).convolve(wide, words), 'INVALID_INPUT', /b must be a BigUint64Array/);
  fails(() => poly.mod(7).convolve(words, wide), 'INVALID_INPUT', /b must be a Uint32Array/);
  fails(() => poly.mod(7).convolve(BigInt64Array.of(1n), wide), 'INVALID_INPUT', /or a BigUint64Array/);
  fails(() => poly.mod(2n ** 64n + 1n).convolve(wide, wide), 'INVALID_INPUT', /more than 2\^64/);
  fails(() => poly.mod(GOLDILOCKS).convolve(words, words), 'INVALID_INPUT', /BigUint64Array/);
  assert.deepEqual(poly.mod(GOLDILOCKS).convolve(new BigUint64Array(0), wide), new BigUint64Array(0));
});

test('coefficients of any kind are reduced', () => {
  const f = [-1, 2n ** 64n - 1n, 2n ** 64n, -(2n ** 200n), '2^70', 2 ** 53 - 1, 1];
  for (const m of MODULI.slice(1))
    assert.deepEqual(
      poly.mod(m).add(f, []),
      poly.add(f, []).map((term) => residue(term, m)),
    );
});

test('gcds, factors and resultants agree with PARI', () => {
  const cases = PRIMES.flatMap((p) =>
    [3, 40].map((degree) => {
      const ring = poly.mod(p);
      const common = [...residues(degree, p), 1n];
      const [f, g] = [0, 1].map(() => ring.mul(common, [...residues(degree, p), 1n]));
      const factors = ring.factor(f).factors.map(({ factor }) => valueAt(factor, 3n, p));
      return {
        ours: toGp([
          ring.gcd(f, g),
          factors.sort((a, b) => (a < b ? -1 : 1)),
          ring.resultant(f, ring.add(g, [1])),
        ]),
        script: `[f, g] = [Polrev(v) * Mod(1, ${p}) | v <- ${toGp([f, g])}]; h = gcd(f, g);
          print(liftall([Vecrev(h / pollead(h)), vecsort(lift(subst(factor(f)[, 1]~, x, 3))), polresultant(f, g + 1)]))`,
      };
    }),
  );
  const expected = gp(cases.map(({ script }) => script).join('\n'));
  assert.deepEqual(
    cases.map(({ ours }) => ours),
    expected.replaceAll(' ', '').split('\n'),
  );
});

test('all the roots of a product of linear factors are found, however often 2 divides p - 1', () => {
  for (const p of [17n, 41n, 257n, 998244353n, 10n ** 9n + 7n, GOLDILOCKS, 2n ** 64n * 25n + 1n]) {
    for (const count of [3, 4, 17, 150]) {
      const ring = poly.mod(p);
      const roots = [...new Set([0n, ...residues(count, p)])].sort((a, b) => (a < b ? -1 : 1));
      const f = roots.reduce((product, root) => ring.mul(product, [-root, 1n]), [1n]);
      assert.deepEqual(ring.roots(f), roots, `${count} modulo ${p}`);
    }
  }
  assert.equal(poly.mod(257).roots('x^257 - x').length, 257);
});

test('series, interpolation and transforms undo each other', () => {
  for (const p of PRIMES) {
    const ring = poly.mod(p);
    const f = [0n, ...residues(298, p), 1n];
    assert.deepEqual(ring.logSeries(ring.expSeries(f, 300), 300), f);
    const xs = residues(300, p);
    const ys = ring.evaluateMany(f, xs);
    assert.deepEqual(
      ys,
      xs.map((x) => valueAt(f, x, p)),
    );
    assert.deepEqual(ring.interpolate(xs, ys), f);
  }
  const values = residues(256, GOLDILOCKS);
  assert.deepEqual(intt(ntt(values, GOLDILOCKS), GOLDILOCKS), values);
});

test('a far term of a recurrence is the one reached step by step', () => {
  for (const m of MODULI) {
    for (const order of [1, 2, 130]) {
      const [coefficients, terms] = [residues(order, m), residues(order, m)];
      while (terms.length < 400)
        terms.push(coefficients.reduce((sum, c, back) => sum + c * terms.at(-1 - back), 0n) % m);
      for (const n of [0, 1, order, 399])
        assert.equal(linearRecurrence(coefficients, terms.slice(0, order), n, { modulus: m }), terms[n]);
    }
  }
});
