import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bestApproximation,
  continuedFraction,
  convergents,
  fibonacci,
  rational,
  solvePell,
  sqrtContinuedFraction,
} from 'seminum';
import { times } from '../bench/random.mjs';
import { assertAgree } from './agree.mjs';
import { abs, fails, seeded } from './support.mjs';

const random = seeded(15);
const fraction = (bits) => rational(random.integer(bits), abs(random.integer(bits)) + 1n);

test('rounding and mod agree with PARI, on both sides of the safe integers', () => {
  const cases = [2, 4, 26, 28, 54, 200].flatMap((bits) => times(60, () => [fraction(bits), fraction(bits)]));
  assertAgree(
    cases
      .filter(([, y]) => y.sign() !== 0)
      .map(([x, y]) => [
        `x=${x};y=${y};[abs(x),sign(x),ceil(x),truncate(x),sign(x)*floor(abs(x)+1/2),1/y,x-abs(y)*floor(x/abs(y))]`,
        [x.abs(), x.sign(), x.ceil(), x.trunc(), x.round(), y.inverse(), x.mod(y)],
      ]),
  );
  assert.ok(Object.is(rational(-4).mod(2).toNumber(), 0));
  fails(() => rational(0).inverse(), 'DIVISION_BY_ZERO', /^Rational.inverse: /);
  fails(() => rational(1, 2).mod(0), 'DIVISION_BY_ZERO', /^Rational.mod: /);
});

test('a fraction is written as a repeating decimal and in LaTeX', () => {
  const written = ['0', '3', '-5/2', '1/6', '-1/3', '-22/7', '1/1024', '1/9900'].map((x) => rational(x));
  assert.equal(
    written.map((x) => x.toRepeating()).join(' '),
    '0 3 -2.5 0.1(6) -0.(3) -3.(142857) 0.0009765625 0.00(01)',
  );
  assert.equal(rational(-1, 6).toLatex(), '-\\frac{1}{6}');
  assert.equal(rational(-3).toLatex(), '-3');
  assert.equal(rational(1, 1100051).toRepeating().length, 1100051 - 1 + '0.()'.length);
  fails(() => rational(1, '2^61 - 1').toRepeating(), 'LIMIT_EXCEEDED', /period of 1\/2305843009213693951/);
});

test('a repeating decimal has the shortest period, and reads back', () => {
  const long = ['1/100003', '7/(10^400 + 1)', '2^200/(10^144 - 1)/40', '1/(10^145 - 1)', '(1/3^7 + 1)/5^300'];
  const values = [...times(300, () => fraction(13)), ...long.map((x) => rational(x))];
  assertAgree(
    values.map((x) => {
      const text = x.toRepeating();
      assert.ok(rational(text).equals(x), `${x}`);
      const [, places = '', period = ''] = text.match(/^-?\d+(?:\.(\d*)(?:\((\d+)\))?)?$/);
      return [
        `d=${x.denominator};s=max(valuation(d,2),valuation(d,5));d/=gcd(d,10^s);p=0;r=1;if(d>1,until(r==1,p++;r=r*10%d));[s,p]`,
        [places.length, period.length],
      ];
    }),
  );
});

test('continued fractions agree with PARI, from words to the recursive half-gcd', () => {
  const values = [
    ...[3, 64, 66, 130, 1000].flatMap((bits) => times(40, () => fraction(bits))),
    rational(random.bits(60_000), random.bits(60_000)),
    rational(fibonacci(3001), fibonacci(3000)),
    rational('1/2^3000 + 1/3^100 - 1/5^4000'),
    rational('1 - 1/10^500'),
  ];
  assertAgree(values.map((x) => [`contfrac(${x})`, continuedFraction(x)]));
  assertAgree(
    values
      .slice(0, 160)
      .map((x) => [`c=contfrac(${x});m=contfracpnqn(c,#c);vector(#c,i,m[1,i]/m[2,i])`, convergents(x)]),
  );
  fails(() => convergents(rational(fibonacci(50_001), fibonacci(50_000))), 'LIMIT_EXCEEDED', /convergents/);
  fails(() => continuedFraction('1 - 1/2^(2^24 + 1)'), 'LIMIT_EXCEEDED', /bits/);
});

test('the best approximation is the nearest of all, by the rule for ties', () => {
  const small = times(600, () => [
    rational(random.below(81) - 40, 1 + random.below(24)),
    1 + random.below(9),
  ]);
  const long = times(100, () => [fraction(300), 1 + random.below(200)]);
  assertAgree(
    [...small, ...long].map(([x, bound]) => [
      `x=${x};vecsort(concat(vector(${bound},q,[[abs(r-x),denominator(r),r]|r<-[floor(x*q)/q,ceil(x*q)/q]])))[1][3]`,
      bestApproximation(x, bound),
    ]),
  );
  fails(() => bestApproximation('1/3', 0), 'INVALID_INPUT', /maxDenominator must be at least 1, but is 0/);
});

test('a long convergent is the best approximation for its denominator', () => {
  const x = rational(random.bits(12_000), random.bits(12_000));
  const all = convergents(x);
  for (const at of [5, 40, 3000, all.length - 2])
    assert.ok(bestApproximation(x, all[at].denominator).equals(all[at]), `${at}`);
});

test('square roots and Pell agree with PARI', () => {
  const numbers = [...times(300, BigInt), 1_000_099n, 10_000_019n, 10n ** 60n + 1n, 10n ** 60n - 2n];
  assertAgree(
    numbers.flatMap((n) => {
      const { integer, period } = sqrtContinuedFraction(n);
      const solution = solvePell(n);
      return [
        [
          `n=${n};v=List([sqrtint(n)]);if(!issquare(n),w=quadgen(4*n);until(v[#v]==2*v[1],w=1/(w-v[#v]);listput(v,floor(w))));Vec(v)`,
          [integer, ...period],
        ],
        [
          `n=${n};if(issquare(n),[],u=quadunit(4*n);if(norm(u)<0,u*=u);[real(u),imag(u)])`,
          solution === null ? [] : [solution.x, solution.y],
        ],
      ];
    }),
  );
  fails(() => sqrtContinuedFraction(-1), 'INVALID_INPUT', /n must not be negative, but is -1/);
  fails(() => solvePell(-2), 'INVALID_INPUT', /d must not be negative, but is -2/);
  fails(() => solvePell('3^6001'), 'LIMIT_EXCEEDED', /period/);
});
