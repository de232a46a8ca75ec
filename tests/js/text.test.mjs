import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate, evaluateDigits, gcd, lcm, mod, modPow, parseInteger, poly, rational } from 'seminum';
import { fails, seeded } from './support.mjs';

test('expressions have exact values', () => {
  assert.equal(parseInteger('2³¹ − 1'), 2n ** 31n - 1n);
  assert.equal(parseInteger('0.1234*10^4'), 1234n);
  assert.deepEqual(evaluate('0.1 + 0.2'), rational(3, 10));
  assert.equal(parseInteger('3^(10^30) mod 1000003'), modPow(3, 10n ** 30n, 1000003));
  assert.equal(evaluateDigits('3^20000'), String(3n ** 20000n));
  assert.equal(evaluateDigits('-255', 16), '-ff');
});

test('what JavaScript prints of a number is read back', () => {
  const random = seeded(1);
  for (let bits = 1; bits < 3000; bits += 37) {
    const value = random.bits(bits);
    const forms = [
      `${value}n`,
      `0x${value.toString(16)}`,
      `0b${value.toString(2)}`,
      `0o${value.toString(8)}`,
    ];
    const grouped = [',', ' ', '\u202f', '’', '_'].map((mark) =>
      String(value).replace(/\B(?=(\d{3})+$)/g, mark),
    );
    for (const text of [...forms, ...grouped, String(value).replace(/.{70}/g, '$&\\\n')])
      assert.equal(parseInteger(text), value, text);
  }
});

test('fractions, functions and equations are read wherever text is taken', () => {
  assert.deepEqual(
    ['0.(142857)', '0.1(6)', '1 1/2', '1½', '12.5%'].map((text) => String(rational(text))),
    ['1/7', '1/6', '3/2', '3/2', '1/8'],
  );
  assert.equal(gcd('lcm(4, 6)', 'pow(2, 3) ='), 4n);
  assert.deepEqual(poly.mul('x^2 = 4', "Poly(x + 1, x, domain='ZZ')"), [-4n, -4n, 1n, 1n]);
  assert.equal(fails(() => evaluate('½ + 0.5(4)'), 'INVALID_INPUT', /overline/).position, 4);
});

test('Int and Rat parameters take text, and Rat ones fractional numbers', () => {
  assert.equal(gcd('2^10', '1,000'), 8n);
  assert.equal(mod('2/3', 7), 3n);
  assert.equal(mod(0.5, '7'), 4n);
  assert.deepEqual(poly.rational.add(['1/2', 0.25], [1e-7]).map(String), ['5000001/10000000', '1/4']);
  fails(() => gcd(0.5, 2), 'INVALID_INPUT', /must be an integer/);
  fails(() => gcd('1/2', 2), 'INVALID_INPUT', /"1\/2" is not an integer/);
  fails(() => lcm(2 ** 53, 2), 'INVALID_INPUT', /past 2\^53/);
});

test('an error in text names the argument, and its position indexes the string', () => {
  const inExponent = fails(
    () => modPow(2, '１２ × ?', 5),
    'INVALID_INPUT',
    /^modPow: in e, "\?" has no meaning/,
  );
  assert.deepEqual([inExponent.argument, inExponent.position], ['e', 5]);
  const inList = fails(() => poly.mul([1], [1, '1,5']), 'INVALID_INPUT', /comma/);
  assert.deepEqual([inList.argument, inList.position], ['g[1]', 1]);
  assert.equal(fails(() => poly.parse('𝑥 + 𝑦'), 'INVALID_INPUT', /x and y/).position, 5);
  assert.equal(fails(() => evaluateDigits('× 1', '1 + 1'), 'INVALID_INPUT').position, 0);
  assert.equal(fails(() => evaluate('−1/0'), 'DIVISION_BY_ZERO').position, 3);
  assert.equal(fails(() => evaluate('1\ud800'), 'INVALID_INPUT').position, 1);
});

test('bad types and sizes are refused, and the library goes on', () => {
  for (const read of [parseInteger, evaluate, evaluateDigits, poly.parse]) {
    for (const value of [undefined, null, 5, ['1']])
      fails(() => read(value), 'INVALID_INPUT', /must be text/);
    for (const text of ['9^9^9^9', '1e999999999', '(10^12)!', `${'('.repeat(1e6)}1`, `${'2^'.repeat(1e6)}1`])
      fails(() => read(text), 'LIMIT_EXCEEDED');
  }
  for (const radix of [1, 37, 2n ** 32n + 10n])
    fails(() => evaluateDigits('1', radix), 'INVALID_INPUT', /radix/);
  assert.equal(parseInteger(`${'-(1*'.repeat(200)}2${')^1'.repeat(200)}`), 2n);
});

test('polynomials cross as text in every ring', () => {
  assert.deepEqual(poly.mul('x + 1', 't - 1'), [-1n, 0n, 1n]);
  assert.deepEqual(poly.rational.parse('3/2x^2').map(String), ['0', '0', '3/2']);
  assert.deepEqual(poly.mod(7).parse('(x - 1/2)^7'), [3n, 0n, 0n, 0n, 0n, 0n, 0n, 1n]);
  assert.deepEqual(poly.mod('2^61 - 1').parse('-x'), [0n, 2n ** 61n - 2n]);
  fails(() => poly.parse('x/2'), 'INVALID_INPUT', /poly\.rational/);
  fails(() => poly.format([0.5]), 'INVALID_INPUT', /poly\.rational/);
  fails(() => poly.parse('x^99999999999'), 'LIMIT_EXCEEDED');
});

test('poly.format takes a variable and a style', () => {
  assert.equal(poly.format('(x - 1)^2'), 'x^2 - 2x + 1');
  assert.equal(poly.mod(5).format([-1, 5, 6, 0], { variable: 'λ', style: 'unicode' }), 'λ² + 4');
  assert.equal(poly.rational.format([0, -0.5], { style: 'latex' }), '-\\frac{1}{2}x');
  assert.equal(fails(() => poly.format([1], { variable: '<b>' }), 'INVALID_INPUT').argument, 'variable');
  fails(() => poly.format([1], { style: 'html' }), 'INVALID_INPUT', /style/);
});
