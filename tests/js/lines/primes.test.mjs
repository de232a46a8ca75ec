import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, factor } from 'seminum';
import { fails } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const texts = (steps) => steps.lines.map(({ text }) => text);
const range = (from, to, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, at) => from + at * step);
const judge = (all, given) => assertLinesTrue(all.map((steps) => ({ steps, given })));

test('360 is divided by one prime at a time', () => {
  const lines = [
    '360 = 2 * 180',
    '180 = 2 * 90',
    '90 = 2 * 45',
    '45 = 3 * 15',
    '15 = 3 * 5',
    '5 "is prime"',
    '360 = 2^3 * 3^2 * 5',
  ];
  assert.deepEqual(texts(explain.factor(360)), lines);
  assert.deepEqual(texts(explain.factor(360, { algorithm: 'trial' })), lines);
  assert.equal(texts(explain.totient(360)).at(-1), 'phi(360) = 4 * 6 * 4 = 96');
});

test('the textbook runs of Fermat’s method and of rho', () => {
  assert.deepEqual(texts(explain.factor(5959, { algorithm: 'fermat' })).slice(0, 6), [
    'ceil(sqrt(5959)) = 78',
    '78^2 - 5959 = 125',
    '79^2 - 5959 = 282',
    '80^2 - 5959 = 441',
    '5959 = 80^2 - 21^2',
    '5959 = 59 * 101',
  ]);
  assert.ok(texts(explain.factor(8051, { algorithm: 'rho' })).includes('gcd(677 - 871, 8051) = 97'));
});

test('every method of factoring gives the factors, by true lines', () => {
  for (const algorithm of ['trial', 'fermat', 'rho']) {
    for (const n of [...range(1, 260), 3 ** 25, 7 ** 14, 9973 ** 2, -8051])
      if (algorithm !== 'fermat' || n < 1e6)
        assert.deepEqual(explain.factor(n, { algorithm }).result, factor(n), `${algorithm} ${n}`);
    judge(
      [-360, -7, -1, 1, 2, 9, 25, 27, 97, 225, 1001, 2 ** 20 * 3, 10403].map((n) =>
        explain.factor(n, { algorithm }),
      ),
    );
    fails(() => explain.factor(0, { algorithm }), 'INVALID_INPUT');
    fails(() => explain.factor(10 ** 12, { algorithm }), 'LIMIT_EXCEEDED');
  }
  fails(() => explain.factor(3 * 1000000007, { algorithm: 'fermat' }), 'LIMIT_EXCEEDED', /too far apart/);
  const large = [
    '12 * (2^32 + 1)',
    '2^67 - 1',
    '2^90 + 1',
    '1000003^3 * 263',
    '30!',
    '-(2^61 - 1)',
    1,
    1024,
    4096,
  ];
  judge([...large.map((n) => explain.factor(n)), ...range(1, 40).map((n) => explain.totient(n))]);
});

test('the lines of tests of primality are true', () => {
  assert.deepEqual(texts(explain.isPrime(561, { bases: [2] })), [
    '561 - 1 = 2^4 * 35',
    '2^35 = 263 (mod 561)',
    '2^70 = 263^2 = 166 (mod 561)',
    '2^140 = 166^2 = 67 (mod 561)',
    '2^280 = 67^2 = 1 (mod 561)',
    '2 "is a witness"',
    '561 "is composite"',
  ]);
  const numbers = [...range(-2, 30), 91, 97, 561, 2047];
  const ways = [undefined, { algorithm: 'trial' }, { bases: [-2, 0, 3, 50] }];
  judge([
    ...numbers.flatMap((n) => ways.map((way) => explain.isPrime(n, way))),
    explain.isPrime('2^127 - 1'),
  ]);
});

test('the lines of certificates are true', () => {
  const numbers = [-1, 1, 2, 3, 561, 2027, '10^9 + 7', '2^89 - 1'];
  judge(
    numbers.flatMap((n) => ['pocklington', 'ecpp'].map((algorithm) => explain.provePrime(n, { algorithm }))),
  );
});

test('the sieve lists what each prime crosses out, and the counts are true', () => {
  assert.deepEqual(texts(explain.primesBetween(1, 30)), [
    'floor(sqrt(30)) = 5',
    '2 "crosses out" 4, 6, 8, 10, 12, 14, 16, 18, ..., 30',
    '3 "crosses out" 9, 15, 21, 27',
    '5 "crosses out" 25',
    '"primes in the range": 10',
  ]);
  const ranges = [
    [5, 1],
    [2, 2],
    [1321, 1370],
    ['10^20', '10^20 + 50'],
  ];
  judge(
    [
      ...ranges.map(([lo, hi]) => explain.primesBetween(lo, hi)),
      ...[-1, 2, 10, 12345].map((n) => explain.primeCount(n)),
    ],
    { pi: 't -> primepi(t)', ln: 't -> log(t)' },
  );
});

test('the lines of the group of units are true', () => {
  judge([
    ...range(1, 60, 2).flatMap((n) => [-7, 0, 12, 1001].map((a) => explain.jacobi(a, n))),
    explain.jacobi(1001, 9907),
    ...range(1, 70).flatMap((m) => [
      explain.primitiveRoot(m),
      explain.order(-131, m),
      explain.sqrtMod(m % 2 ? 10 : 36, m),
    ]),
    ...[
      [2, 17 ** 4],
      [17, 1024],
      [0, 10 ** 4],
      [5, 41],
      [2, 65537],
    ].map(([a, m]) => explain.sqrtMod(a, m)),
  ]);
  assert.equal(texts(explain.sqrtMod(10, 13)).at(-1), 'x = 6 or x = 7 (mod 13)');
});

test('the lines of every method for logarithms are true', () => {
  assert.deepEqual(texts(explain.discreteLog(55, 2, 101)).slice(-4), [
    '2^7 = 27 (mod 101)',
    '10 * 3 + 7 = 37',
    '2^37 = 55 (mod 101)',
    'x = 37',
  ]);
  const problems = [
    [13, 3, 17],
    [3, 2, 7],
    [0, 0, 1],
    [90, 4, 467],
    [777, 2, 1621],
    [101, 2, 419],
    [8, 6, 100],
    [3, 6, 100],
    [123456, 2, 10 ** 6],
    [7, 3, 1000],
    [-1, 7, 143],
  ];
  const algorithms = ['auto', 'baby-giant', 'rho', 'pohlig-hellman', 'index-calculus'];
  const runs = problems.flatMap((problem) =>
    algorithms.map((algorithm) => explain.discreteLog(...problem, { algorithm })),
  );
  judge([...runs, explain.discreteLog(12345, 5, 1000000007, { algorithm: 'rho' })]);
  for (const [g, p] of [
    [2, 419],
    [5, 1000000007],
  ])
    judge([explain.discreteLog(101, g, p, { algorithm: 'index-calculus' })], {
      [`log_${g}`]: `t -> znlog(t, Mod(${g}, ${p}))`,
    });
});
