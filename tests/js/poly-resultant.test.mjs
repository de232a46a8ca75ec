import assert from 'node:assert/strict';
import { test } from 'node:test';
import { poly } from 'seminum';
import { gp, toGp } from './pari.mjs';
import { agreeWithPari, RINGS, randomPolynomial, ringOf } from './ring-cases.mjs';
import { fails, seeded } from './support.mjs';

const P = (f) => `Polrev(${toGp(f)})`;
const PRELUDE = `sylvester(f, g) = if(f == 0 || g == 0, 0, poldegree(f) + poldegree(g) == 0, 1, polresultant(f, g));
disc(f) = if(poldegree(f) < 1, 0, poldisc(f));
inverse(f, g) = if(poldegree(g) == 0, 0, lift(1 / Mod(f, g)));`;

test('resultants and discriminants agree with PARI on every ring', () => {
  const random = seeded(21);
  const cases = [];
  for (const ring of RINGS) {
    const methods = ringOf(ring);
    for (let round = 0; round < 40; round++) {
      const [f, g] = [0, 1].map(() => randomPolynomial(random, ring, random.below(round < 32 ? 9 : 24)));
      cases.push([ring, () => methods.resultant(f, g), `sylvester(${P(f)}, ${P(g)})`]);
      cases.push([ring, () => methods.discriminant(f), `disc(${P(f)})`]);
    }
  }
  // The half-gcd, with quotients of every degree modulo 3.
  for (const [p, terms] of [
    [3n, 2600],
    [998244353n, 1900],
    [2n ** 61n - 1n, 150],
  ]) {
    const [f, g] = [terms, terms + 9].map((length) => [1, ...randomPolynomial(random, p, length), 2]);
    cases.push([
      p,
      () => poly.mod(p).resultant(f, g),
      `polresultant(Mod(1, ${p}) * ${P(f)}, Mod(1, ${p}) * ${P(g)})`,
    ]);
  }
  // The first primes of the modular method divide the leading coefficients.
  const [f, g] = [
    [5, ...Array(14).fill(1), 1073741827],
    [-(10n ** 60n), 0, 7, 1073741831],
  ];
  cases.push(['integers', () => poly.resultant(f, g), `polresultant(${P(f)}, ${P(g)})`]);
  agreeWithPari(PRELUDE, cases);
});

test('inverses and powers modulo a polynomial agree with PARI on every ring', () => {
  const random = seeded(22);
  const cases = [];
  // Modulo 1 every divisor is zero.
  for (const ring of RINGS.filter((choice) => choice !== 1n)) {
    const methods = ringOf(ring);
    const isExact = typeof ring === 'string';
    for (let round = 0; round < 30; round++) {
      const f = randomPolynomial(random, ring, random.below(12));
      const g = [...randomPolynomial(random, ring, random.below(9)), ring === 'rationals' ? '3/2' : -1];
      const [F, G] = [P(f), P(g)];
      const exists =
        g.length === 1
          ? '1'
          : isExact
            ? `sylvester(${F}, ${G}) != 0`
            : `gcd(sylvester(${F}, ${G}), ${ring}) == 1`;
      const e = isExact ? BigInt(random.below(20)) : BigInt(random.below(99)) ** 20n;
      const power = (base) =>
        g.length === 1 ? '0' : `lift(Mod(${isExact ? 1 : `Mod(1, ${ring})`} * ${base}, ${G})^${e})`;
      cases.push([ring, () => methods.inverseMod(f, g), `inverse(${F}, ${G})`, exists]);
      cases.push([ring, () => methods.powMod(f, e, g), power(F)]);
      if (e > 0n) cases.push([ring, () => methods.powMod(f, -e, g), power(`inverse(${F}, ${G})`), exists]);
    }
  }
  agreeWithPari(PRELUDE, cases);
});

test('a long inverse is found modulo a composite that nobody can factor, and a high power', () => {
  const random = seeded(23);
  const [p, q] = [2n ** 127n - 1n, 2n ** 107n - 1n];
  for (const [m, f, g] of [
    [p * p * q, [1n, 2n, q, p], 'x^5 - x - 1'],
    [2n ** 2000n, [1n, 2n ** 1999n, 6n], 'x^9 + 3'],
    [2048n, Array.from({ length: 1499 }, (_, at) => (at < 3 ? 1 : 2 * random.below(1024))), 'x^1499 - 1'],
  ]) {
    const ring = poly.mod(m);
    assert.deepEqual(ring.divRem(ring.mul(f, ring.inverseMod(f, g)), g).remainder, [1n]);
  }
  fails(() => poly.mod(35).inverseMod('x + 6', 'x^2 - 1'), 'NOT_INVERTIBLE', /degree 1 modulo/);
  fails(() => poly.inverseMod('x + 1', 'x^2 + 1'), 'NOT_INVERTIBLE', /fraction 1\/2/);
  fails(() => poly.mod(6).powMod('x', 2, '3x^2 + 1'), 'NOT_INVERTIBLE', /leading coefficient .* 3/);
  fails(() => poly.powMod('x', 2, []), 'DIVISION_BY_ZERO');
});

test('a huge power over the integers is found if it stays small, and refused if not', () => {
  const e = 10n ** 100n;
  assert.deepEqual(
    poly.powMod('x', e, poly.cyclotomic(105)),
    poly.powMod('x', e % 105n, poly.cyclotomic(105)),
  );
  assert.deepEqual(poly.powMod('x', e, '(x - 1)^2'), [1n - e, e]);
  fails(() => poly.powMod('x', e, 'x^2 - x - 1'), 'LIMIT_EXCEEDED');
  fails(() => poly.rational.powMod('x', 10n ** 10n, '3x^2 - 1'), 'LIMIT_EXCEEDED');
});

test('irreducibility agrees with PARI', () => {
  const random = seeded(24);
  const cases = [];
  for (const ring of ['integers', 'rationals', 2n, 7n, 2n ** 61n - 1n]) {
    const methods = ringOf(ring);
    const one = typeof ring === 'string' ? '1' : `Mod(1, ${ring})`;
    const polynomials = Array.from({ length: 50 }, () => randomPolynomial(random, ring, random.below(16)));
    if (ring === 2n) {
      const [a, b] = ['x^17 + x^3 + 1', 'x^17 + x^5 + 1'];
      polynomials.push(
        methods.parse(a),
        methods.mul(a, a),
        methods.mul(a, b),
        methods.mul(a, 'x^15 + x + 1'),
      );
    }
    for (const f of polynomials) {
      const expected = `if(poldegree(lift(${one} * ${P(f)})) < 1, 0, polisirreducible(${one} * ${P(f)}))`;
      cases.push([ring, () => Number(methods.isIrreducible(f)), expected]);
    }
  }
  agreeWithPari('', cases);
  assert.equal(poly.isIrreducible('2x + 2'), true);
  fails(() => poly.mod(6).isIrreducible('x'), 'INVALID_INPUT', /6 is not prime/);
});

test('cyclotomic polynomials agree with PARI', () => {
  const indices = [...Array.from({ length: 130 }, (_, at) => at + 1), 385, 1024, 2310, 3 * 15015];
  agreeWithPari(
    '',
    indices.map((n) => [
      RINGS[n % RINGS.length],
      () => ringOf(RINGS[n % RINGS.length]).cyclotomic(n),
      `polcyclo(${n})`,
    ]),
  );
  assert.equal(
    `${poly.mod(1000003).evaluate(poly.cyclotomic(255255), 2)}`,
    gp('print(polcyclo(255255, 2) % 1000003)'),
  );
  fails(() => poly.cyclotomic(0), 'INVALID_INPUT', /at least 1/);
  fails(() => poly.cyclotomic(2 ** 26), 'LIMIT_EXCEEDED');
  fails(() => poly.cyclotomic(10n ** 30n), 'LIMIT_EXCEEDED');
});

test('the integral undoes the derivative wherever it exists', () => {
  const random = seeded(25);
  for (const ring of RINGS) {
    const methods = ringOf(ring);
    const slope = methods.derivative(randomPolynomial(random, ring, 20));
    assert.deepEqual(methods.derivative(methods.integral(slope)), slope);
    assert.deepEqual(methods.integral([]), []);
  }
  assert.equal(poly.rational.integral('x^2 + 1').join(), '0,1,0,1/3');
  assert.deepEqual(poly.mod(4).integral('2x'), [0n, 0n, 1n]);
  fails(() => poly.integral('x^2'), 'NOT_INVERTIBLE', /x\^3 .* 1\/3/);
  fails(() => poly.mod(5).integral('2x^4'), 'NOT_INVERTIBLE', /divides 2 by 5/);
});
