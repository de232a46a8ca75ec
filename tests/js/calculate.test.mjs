import assert from 'node:assert/strict';
import { test } from 'node:test';
import { calculate, factor, rational } from 'seminum';
import { gp } from './pari.mjs';
import { fails, seeded } from './support.mjs';

const casesOf = (list) =>
  list
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(' ==> '));

const ANSWERS = casesOf(`
  218 + 45 = ==> 263
  1/3 + 1/6 ==> 1/2
  0.1(6) ==> 1/6
  1 1/2 ==> 3/2
  15% * 200 ==> 30
  2**10 ==> 1024
  0xFF + 1e3 ==> 1255
  gcd(12, 18) ==> 6
  GCD(120,180) ==> 60
  gcd 12 18 ==> 6
  lcm(4, 6, 10) ==> 60
  phi(36) + C(10, 3) ==> 132
  2phi(10)^2 ==> 32
  next_prime(100) ==> 101
  isprime(2^61 - 1) ==> true
  factor(360) ==> 2^3 * 3^2 * 5
  factor 1,000,000 ==> 2^6 * 5^6
  factor(-12/49) ==> -2^2 * 3 * 7^-2
  factor(1) ==> 1
  factor(2^67-1) ==> 193707721 * 761838257287
  divisors(12) ==> [1, 2, 3, 4, 6, 12]
  max(divisors(12)) + 1 ==> 13
  3^-1 mod 7 ==> 5
  inverse(3) mod 7 ==> 5
  inverse(3, 7) ==> 5
  mod(-1, 7) ==> 6
  17 mod (5) ==> 2
  gcd(12, 18) mod 4 ==> 2
  fib(10^18) mod 10^9 + 7 ==> 209783453
  C(1000, 300) (mod 360360) ==> 95040
  crt([2, 3, 2], [3, 5, 7]) ==> x = 23 (mod 105)
  decimal(22/7) ==> 3.(142857)
  cf(415/93) ==> [4, 2, 6, 7]
  pell(61) ==> x = 1766319049, y = 226153980
  sqrt(8) ==> 2*sqrt(2)
  sqrt(2) * sqrt(6) ==> 2*sqrt(3)
  1/(1 + sqrt(2)) ==> -1 + sqrt(2)
  ((1 + sqrt(5))/2)^2 ==> (3 + sqrt(5))/2
  (1 + i)^2 ==> 2*i
  sqrt(-4) * i ==> -2
  8^(2/3) ==> 4
  cbrt(-27/8) ==> -3/2
  expand((x + 1)^2) ==> x^2 + 2x + 1
  (a + b)^3 ==> a^3 + 3a^2*b + 3a*b^2 + b^3
  (x + y)^2 - 2xy ==> x^2 + y^2
  2n + 1 ==> 2n + 1
  f(t) = (t - 1)(t + 2) ==> t^2 + t - 2
  (x^2 - 1)/(x - 1) ==> x + 1
  1/x + 1/(2x + 2) ==> (3x + 2)/(2x^2 + 2x)
  (x + 1)^5 mod 5 ==> x^5 + 1
  factor(x^2 - 5x + 6) ==> (x - 3)(x - 2)
  factor(-2t^3 + 2t) ==> -2t(t - 1)(t + 1)
  factor(x^2/4 - 1) ==> 1/4(x - 2)(x + 2)
  factor(x^2 + 1) ==> x^2 + 1
  factor(x^2 + 1) mod 2 ==> (x + 1)^2 (mod 2)
  gcd(x^2 - 1, x^2 + 2x + 1) ==> x + 1
  diff(x^3 + 2x, x) ==> 3x^2 + 2
  x^2 = 4 ==> x = -2 or x = 2
  solve 2x + 3 = 7 ==> x = 2
  solve x^2 = 9 for x ==> x = -3 or x = 3
  x mod 5 = 3 ==> x = 3 (mod 5)
  17 mod 5 = 2 ==> true
  17 mod 5 = 7 ==> false
  phi 36 ==> 12
  det(Matrix([[1, 2], [3, 4]])) ==> -2
  solve(x^2 - x - 1, x) ==> x = (1 - sqrt(5))/2 or x = (1 + sqrt(5))/2
  x^2 + 1 = 0 ==> x = -i or x = i
  x^5 = x + 1 ==> x^5 - x - 1 = 0
  (x^2 - 1)/(x - 1) = 2 ==> no solution
  1/x = 2 ==> x = 1/2
  sqrt(2)x = 2 ==> x = sqrt(2)
  x = x + 1 ==> no solution
  2(x + 1) = 2x + 2 ==> true
  2^10 = 1000 ==> false
  2^x = 1024 ==> x = 10
  2^x = 3 (mod 11) ==> x = 8
  14x ≡ 30 (mod 100) ==> x = 45 or x = 95 (mod 100)
  x^2 = 2 mod 7 ==> x = 3 or x = 4 (mod 7)
  x = 2 (mod 3), x = 3 (mod 5), x = 2 (mod 7) ==> x = 23 (mod 105)
  x+y=3; x-y=1 ==> x = 2, y = 1
  x+y=3,x-y=1 ==> x = 2, y = 1
  solve([x + y = 1,000, x - y = 0], [x, y]) ==> x = 500, y = 500
  x1 + x2 = 3 and x1 - x2 = 2 ==> x_1 = 5/2, x_2 = 1/2
  x + y = 3 ==> x = 3 - t, y = t
  x + y = 1; x + y = 2 ==> no solution
  x + y = 3; x - y = 2 (mod 7) ==> x = 6, y = 4 (mod 7)
  det([[1, 2], [3, 4]]) ==> -2
  det [1 2; 3 4] mod 7 ==> 5
  A = [1 2; 3 4] ==> [[1, 2], [3, 4]]
  [[1, 2], [3, 4]]^-1 ==> [[-2, 1], [3/2, -1/2]]
  2[[1, 2], [3, 4]]' - inverse([[1, 1], [0, 1]]) * [[1, 0], [0, 1]] ==> [[1, 7], [4, 7]]
  [[1, 1], [1, 0]]^10 * [1, 0] ==> [89, 55]
  [2 + 3] * 4 ==> 20
  rank([[1, 2], [2, 4]]) ==> 1
  eig([[2, 1], [1, 2]]) ==> lambda = 1 or lambda = 3
  solve([[1, 1], [1, -1]], [3, 1]) ==> x_1 = 2, x_2 = 1
`);

test('what a person types', () => {
  assert.deepEqual(
    ANSWERS.map(([typed]) => [typed, calculate(typed).text]),
    ANSWERS,
  );
});

test('an answer reads back as the same value', () => {
  // These are answered by another form of themselves.
  const changes = /^(factor|decimal|x \+ y = 3$|crt|2\^x|x = 2 \(|.*; x - y = 2 \()/;
  for (const [typed, text] of ANSWERS) {
    const again = calculate(text);
    if (!changes.test(typed)) assert.equal(again.text, text, typed);
  }
  assert.equal(calculate(calculate('factor(-12/49)').text).text, '-12/49');
  assert.equal(calculate(calculate('factor(-2t^3 + 2t)').text).text, '-2t^3 + 2t');
});

test('pasted matrices and systems', () => {
  for (const pasted of [
    '1 2\n3 4',
    '1,2\r\n3,4\r\n',
    '1\t2\n3\t4',
    'Matrix([[1, 2], [3, 4]])',
    '[[1 2]\n [3 4]]',
  ])
    assert.equal(calculate(pasted).text, '[[1, 2], [3, 4]]', pasted);
  assert.equal(calculate('3x + 2y = 7.5\n4x + 5y = 13.5\n').text, 'x = 3/2, y = 3/2');
  assert.equal(calculate('city;a;b\nOslo;1;2').note, 'left out: city;a;b; Oslo');
});

test('values, decimals and notes', () => {
  assert.deepEqual(calculate('factor(360)').value, factor(360));
  assert.deepEqual(calculate('x^2 = 1/4').value, [rational(-1, 2), rational(1, 2)]);
  assert.deepEqual(calculate('x + y = 3; x = y + 1').value, {
    x: [2n, 1n],
    nullspace: [],
    variables: ['x', 'y'],
  });
  assert.deepEqual(calculate('(x + 1)^2').value, [1n, 2n, 1n]);
  assert.equal(calculate('sqrt(2)').approximation, '1.41421356237');
  assert.equal(calculate('(1 - sqrt(2))^100').approximation, '5.27753918069e-39');
  assert.equal(calculate('x^2 = 2').approximation, 'x ~= -1.41421356237 or x ~= 1.41421356237');
  assert.equal(calculate('x^2 = 0').note, '0 counts 2 times');
  assert.equal(
    calculate('x^2 = 1/4').latex,
    String.raw`x=-\frac{1}{2}\quad\allowbreak\text{or}\quad x=\frac{1}{2}`,
  );
  const { operation, inputs, modulus } = calculate('phi(9)^-1 mod 7');
  assert.deepEqual([operation, inputs, modulus], ['power', ['(6)', '-1'], 7n]);
});

test('errors name the cause and the place in what was typed', () => {
  for (const [typed, code, cause, position] of [
    ['gdc(12, 18)', 'INVALID_INPUT', /did you mean gcd\?/, 0],
    ['1 + fcator(12)', 'INVALID_INPUT', /did you mean factor\?/, 4],
    ['2π', 'INVALID_INPUT', /no exact value/, 1],
    ['x + y = 3 for x = 1', 'INVALID_INPUT', /for/, undefined],
    ['sin(1)', 'INVALID_INPUT', /no exact value/, 0],
    ['é + phi(100) + 1/0', 'DIVISION_BY_ZERO', /zero/, 17],
    ['phi(10, 2)', 'INVALID_INPUT', /takes one argument/, 0],
    ['phi(3/2)', 'INVALID_INPUT', /3\/2 is not a whole number/, 4],
    ['gcd(1,000, 25)', 'INVALID_INPUT', /could group digits/, 5],
    ['gcd(12, 18', 'INVALID_INPUT', /never closed/, 3],
    ['det([[1, 2], [3, 4]]) mod 5 + 1', 'INVALID_INPUT', /mod/, undefined],
    ['1 + isprime(7)', 'INVALID_INPUT', /cannot be part/, 4],
    ['3^-1 mod 6', 'NOT_INVERTIBLE', /gcd\(3, 6\) = 3/, undefined],
    ['inverse([[1, 2], [2, 4]])', 'NOT_INVERTIBLE', /determinant/, 0],
    ['x^2 + y^2 = 1', 'INVALID_INPUT', /not linear/, undefined],
    ['', 'INVALID_INPUT', /nothing/, 0],
    ['9^9^9^9', 'LIMIT_EXCEEDED', /limit/, undefined],
    ['(x + y + z)^500', 'LIMIT_EXCEEDED', /limit/, undefined],
    [`${'phi('.repeat(5000)}1${')'.repeat(5000)}`, 'LIMIT_EXCEEDED', /nest/, undefined],
  ]) {
    const error = fails(() => calculate(typed), code, cause);
    if (position !== undefined) assert.equal(error.position, position, error.message);
  }
});

test('expressions in roots and in several variables agree with PARI', () => {
  const random = seeded(16);
  const pick = (items) => items[random.below(items.length)];
  const build = (atoms, operators, depth) =>
    depth === 0
      ? pick(atoms)
      : `(${build(atoms, operators, depth - 1)} ${pick(operators)} ${build(atoms, operators, depth - 1)})${pick(['', '', '^2'])}`;
  const kinds = [
    [
      ['sqrt(2)', 'sqrt(12)', 'sqrt(5/3)', 'i', '7', '(1/11)'],
      [...'+-*/'],
      (a, b) => `abs(${a}-(${b}))<1e-100`,
    ],
    [['x', 'y', 'z', '3', '(1/2)'], [...'+-*'], (a, b) => `${a}==${b}`],
    [['x', '3', '(x + 7)'], [...'+-*/'], (a, b) => `${a}==${b}`],
  ];
  const inGp = (text) => text.replace(/(\d)([xyz])/g, '$1*$2').replace(/\bi\b/g, 'I');
  const checks = kinds.flatMap(([atoms, operators, check]) =>
    Array.from({ length: 60 }, () => build(atoms, operators, 3)).flatMap((typed) => {
      try {
        return [[typed, check(inGp(typed), inGp(calculate(typed).text))]];
      } catch (error) {
        assert.equal(error.code, 'DIVISION_BY_ZERO', typed);
        return [];
      }
    }),
  );
  assert.ok(checks.length > 150);
  const verdicts = gp(
    ['default(realprecision, 200);', ...checks.map(([, check]) => `print(${check})`)].join('\n'),
  ).split('\n');
  assert.deepEqual(
    checks.filter((_, index) => verdicts[index] !== '1'),
    [],
  );
});
