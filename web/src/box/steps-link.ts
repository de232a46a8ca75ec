// Which page shows the steps of a calculation.
import type { Calculation } from 'seminum';
import type { LinkParameters, Route } from '../kit/link';

type Router = (inputs: string[], m: string) => Route | false;

const to = (page: string, parameters: Partial<LinkParameters>): Route => ({
  page,
  parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, value ?? ''])),
});

const isMatrix = (text = ''): boolean => /^\[\s*\[|^\[.*;/s.test(text);
const hasVariable = (...texts: (string | undefined)[]): boolean =>
  texts.some((text = '') => /(?<![a-z])(?!i\b)[a-z](?![a-z])/i.test(text.replace(/\de[+-]?\d|0x\w+/gi, '')));
/** A whole number, perhaps as a sum, product or power of such. */
const isWhole = (...texts: (string | undefined)[]): boolean =>
  texts.every((text = '') => /^[\d\s()+*^!,-]+$/.test(text) && !/\^\W*-/.test(text));
const isNatural = (...texts: (string | undefined)[]): boolean =>
  texts.every((text = '') => /^\d+$/.test(text));

const inverse: Router = ([a, second], m) =>
  isMatrix(a)
    ? to('matrix', { mode: 'inverse', A: a, m })
    : Boolean(second || m) && to('congruences', { mode: 'linear', a, b: '1', m: second || m });

const several = (find: string, numbers: string[]): Route =>
  to('gcd', { mode: 'several', numbers: numbers.join(', '), find });

const columns =
  (operation: string): Router =>
  ([a, b], m) =>
    !m && isNatural(a, b) && to('bignumbers', { mode: 'columns', a, operation, b, radix: '10' });

const onMatrix =
  (mode: string): Router =>
  ([A], m) =>
    to('matrix', { mode, A, m });

const continued: Router = ([x, bound]) => to('fractions', { mode: 'continued', x, bound });
const pell: Router = ([d]) => to('fractions', { mode: 'pell', d });
const factors: Router = ([n]) => isWhole(n) && to('factor', { mode: 'factor', n });
const roots: Router = ([f], m) =>
  m ? to('roots', { mode: 'roots', f, m }) : to('roots', { mode: 'complex', f });
const logarithm: Router = ([a, g, own], m) => Boolean(own || m) && to('logarithms', { g, a, m: own || m });
const longDivision: Router = ([f, g], m) => hasVariable(f) && to('divide', { mode: 'long', f, g, m });

const routers: Record<string, Router> = {
  gcd(inputs, m) {
    const [a, b] = inputs;
    if (hasVariable(...inputs)) return inputs.length === 2 && to('divide', { mode: 'gcd', f: a, g: b, m });
    return inputs.length === 2 ? to('gcd', { a, b }) : several('gcd', inputs);
  },
  lcm: (inputs) => several('lcm', inputs),
  xgcd: ([a, b]) => to('gcd', { a, b }),
  sum: columns('add'),
  difference: columns('subtract'),
  product([a, b], m) {
    if (isMatrix(a) && isMatrix(b)) return !m && to('strassen', { A: a, B: b });
    if (hasVariable(a, b)) return to('polymul', { mode: 'schoolbook', f: a, g: b, m });
    return !m && isWhole(a, b) && to('multiply', { mode: 'classical', a, b, radix: '10' });
  },
  quotient([a, b], m) {
    if (hasVariable(a, b)) return longDivision([a ?? '', b ?? ''], m);
    if (!isWhole(a, b)) return false;
    return m
      ? to('congruences', { mode: 'linear', a: b, b: a, m })
      : to('fractions', { mode: 'decimal', x: `${a}/${b}` });
  },
  power([a, e], m) {
    if (/^\(?-1\)?$/.test(e ?? '')) return inverse([a ?? ''], m);
    return isWhole(a, e) && (m !== '' || isNatural(e)) && to('powers', { a, e, m });
  },
  modPow: ([a, e, own], m) => to('powers', { a, e, m: own || m }),
  modInverse: inverse,
  inverse,
  congruence: ([a, b], m) => to('congruences', { mode: 'linear', a, b, m }),
  crt: ([residues, moduli]) => to('congruences', { mode: 'crt', residues, moduli }),
  sqrtMod: ([a, own], m) => to('congruences', { mode: 'sqrt', a, m: own || m }),
  discreteLog: logarithm,
  exponential: logarithm,
  toDigits: ([expression, radix]) => to('bignumbers', { expression, radix }),

  factor: ([f = ''], m) => (hasVariable(f) ? to('roots', { mode: 'factors', f, p: m }) : factors([f], m)),
  divisors: factors,
  divisorSum: factors,
  divisorCount: factors,
  totient: factors,
  moebius: factors,
  carmichael: factors,
  isPrime: ([n = '']) => to('primes', { mode: /^\d{1,6}$/.test(n) ? 'trial' : 'witnesses', n }),
  primeCount: ([x]) => to('primes', { mode: 'count', x }),
  primesBetween: ([first, hi]) => to('primes', { mode: 'sieve', lo: hi ? first : '2', hi: hi ?? first }),

  toRepeating: ([x]) => to('fractions', { mode: 'decimal', x }),
  continuedFraction: continued,
  convergents: continued,
  bestApproximation: continued,
  sqrtContinuedFraction: pell,
  solvePell: pell,
  fibonacci: ([n, own], m) => to('recurrences', { mode: 'powers', c: '1, 1', x: '0, 1', n, m: own || m }),
  findRecurrence: (terms) => to('series', { mode: 'recurrence', terms: terms.join(', '), m: '' }),

  divRem: longDivision,
  roots,
  equation: roots,
  system: ([system], m) => to('systems', { system, m }),
  det: ([A], m) => to('determinant', { mode: 'elimination', A, m }),
  rank: onMatrix('rank'),
  rref: onMatrix('rref'),
  nullspace: onMatrix('nullspace'),
  charPoly: ([A], m) => !m && to('matrix', { mode: 'eigenvalues', A }),
  eigenvalues: ([A], m) => !m && to('matrix', { mode: 'eigenvalues', A }),
  hermite: ([A]) => to('matrix', { mode: 'hermite', A }),
  smith: ([A]) => to('matrix', { mode: 'smith', A }),
  lll: ([A]) => to('lattice', { A }),
  expression([text = ''], m) {
    if (isMatrix(text)) return to('matrix', { mode: 'rref', A: text, m });
    return !m && /^-?[\d.()]+$/.test(text) && text.includes('.') && continued([text], m);
  },
};

export function stepsLink({ operation, inputs, modulus }: Calculation): Route | undefined {
  const router = Object.hasOwn(routers, operation) ? routers[operation] : undefined;
  return router?.(inputs, modulus === null ? '' : String(modulus)) || undefined;
}
