import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, fft, ifft, poly, rational } from 'seminum';
import { fails, seeded } from '../support.mjs';
import { assertLinesTrue } from './truth.mjs';

const texts = ({ lines }) => lines.map(({ text }) => text);

/** The operands of a rounded line are rounded too, so its sides agree only to a few units of the last place. */
function withTolerance(steps, tolerance) {
  const bounded = (text) => {
    const [left, right] = text.split(' ~= ').slice(-2);
    return /^(w|y$|DFT)/.test(text) || !right || /^[a-z](_\d+|\(.*\))?$/.test(left)
      ? text
      : `abs(${left} - (${right})) < ${tolerance}`;
  };
  const lines = steps.lines.filter(({ text }) => !text.startsWith('y ~='));
  return { ...steps, lines: lines.map((line) => ({ ...line, text: bounded(line.text), blank: null })) };
}

function assertNear(actual, expected) {
  assert.equal(actual.re.length, expected.re.length);
  for (const part of ['re', 'im'])
    for (const [at, value] of expected[part].entries()) assert.ok(Math.abs(actual[part][at] - value) < 1e-11);
}

test('the lines of the complex transforms are true, and exact for the lengths that divide 8 or 12', () => {
  const random = seeded(8);
  const cases = [];
  for (const length of [0, 1, 2, 3, 4, 5, 6, 8, 12, 16]) {
    const part = () => Array.from({ length }, () => (random.below(19) - 9) / 2);
    const x = { re: part(), im: part() };
    const text = x.re.map((re, at) => `${re} + (${x.im[at]})i`).join(', ');
    const halves = length > 0 && (length & (length - 1)) === 0;
    for (const [inverse, sign] of [
      [false, -1],
      [false, 1],
      [true, 1],
    ]) {
      const expected = (inverse ? ifft : fft)(x, { sign });
      const released = explain[inverse ? 'ifft' : 'fft'](x, { sign });
      assertNear(released.result, expected);
      cases.push({ steps: withTolerance(released, 0.02) });
      for (const algorithm of halves ? ['recursive', 'matrix'] : length > 0 ? ['auto'] : []) {
        const steps = explain.dft(text, { inverse, sign, algorithm });
        assertNear(steps.result.output, expected);
        assert.equal(steps.result.exact, length !== 5 && length !== 16);
        assert.equal(
          texts(steps).some((line) => line.includes('~=')),
          !steps.result.exact,
        );
        if (steps.result.exact)
          assertNear(explain.dft(steps.result.text, { inverse: !inverse, sign }).result.output, x);
        cases.push({ steps: withTolerance(steps, 0.02) });
      }
    }
  }
  assert.ok(assertLinesTrue(cases) > 1000);
});

test('the lines of the modular transforms are true', () => {
  const random = seeded(9);
  const cases = [
    [97, 0],
    [1, 2],
    [97, 1],
    [97, 3],
    [97, 8],
    [97, 12],
    [65, 4],
  ].flatMap(([modulus, length]) => {
    const values = Array.from({ length }, () => random.below(200) - 100);
    return ['ntt', 'intt'].map((name) => ({ steps: explain[name](values, modulus) }));
  });
  assert.ok(assertLinesTrue(cases) > 100);
});

test('a product by the complex DFT is exact, also where its values are rounded', () => {
  const random = seeded(10);
  const list = (length, bits) =>
    Array.from({ length }, () => rational(random.below(2 ** bits) - 2 ** (bits - 1), 1 + random.below(2)));
  const cases = [
    [0, 2],
    [1, 1],
    [2, 1],
    [2, 3],
    [3, 3],
    [5, 6],
  ].map(([first, second], round) => {
    const [f, g] = [list(first, 3), list(second, 3)];
    const steps = explain.dftProduct(f, g, { sign: round % 2 ? 1 : -1 });
    assert.deepEqual(steps.result, poly.rational.mul(f, g));
    return { steps: withTolerance(steps, 0.1) };
  });
  assertLinesTrue(cases);
  const [f, g] = [list(40, 13), list(41, 13)];
  assert.deepEqual(explain.dftProduct(f, g).result, poly.rational.mul(f, g));
  fails(() => explain.dftProduct([2 ** 20], [2 ** 20]), 'LIMIT_EXCEEDED', /39 bits/);
  fails(() => explain.dftProduct('x^200', 'x^200'), 'LIMIT_EXCEEDED', /401/);
});

test('the recursion splits into even and odd terms, and joins them by butterflies', () => {
  assert.deepEqual(texts(explain.dft('1, 2, 3, 4', { sign: 1, algorithm: 'recursive' })), [
    'w = exp(2*pi*i/4) = i',
    'w^2 = -1',
    '[1, 2, 3, 4] -> [1, 3], [2, 4]',
    '[1, 3] -> [1], [3]',
    '1 + 1 * 3 = 4',
    '1 - 1 * 3 = -2',
    'DFT([1, 3]) = [4, -2]',
    '[2, 4] -> [2], [4]',
    '2 + 1 * 4 = 6',
    '2 - 1 * 4 = -2',
    'DFT([2, 4]) = [6, -2]',
    '4 + 1 * 6 = 10',
    '4 - 1 * 6 = -2',
    '-2 + i * (-2) = -2 - 2i',
    '-2 - i * (-2) = -2 + 2i',
    'DFT([1, 2, 3, 4]) = [10, -2 - 2i, -2, -2 + 2i]',
    'y = [10, -2 - 2i, -2, -2 + 2i]',
  ]);
  fails(() => explain.dft('1, 2, 3', { algorithm: 'recursive' }), 'INVALID_INPUT', /power of two.* 3/);
});

test('complex numbers are read and written as people write them', () => {
  assert.equal(
    explain.dft('0, 1, 0, 0, 0, 0, 0, 0', { sign: 1 }).result.text,
    '1, (1 + i)/sqrt(2), i, (-1 + i)/sqrt(2), -1, (-1 - i)/sqrt(2), -i, (1 - i)/sqrt(2)',
  );
  for (const x of [
    '[10.+0.j -2.+2.j -2.+0.j -2.-2.j]',
    '10; −2 + 2*i; -2; -2(1 + i)',
    '10,-2+sqrt(-4),-2,4/(i-1)',
  ])
    assert.equal(explain.dft(x, { inverse: true }).result.text, '1, 2, 3, 4');
  for (const x of ['1/3', '0.35 - 3i/2', '-1/2 + sqrt(3)i/2', '1 - 2sqrt(2) - (3 - sqrt(2))i'])
    assert.equal(explain.dft(x).result.text, x);
  assert.equal(explain.dft('sqrt(2) + sqrt(3)').result.exact, false);
  assert.equal(fails(() => explain.dft('1, 2x'), 'INVALID_INPUT', /complex number/).position, 4);
  fails(() => explain.dft('1/(i - i)'), 'INVALID_INPUT', /zero/);
  fails(() => explain.dft('1e400'), 'INVALID_INPUT', /too large/);
  fails(() => explain.dft('i '.repeat(3000)), 'LIMIT_EXCEEDED', /2048/);
});
