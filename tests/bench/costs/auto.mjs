// How far 'auto' falls behind the best named algorithm, at its worst over a sweep of shapes.
import { matrix, multiply, poly, SeminumError } from 'seminum';
import { median, sample } from '../measure.mjs';
import { seeded, times } from '../random.mjs';

const random = seeded(1);
const words = poly.mod(998244353);
const list = (length, bits) => times(length, () => random.bits(bits));
const grid = (rows, columns, bits) => times(rows, () => list(columns, bits));
const balancedAndNot = (sizes) =>
  sizes.flatMap((size) => [
    [size, size],
    [20 * size, size],
  ]);

/** The median of the round-by-round ratios of auto to each named algorithm, against the best of them. */
async function lossOfAuto(run, inputs, algorithms) {
  const runners = [];
  for (const algorithm of ['auto', ...algorithms]) {
    const options = { algorithm };
    const call = () => run(...inputs, options);
    try {
      // The first call may start a part, and would be taken for the usual time.
      call();
      let calls = 1;
      let { time } = await sample(call, [0], 0, calls);
      while (time * calls < 4) {
        calls *= 2;
        ({ time } = await sample(call, [0], 0, calls));
      }
      if (runners.length === 0 || time < 4 * runners[0].time)
        runners.push({ algorithm, call, calls, time, ratios: [] });
    } catch (error) {
      if (!(error instanceof SeminumError && error.code === 'LIMIT_EXCEEDED')) throw error;
    }
  }
  // The first rounds only let the engine settle on its code for all the algorithms.
  for (let round = -3; round < 11; round++) {
    for (const runner of runners) {
      runner.time = (await sample(runner.call, [0], 0, runner.calls)).time;
      if (round >= 0) runner.ratios.push(runners[0].time / runner.time);
    }
  }
  return runners
    .map(({ algorithm, ratios }) => ({ algorithm, loss: median(ratios) }))
    .sort((a, b) => b.loss - a.loss)[0];
}

function sweep(name, run, algorithms, shapes, inputsOf) {
  return {
    name: `auto in ${name}`,
    unit: 'times the time',
    floor: 1.2,
    async measure() {
      const losses = [];
      for (const shape of shapes)
        losses.push({ shape, ...(await lossOfAuto(run, inputsOf(...shape), algorithms)) });
      const { loss, shape, algorithm } = losses.sort((a, b) => b.loss - a.loss)[0];
      return {
        value: loss,
        note: `worst of ${shapes.length} shapes: ${shape.join(', ')} against '${algorithm}'`,
      };
    },
  };
}

const PRODUCTS = ['classical', 'karatsuba', 'fft'];
const DIVISIONS = ['classical', 'newton'];
const squares = (sizes, widths) => sizes.flatMap((size) => widths.map((bits) => [size, bits]));

export default [
  sweep(
    'multiply (bits)',
    multiply,
    PRODUCTS,
    balancedAndNot([64, 256, 512, 768, 1024, 1400, 2000, 4000, 16000, 1e5]),
    (a, b) => [random.bits(a), random.bits(b)],
  ),
  sweep(
    'poly.mul, 64-bit coefficients (terms)',
    poly.mul,
    PRODUCTS,
    balancedAndNot([1, 2, 3, 5, 8, 16, 50, 200]),
    (f, g) => [list(f, 64), list(g, 64)],
  ),
  sweep(
    'poly.mul, 2,000-bit coefficients (terms)',
    poly.mul,
    PRODUCTS,
    balancedAndNot([1, 2, 3, 5, 16]),
    (f, g) => [list(f, 2000), list(g, 2000)],
  ),
  sweep(
    'poly.mod(998244353).mul (terms)',
    words.mul,
    PRODUCTS,
    balancedAndNot([4, 12, 24, 34, 48, 100, 1000]),
    (f, g) => [list(f, 29), list(g, 29)],
  ),
  sweep(
    'poly.mod(998244353).divRem (terms)',
    words.divRem,
    DIVISIONS,
    balancedAndNot([4, 16, 40, 100, 300, 1000]),
    (q, g) => [list(q + g, 29), list(g, 29)],
  ),
  sweep(
    'matrix.mul (rows, bits)',
    matrix.mul,
    ['classical', 'strassen'],
    squares([2, 8, 32], [8, 200, 3000]),
    (size, bits) => [grid(size, size, bits), grid(size, size, bits)],
  ),
  sweep(
    'matrix.det (rows, bits)',
    matrix.det,
    ['gauss', 'bareiss', 'crt'],
    squares([2, 4, 8, 16, 24], [8, 64, 1000]),
    (size, bits) => [grid(size, size, bits)],
  ),
  sweep(
    'matrix.solve (rows, bits)',
    matrix.solve,
    ['gauss', 'cramer', 'dixon'],
    squares([2, 4, 8, 16], [8, 64, 1000]),
    (size, bits) => [grid(size, size, bits), list(size, bits)],
  ),
];
