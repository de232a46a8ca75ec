import {
  continuedFraction,
  divMod,
  evaluateDigits,
  findRecurrence,
  gcd,
  multiply,
  parseInteger,
  poly,
  rational,
} from 'seminum';
import { seeded, times } from '../random.mjs';

const PRIME = 998244353;
const random = seeded(1);
const residues = (length, modulus = PRIME) =>
  Uint32Array.from({ length }, () => 1 + random.below(modulus - 1));
const digits = (length) => times(length, () => 1 + random.below(9)).join('');
const bind =
  (run, ...inputs) =>
  () =>
    run(...inputs);

/** Each makes inputs of a size and returns the call to measure. */
export const jobs = {
  multiply: (bits) => bind(multiply, random.bits(bits), random.bits(bits)),
  divMod: (bits) => bind(divMod, random.bits(2 * bits), random.bits(bits)),
  gcd: (bits) => bind(gcd, random.bits(bits), random.bits(bits)),
  'decimal text in': (length) => bind(parseInteger, digits(length)),
  'decimal text out': (length) =>
    bind(evaluateDigits, `0x${random.bits(Math.round(length * Math.log2(10))).toString(16)}`),
  convolve: (terms) => bind(poly.mod(PRIME).convolve, residues(terms), residues(terms)),
  'convolve mod 10^9+7': (terms) =>
    bind(poly.mod(1e9 + 7).convolve, residues(terms, 1e9 + 7), residues(terms, 1e9 + 7)),
  divRem: (terms) => bind(poly.mod(PRIME).divRem, residues(2 * terms), residues(terms)),
  inverseSeries: (terms) => bind(poly.mod(PRIME).inverseSeries, residues(terms), terms),
  expSeries: (terms) => bind(poly.mod(PRIME).expSeries, residues(terms).fill(0, 0, 1), terms),
  revertSeries: (terms) => bind(poly.mod(PRIME).revertSeries, residues(terms).fill(0, 0, 1), terms),
  resultant: (terms) => bind(poly.mod(PRIME).resultant, residues(terms), residues(terms)),
  findRecurrence: (terms) => bind(findRecurrence, residues(terms), { modulus: PRIME }),
  continuedFraction: (bits) => bind(continuedFraction, rational(random.bits(bits), random.bits(bits))),
  'realRoots of x^2 - 2': (places) => bind(poly.realRoots, 'x^2 - 2', places),
  evaluateMany: (terms) => bind(poly.mod(PRIME).evaluateMany, residues(terms), residues(terms)),
};
