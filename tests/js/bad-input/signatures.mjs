// Every public function, as the name, the kind and a good value of each argument. Values by kind: values.mjs.

const argument = (kind) => (name, good) => ({ kind, name, good });
const [int, rat, ints, rats, reals, words, text] = [
  'int',
  'rat',
  'ints',
  'rats',
  'reals',
  'words',
  'text',
].map(argument);
const polynomial = (name, good = [2, -3, 1]) => ({ kind: 'polynomial', name, good });
const square = (name) => ({ kind: 'matrix', name, good: JSON.parse('[[2, 1], [1, 1]]') });
const vector = (name) => ({ kind: 'vector', name, good: [1, 2] });
const optional = (described) => ({ ...described, optional: true });
const choice = (name, ...choices) => optional({ kind: 'choice', name, good: choices[0], choices });
const options = (...settings) =>
  optional({ kind: 'options', name: 'options', settings: settings.map(optional) });
const algorithm = (...names) => options(choice('algorithm', 'auto', ...names));

const [a, b, e, m, n] = [int('a', 3), int('b', 5), int('e', 3), int('m', 7), int('n', 15)];
const [f, g] = [polynomial('f'), polynomial('g', [-1, 1])];
const tangents = [f, rat('start', 3), int('steps', 3), int('places', 5)];
const [A, B] = [square('A'), square('B')];
const modulus = int('modulus', 17);
const noModulus = options({ ...modulus, good: undefined });
const generator = {
  ...options(),
  name: 'options|preset',
  optional: false,
  settings: [
    int('multiplier', 5),
    modulus,
    ...[int('increment', 3), int('shift', 0), int('bits', 3)].map(optional),
  ],
};
const recurrence = (list) => [list('coefficients', [1, 1]), list('initial', [0, 1])];
const [signal, sign] = [reals('x', [1, 2]), choice('sign', -1, 1)];
const fourier = [signal, options(sign, { kind: 'target', name: 'out' })];
const numberTheoretic = [rats('values', [1, 2]), modulus, options(int('root', undefined))];
const outputs = [ints('outputs', [1, 8, 9, 14, 5, 11]), noModulus];
const source = { kind: 'source', name: 'text', good: '1 2\n3 4' };
const other = [rat('other', '2/3')];

export const FUNCTIONS = {
  additionChain: [n],
  bestApproximation: [rat('x', '3/7'), int('maxDenominator', 5)],
  binomial: [n, int('k', 4), noModulus],
  bitLength: [n],
  carmichael: [n],
  continuedFraction: [rat('x', '3/7')],
  convergents: [rat('x', '3/7')],
  convolve: [reals('a', [1, 2]), reals('b', [3, 4])],
  crt: [ints('residues', [1, 2]), ints('moduli', [3, 5])],
  cutOvers: [],
  discreteLog: [
    a,
    int('base', 5),
    m,
    options(
      choice('algorithm', 'auto', 'baby-giant', 'rho', 'pohlig-hellman', 'index-calculus'),
      { kind: 'duration', name: 'timeoutMs' },
      { kind: 'callback', name: 'onProgress' },
    ),
  ],
  divMod: [a, b],
  divisorSum: [n, optional(int('k', 1))],
  divisors: [n],
  evaluate: [text('text', '1/2')],
  evaluateDigits: [text('text', '2^10'), optional(int('radix', 10))],
  factor: [
    n,
    options(
      choice('effort', 'normal', 'deep'),
      { kind: 'duration', name: 'timeoutMs' },
      { kind: 'callback', name: 'onProgress' },
    ),
  ],
  factorStatistics: [n],
  factorial: [n],
  fft: fourier,
  fibonacci: [n, noModulus],
  formatLatex: [text('formula', '1/2')],
  formatSteps: [
    { kind: 'steps', name: 'steps', good: { tables: [], counts: {} } },
    choice('style', 'text', 'markdown', 'latex'),
    options(choice('show', 'tables')),
  ],
  fromDigits: [ints('digits', [1, 0]), int('radix', 10)],
  findRecurrence: [rats('terms', [1, 1, 2, 3]), noModulus],
  gcd: [int('values', 4), int('values', 6)],
  ifft: fourier,
  ilog: [n, int('base', 2)],
  intt: numberTheoretic,
  iroot: [n, int('k', 3)],
  isPrime: [
    int('n', 1000003),
    options(choice('algorithm', 'auto', 'trial', 'miller-rabin'), ints('bases'), int('rounds')),
  ],
  isSquare: [n],
  isqrt: [n],
  jacobi: [a, n],
  lcg: [generator, optional(int('seed', 1))],
  'lcg.fromOutputs': [
    generator,
    ints('outputs', [4, 3, 0]),
    options(
      // Not 'search', which takes seconds for a modulus near 2^32.
      choice('algorithm', 'auto', 'lattice'),
      { kind: 'duration', name: 'timeoutMs' },
      { kind: 'callback', name: 'onProgress' },
    ),
  ],
  'lcg.predict': outputs,
  'lcg.recover': outputs,
  lcm: [int('values', 4), int('values', 6)],
  linearRecurrence: [...recurrence(ints), n, noModulus],
  masterTheorem: [rat('a', 3), rat('b', 2), rat('k', 1)],
  'matrix.eigenvalues': [A],
  'matrix.float.solve': [A, vector('b'), options(choice('pivoting', 'partial', 'none'))],
  'matrix.hermite': [A],
  'matrix.lll': [
    A,
    options(
      rat('delta', '3/4'),
      { kind: 'duration', name: 'timeoutMs' },
      { kind: 'callback', name: 'onProgress' },
    ),
  ],
  'matrix.mod': [m],
  'matrix.smith': [A],
  'matrix.rational.eigenvalues': [A],
  mod: [rat('a', 3), m],
  modInverse: [a, m],
  modPow: [a, e, m],
  modularTables: [m],
  moebius: [n],
  multiply: [a, b, algorithm('classical', 'karatsuba', 'fft', 'crt', 'peasant')],
  nextPrime: [n],
  nthPrime: [n],
  ntt: numberTheoretic,
  order: [a, m],
  parseInteger: [text('text', '12')],
  perfectPower: [n],
  parseRecurrence: [text('rule', 'a(n) = 2a(n-1) + 1'), rats('initial', [0])],
  'poly.complexRoots': [f],
  'poly.exactRoots': [f],
  'poly.henselLift': [polynomial('f', [-2, 0, 1]), int('root', 3), int('p', 7), int('k', 3)],
  'poly.mod': [m],
  'poly.mod(m).convolve': [words('a', Uint32Array.of(1, 2)), words('b', Uint32Array.of(3))],
  'poly.newtonIterates': tangents,
  'poly.rational.exactRoots': [f],
  'poly.rational.newtonIterates': tangents,
  'poly.rational.realRoots': [f, int('places', 3)],
  'poly.realRoots': [f, int('places', 3)],
  pow: [a, e],
  previousPrime: [n],
  primeCount: [n],
  primeTable: [int('hi', 30)],
  primesBetween: [int('lo', 3), int('hi', 30)],
  primitiveRoot: [m],
  provePrime: [
    int('n', 101),
    options(
      choice('algorithm', 'auto', 'pocklington', 'ecpp'),
      { kind: 'duration', name: 'timeoutMs' },
      { kind: 'callback', name: 'onProgress' },
    ),
  ],
  rational: [rat('x', 3), optional(rat('denominator', 4))],
  rationalReconstruct: [a, int('m', 101)],
  recurrenceClosedForm: recurrence(rats),
  solveCongruence: [a, b, m],
  solveDiophantine: [a, b, int('c', 7)],
  spectralTest: [int('multiplier', 5), modulus, optional(int('maxDimension', 3))],
  solvePell: [int('d', 7)],
  sqrtContinuedFraction: [n],
  sqrtMod: [int('a', 2), m],
  strongLiars: [n],
  sumOfTwoSquares: [n],
  toDigits: [n, int('radix', 10)],
  toRepeating: [rat('x', '3/7')],
  totient: [n],
  valuation: [n, int('p', 3)],
  verifyPrime: [{ kind: 'anything', name: 'certificate', good: null }],
  xgcd: [a, b],

  'Rational.is': [{ kind: 'anything', name: 'value', good: null }],
  'Rational#abs': [],
  'Rational#add': other,
  'Rational#ceil': [],
  'Rational#compare': other,
  'Rational#div': other,
  'Rational#equals': other,
  'Rational#floor': [],
  'Rational#inverse': [],
  'Rational#mod': other,
  'Rational#mul': other,
  'Rational#neg': [],
  'Rational#pow': [e],
  'Rational#round': [],
  'Rational#sign': [],
  'Rational#sub': other,
  'Rational#toDecimal': [int('places', 3)],
  'Rational#toJSON': [],
  'Rational#toLatex': [],
  'Rational#toNumber': [],
  'Rational#toRepeating': [],
  'Rational#toString': [],
  'Rational#trunc': [],

  'lcg#cycles': [],
  'lcg#fill': [words('array', new Uint32Array(3))],
  'lcg#fullPeriodVerdict': [],
  'lcg#hasFullPeriod': [],
  'lcg#next': [],
  'lcg#nextOutput': [],
  'lcg#period': [],
  'lcg#skip': [n],
  'lcg#take': [n],
  'lcg#takeOutputs': [n],
};

/** The methods that each family has over the integers, the rationals and the residues. */
export const RING_METHODS = {
  poly: {
    add: [f, g],
    compose: [f, g],
    composeSeries: [f, g, int('n', 4)],
    cyclotomic: [n],
    derivative: [f],
    discriminant: [f],
    divRem: [f, g, algorithm('classical', 'newton')],
    evaluate: [f, rat('x', 3)],
    evaluateMany: [f, rats('xs', [1, 2])],
    expSeries: [polynomial('f', [0, 6, 0]), int('n', 4)],
    factor: [f, options({ kind: 'duration', name: 'timeoutMs' }, { kind: 'callback', name: 'onProgress' })],
    format: [f, options(text('variable'), choice('style', 'text', 'unicode', 'latex'))],
    gcd: [f, g],
    integral: [polynomial('f', [1, 2, 3])],
    interpolate: [rats('xs', [1, 2]), rats('ys', [3, 4])],
    inverseMod: [polynomial('f', [0, 1]), polynomial('g', [1, 0, 1])],
    inverseSeries: [polynomial('f', [1, -1, -1]), int('n', 4)],
    isIrreducible: [f],
    logSeries: [polynomial('f', [1, 6, 0]), int('n', 4)],
    mul: [f, g, algorithm('classical', 'karatsuba', 'fft')],
    mulAtPoints: [f, g, rats('xs', [1, 2])],
    parse: [text('text', 'x + 1')],
    pow: [f, e],
    powMod: [f, e, g],
    powSeries: [polynomial('f', [1, -1, -1]), rat('e', 3), int('n', 4)],
    resultant: [f, g],
    reverse: [f, optional(int('degree', 3))],
    revertSeries: [polynomial('f', [0, 1, -1]), int('n', 4)],
    roots: [f],
    seriesRoot: [{ kind: 'polynomials', name: 'phi', good: [[1], [-1], [0, 1]] }, rat('y0', 1), int('n', 4)],
    sub: [f, g],
    xgcd: [f, g],
  },
  matrix: {
    add: [A, B],
    charPoly: [A],
    det: [A, algorithm('gauss', 'bareiss', 'crt', 'prime')],
    format: [A, options(choice('style', 'text', 'csv', 'latex'))],
    inverse: [A],
    mul: [A, B, algorithm('classical', 'strassen')],
    nullspace: [A],
    parse: [source],
    parseSystem: [source, options(choice('withSkipped', false, true))],
    parseTable: [source],
    pow: [A, e],
    rank: [A],
    residual: [A, vector('x'), vector('b')],
    rref: [A],
    solve: [A, vector('b'), algorithm('gauss', 'cramer', 'dixon', 'bareiss')],
    sub: [A, B],
    transpose: [A],
  },
};

/** `explain.NAME` takes the arguments of NAME; these take others. */
export const EXPLAINED = {
  'explain.add': [a, b, options(int('radix'))],
  'explain.dft': [
    text('x', '1, 2i'),
    options(
      sign,
      choice('inverse', false, true),
      choice('algorithm', 'auto', 'butterflies', 'recursive', 'matrix'),
    ),
  ],
  'explain.dftProduct': [f, g, options(sign)],
  'explain.divMod': [a, b, options(int('radix'))],
  'explain.fft': [signal, options(sign)],
  'explain.ifft': [signal, options(sign)],
  ...Object.fromEntries(
    ['', 'rational.', 'mod(m).'].map((ring) => [
      `explain.matrix.${ring}mul`,
      [A, B, options(...RING_METHODS.matrix.mul[2].settings, choice('numbering', 'standard', 'alternative'))],
    ]),
  ),
  'explain.modPow': [a, e, m, algorithm('binary', 'peasant', 'chain')],
  'explain.multiply': [
    a,
    b,
    options(
      choice('algorithm', ...FUNCTIONS.multiply[2].settings[0].choices, 'convolution', 'karatsuba-carried'),
      int('radix'),
    ),
  ],
  'explain.multiplyByModuli': [a, b, ints('moduli', [5, 7])],
  'explain.padicDistance': [a, b, int('p', 2)],
  'explain.poly.roots': [f, algorithm('trial')],
  'explain.pow': [a, e, algorithm('binary', 'peasant', 'chain')],
  'explain.powOfLetter': [text('letter', 'x'), e, algorithm('binary', 'peasant', 'chain')],
  'explain.subtract': [a, b, options(int('radix'))],
  'explain.units': [m],
};
