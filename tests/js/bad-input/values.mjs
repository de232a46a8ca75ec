// For each kind of argument: values that are `wrong` and must be refused as INVALID_INPUT, values that are
// `tooLarge` and must be refused as LIMIT_EXCEEDED, and values at the `edge`, which may have an answer.

const NEVER_RIGHT = [undefined, null, true, Number.NaN, -Infinity, Symbol('s'), () => 1, Object.create(null)];
const NO_NUMBER = [...NEVER_RIGHT, '', 'one 2', [], [1], new Date(0)];
const NO_LIST = [...NEVER_RIGHT, 3, 3n, new Set([1]), { length: 1, 0: 1 }, new DataView(new ArrayBuffer(8))];
const BAD_ITEMS = [new Array(3), [1, Number.NaN], [null, 1], [[1], [2]], Float64Array.of(1, Infinity)];
const ENORMOUS = new Array(2 ** 32 - 1);
// Past a word, two words and a double: whatever is cut to one of them looks small or infinite.
const HUGE = [2 ** 32 + 1, 2n ** 64n, -(2n ** 64n) - 1n, 2n ** 1100n];
const INTEGERS = [0, 1, -1, 2, ...HUGE];
const LISTS = [[], [0], [1], [-1], [0, 0], [1, 1], [0, 2], [2n ** 1100n, -1]];
const MATRICES = '[] [[]] [[],[]] [[0]] [[1]] [[-2]] [[0,0],[0,0]] [[1,2]] [[1],[2]] [[1,2],[2,4]] [["1/2"]]';

const stepsWith = (rows, columns = []) => ({ tables: [{ title: '', columns, rows }], counts: {} });

const int = { wrong: [...NO_NUMBER, 0.5, '1/2', 2 ** 53], tooLarge: ['9^9^9^9'], edge: INTEGERS };
const ints = {
  wrong: [...NO_LIST, ...BAD_ITEMS, '1', [0.5]],
  tooLarge: [ENORMOUS, ['9^9^9^9']],
  edge: LISTS,
};
const rats = { ...ints, wrong: [...NO_LIST, ...BAD_ITEMS], edge: [...LISTS, ['1/2', 1]] };
const text = { wrong: [...NEVER_RIGHT, 3, ['1'], '', '\ud800', '(1'], edge: ['0', '-1', '1/0', '9^9^9^9'] };

export const VALUES = {
  int,
  rat: { ...int, wrong: [...NO_NUMBER, 2 ** 53], edge: [...INTEGERS, '1/2', -5e-324, '1/0'] },
  ints,
  rats,
  vector: rats,
  polynomial: {
    wrong: [...rats.wrong, '', 'x y', 'x^-1'],
    tooLarge: [ENORMOUS, 'x^99999999999', '(x+1)^(2^64)'],
    edge: rats.edge,
  },
  polynomials: {
    wrong: [...NO_LIST, new Array(3), [1, 2], [[null]], 'y'],
    tooLarge: [ENORMOUS, [ENORMOUS], ['x^99999999999']],
    edge: [[], [[]], [[], []], [[1]], [[], [1]], [[-1], [], [1]], ['x - 1', '1']],
  },
  matrix: {
    wrong: [...NO_LIST, '', new Array(3), [1, 2], [[1, 2], [3]], [new Array(2), [1, 2]], [[Number.NaN]]],
    tooLarge: [ENORMOUS, [ENORMOUS], new Array(3000).fill(new Array(3000).fill(0)), [['9^9^9^9']]],
    edge: [...MATRICES.split(' ').map((rows) => JSON.parse(rows)), [[2n ** 1100n]]],
  },
  reals: {
    wrong: [...NO_LIST, ...BAD_ITEMS, '1', [1n], { re: [1], im: [] }, { re: [1] }],
    tooLarge: [ENORMOUS],
    edge: [[], [0], [-1], [1, 2, 3], [Number.MAX_VALUE, Number.MAX_VALUE], [5e-324]],
  },
  words: {
    wrong: [...NO_LIST, [1], ENORMOUS, Int32Array.of(1), Float64Array.of(1)],
    edge: [new Uint32Array(0), Uint32Array.of(0), Uint32Array.of(2 ** 32 - 1)],
  },
  text,
  formula: { wrong: [...NEVER_RIGHT, 3, ['1']], edge: ['', '\ud800', '(1', '\\input{x}', '('.repeat(999)] },
  source: {
    wrong: [...text.wrong, new Uint8Array(0), Uint16Array.of(49)],
    tooLarge: ['%%MatrixMarket matrix coordinate integer general\n4294967297 4294967297 0\n', '1 9^9^9^9'],
    edge: ['0', '1 1/0', 'x = 1', Uint8Array.of(0xff, 0xfe, 49), Uint8Array.of(0, 0, 0)],
  },
  choice: { wrong: [null, Number.NaN, 0, '', 'toString', ['auto'], Symbol('s')] },
  options: { wrong: [...NEVER_RIGHT.slice(0, -1), 3, 'fft', [], { unknown: 1 }] },
  target: {
    wrong: [
      null,
      0,
      [],
      {},
      { re: [0, 0], im: [0, 0] },
      { re: new Float64Array(2), im: new Float64Array(1) },
    ],
  },
  duration: { wrong: [null, Number.NaN, -1, '5', 5n], edge: [Infinity, 2 ** 64] },
  callback: { wrong: [null, 0, 'f', {}], edge: [() => {}] },
  steps: {
    wrong: [
      ...NEVER_RIGHT,
      { tables: [] },
      { tables: [], counts: { a: Number.NaN } },
      stepsWith(new Array(3)),
      stepsWith([[null]]),
    ],
    tooLarge: [{ tables: ENORMOUS, counts: {} }, stepsWith(ENORMOUS), stepsWith([ENORMOUS])],
    edge: [[], [[]], [[1, 'a', Number.NaN], []]].flatMap((rows) => [stepsWith(rows), stepsWith(rows, ['a'])]),
  },
  anything: { edge: [...NO_LIST, ENORMOUS, { version: 1, prime: '7', steps: ENORMOUS }] },
};
