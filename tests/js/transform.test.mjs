import assert from 'node:assert/strict';
import { test } from 'node:test';
import { convolve, explain, fft, ifft, intt, ntt, poly } from 'seminum';
import { fails, seeded } from './support.mjs';

function assertClose(actual, expected, tolerance = 1e-12) {
  assert.equal(actual.length, expected.length);
  const worst = [...expected].reduce((most, value, at) => Math.max(most, Math.abs(value - actual[at])), 0);
  assert.ok(worst <= tolerance, `off by ${worst}`);
}

test('fft follows NumPy, and the other sign evaluates at the powers of exp(2 pi i / n)', () => {
  assertClose(fft([0, 1, 0, 0]).im, [0, -1, 0, 1]);
  assertClose(fft(Int8Array.of(0, 1, 0, 0), { sign: 1 }).im, [0, 1, 0, -1]);
  assertClose(fft({ re: [0, 0, 0], im: Float64Array.of(1, 1, 1) }).im, [3, 0, 0]);
  assert.deepEqual(fft([]), { re: new Float64Array(0), im: new Float64Array(0) });
});

test('a pure tone lands on one frequency, at long lengths of every kind', () => {
  for (const length of [65536, 44100, 59049, 100003]) {
    const part = (wave) =>
      Float64Array.from({ length }, (_, at) => wave((2 * Math.PI * ((at * 1234) % length)) / length));
    const tone = { re: part(Math.cos), im: part(Math.sin) };
    const spectrum = fft(tone);
    assertClose(
      spectrum.re,
      Array.from({ length }, (_, at) => (at === 1234 ? length : 0)),
      1e-9,
    );
    assertClose(ifft(spectrum).im, tone.im);
  }
});

test('convolve rounds to the exact product', () => {
  const random = seeded(1);
  const [a, b] = [1001, 300].map((length) => Array.from({ length }, () => 1 + random.below(1000)));
  assertClose(convolve(a, b), poly.mul(a, b).map(Number), 1e-6);
  assert.deepEqual(convolve([], [1]), new Float64Array(0));
});

test('bad signals are refused by name', () => {
  fails(() => fft([1, Number.NaN]), 'INVALID_INPUT', /^fft: x\[1\] must be a finite number/);
  fails(() => fft(Float64Array.of(1, Number.NaN)), 'INVALID_INPUT', /^fft: x\[1\] must be a finite number/);
  fails(() => ifft({ re: [1, 2], im: [] }), 'INVALID_INPUT', /2 real parts but 0/);
  fails(() => fft({ re: [1] }), 'INVALID_INPUT', /x\.im/);
  fails(() => fft(null), 'INVALID_INPUT', /\{re, im\}/);
  fails(() => fft([1], { sign: 0 }), 'INVALID_INPUT', /sign/);
  fails(() => convolve([1], Float64Array.of(1 / 0)), 'INVALID_INPUT', /b\[0\]/);
  fails(() => ntt([1, 2, 3], 17), 'INVALID_INPUT', /^ntt: .*3 does not divide 17 - 1/);
  fails(() => intt([1], 0), 'INVALID_INPUT', /modulus/);
});

test('the steps of the NTT give its result, by butterflies or by sums', () => {
  const random = seeded(2);
  for (const modulus of [97n, 2n ** 64n - 2n ** 32n + 1n]) {
    for (const length of [0, 1, 2, 3, 8, 12, 32]) {
      const values = Array.from({ length }, () => random.integer(70));
      assert.deepEqual(explain.ntt(values, modulus).result, ntt(values, modulus));
      assert.deepEqual(explain.intt(values, modulus).result, intt(values, modulus));
    }
  }
  assert.deepEqual(explain.ntt([1, 2, 3, 4, 5, 6, 7, 8], 17).counts, {
    additions: 24,
    multiplications: 12,
    divisions: 0,
  });
});

test('the last butterflies of the FFT, and its last sums, are the result', () => {
  const x = { re: [3, 1, 4, 1, 5, 9, 2, 6], im: [2, 7, 1, 8, 2, 8, 1, 8] };
  for (const [name, scale] of [
    ['fft', 1],
    ['ifft', 8],
  ]) {
    const { result, tables } = explain[name](x, { sign: 1 });
    for (const [, top, bottom, , , , , , ...outputs] of tables[1].rows.slice(-4)) {
      const expected = [top, bottom].flatMap((at) => [scale * result.re[at], scale * result.im[at]]);
      assertClose(outputs, expected);
    }
  }
  const { result, tables } = explain.fft([3, 1, 4]);
  assertClose(tables[1].rows.at(-1).slice(-2), [result.re[2], result.im[2]]);
});
