import { matrix, rational } from 'seminum';
import { times } from '../../random.mjs';

const MODULI = {
  2: 2n,
  3: 3n,
  '2^32 - 5': 2n ** 32n - 5n,
  '2^32': 2n ** 32n,
  '2^32 + 15': 2n ** 32n + 15n,
  '2^61 - 1': 2n ** 61n - 1n,
  '2^64 - 59': 2n ** 64n - 59n,
  '2^64': 2n ** 64n,
  '2^64 + 13': 2n ** 64n + 13n,
  '2^255 - 19': 2n ** 255n - 19n,
};
const SIDES = [3, 12, 50, 150];

const grid = (rows, columns, entry) => times(rows, () => times(columns, entry));
const sameRows = 'M -> my(L = liftall(M)); [L[i,] | i <- [1..#L~]]';
const asMatrix = (name) => `matconcat(${name}~)`;

/** Each has the arguments after the ring, made of `entry()`s, and PARI's closure for a field. */
const METHODS = {
  add: { pari: '(A, B) -> A + B', operands: 2 },
  transpose: { pari: 'A -> A~' },
  mul: { pari: '(A, B) -> A * B', operands: 2 },
  pow: { pari: 'A -> A^10', more: [10] },
  det: { pari: 'A -> matdet(A)', composite: '(A, m) -> matdetmod(A, m)', pariShown: 'd -> lift(d)' },
  charPoly: { pari: 'A -> charpoly(A)', pariShown: 'f -> Vecrev(lift(f))' },
  rank: { pari: 'A -> matrank(A)', divides: true, pariShown: 'r -> r' },
  inverse: { pari: 'A -> A^-1', composite: '(A, m) -> matinvmod(A, m)', divides: true, isRegular: true },
  solve: {
    pari: '(A, b) -> matsolve(A, b)',
    composite: '(A, b, m) -> matsolvemod(A, m, b) % m',
    divides: true,
    isRegular: true,
    hasVector: true,
    shown: ({ x }) => x,
    pariShown: 'x -> lift(x)',
  },
  nullspace: {
    pari: 'A -> matker(A)',
    divides: true,
    isWide: true,
    shown: (rows) => rows.length,
    pariShown: 'K -> #K',
  },
};

function operandsOf(method, ring, side, entry) {
  const { operands = 1, isRegular, isWide, hasVector } = method;
  const square = () => grid(side, isWide ? side + 2 : side, entry);
  const triangle = () =>
    square().map((row, at) => row.map((value, column) => (column > at ? value : Number(column === at))));
  const regular = () => ring.mul(ring.transpose(triangle()), triangle());
  return [...times(operands, isRegular ? regular : square), ...(hasVector ? [times(side, entry)] : [])];
}

/** `m` is 0 over the integers and the rationals. */
function jobOf(name, ringName, ring, m, entry, sizes) {
  const method = METHODS[name];
  const { more = [], shown, pariShown = sameRows, hasVector, operands = 1 } = method;
  const isComposite = m > 2n && m % 2n === 0n;
  if (isComposite && method.divides && !method.composite) return [];
  const takesModulus = isComposite && method.composite;
  const names = hasVector ? ['A', 'b'] : ['A', 'B'].slice(0, operands);
  const unit = m === 0n || takesModulus ? '1' : `Mod(1, ${m})`;
  const converted = names.map((each) => `${each === 'b' ? 'b~' : asMatrix(each)} * ${unit}`);
  return {
    name: `matrix.${name}`,
    sizes,
    label: (side) => `${side} rows ${ringName}`,
    count: (side) => (side > 12 ? 1 : 4),
    // Unimodular matrices would make the exact rings' answers short.
    input: (random, side) =>
      operandsOf(m === 0n ? { ...method, isRegular: false } : method, ring, side, () => entry(random)),
    ours: (...values) => ring[name](...values, ...more),
    toPari: `(${names}) -> [${converted}${takesModulus ? `, ${m}` : ''}]`,
    pari: takesModulus || method.pari,
    shown,
    pariShown,
  };
}

const byte = (random) => BigInt(random.below(256) - 128);
const fraction = (random) => rational(byte(random), 1 + random.below(12));

const overRings = Object.keys(METHODS).flatMap((name) =>
  [
    jobOf(name, 'of 8 bits', matrix, 0n, byte, [3, 12, 50]),
    jobOf(name, 'of fractions', matrix.rational, 0n, fraction, [3, 12, 30]),
    ...Object.entries(MODULI).map(([text, m]) => {
      // PARI takes seconds beyond, on long residues and on a charpoly in which it cannot divide.
      const sides = name === 'charPoly' || m > 2n ** 64n ? SIDES.slice(0, 3) : SIDES;
      return jobOf(name, `mod ${text}`, matrix.mod(m), m, (random) => random.bits(280) % m, sides);
    }),
  ].flat(),
);

const integerJob = (name, pari, shown, pariShown) => ({
  name: `matrix.${name}`,
  sizes: [3, 12, 40],
  label: (side) => `${side} rows of 8 bits`,
  count: 2,
  input: (random, side) => [grid(side, side, () => byte(random))],
  ours: (A) => matrix[name](A),
  toPari: `A -> [${asMatrix('A')}]`,
  pari,
  shown,
  pariShown,
});
const diagonal = (rows) => rows.map((row, index) => row[index]);

// The forms differ by conventions, so their invariants are compared.
export default [
  ...overRings,
  integerJob('hermite', 'A -> mathnf(A~, 1)', ({ H }) => matrix.det(H), 'form -> matdet(form[1])'),
  integerJob(
    'smith',
    'A -> matsnf(A, 1)',
    ({ S }) => diagonal(S),
    'form -> vecsort(vector(#form[3], k, form[3][k, k]))',
  ),
  integerJob('lll', 'A -> A~ * qflll(A~)', (basis) => matrix.det(basis) ** 2n, 'basis -> matdet(basis)^2'),
];
