// The folders of bindings/parts, apart from `integers`, which rational.ts needs first.
import { Part } from './boundary/part.js';
import { FRACTIONS } from './rational.js';

export { integers } from './rational.js';

/** bindings/parts/primes/kernels/words.cpp */
interface PrimeWords {
  isPrime(n: bigint): number;
  factor(n: bigint, results: number): number;
}

/** bindings/parts/poly/kernels/words.cpp */
interface PolyWords {
  multiply(terms: number, fLength: number, gLength: number, modulus: bigint): number;
}

const part = <Words>(name: string): Part<Words> => new Part(name, FRACTIONS);

export const arithmetic: Part = /* @__PURE__ */ part('arithmetic');
export const binomials: Part = /* @__PURE__ */ part('binomials');
export const fractions: Part = /* @__PURE__ */ part('fractions');
export const powers: Part = /* @__PURE__ */ part('powers');
export const multiplicative: Part = /* @__PURE__ */ part('multiplicative');
export const congruences: Part = /* @__PURE__ */ part('congruences');
export const primes: Part<PrimeWords> = /* @__PURE__ */ part('primes');
export const sieves: Part = /* @__PURE__ */ part('sieves');
export const residues: Part = /* @__PURE__ */ part('residues');
export const proofs: Part = /* @__PURE__ */ part('proofs');
export const logarithms: Part = /* @__PURE__ */ part('logarithms');
export const fourier: Part = /* @__PURE__ */ part('fft');
export const numberTheoretic: Part = /* @__PURE__ */ part('ntt');
export const polynomials: Part<PolyWords> = /* @__PURE__ */ part('poly');
export const polynomialRoots: Part = /* @__PURE__ */ part('poly_roots');
export const polyAlgebraPart: Part = /* @__PURE__ */ part('poly_algebra');
export const polySeriesPart: Part = /* @__PURE__ */ part('poly_series');
export const recurrences: Part = /* @__PURE__ */ part('recurrences');
export const matrices: Part = /* @__PURE__ */ part('matrix');
export const matrixForms: Part = /* @__PURE__ */ part('matrix_forms');
export const matrixEigen: Part = /* @__PURE__ */ part('matrix_eigen');
export const generators: Part = /* @__PURE__ */ part('lcg');
export const growth: Part = /* @__PURE__ */ part('growth');
export const calculator: Part = /* @__PURE__ */ part('calculator');
export const spectral: Part = /* @__PURE__ */ part('spectral');
export const sequences: Part = /* @__PURE__ */ part('sequences');
export const closedForms: Part = /* @__PURE__ */ part('closedforms');

export const integerSteps: Part = /* @__PURE__ */ part('steps_integers');
export const arithmeticSteps: Part = /* @__PURE__ */ part('steps_arithmetic');
export const fractionSteps: Part = /* @__PURE__ */ part('steps_fractions');
export const multiplicativeSteps: Part = /* @__PURE__ */ part('steps_multiplicative');
export const primeSteps: Part = /* @__PURE__ */ part('steps_primes');
export const logarithmSteps: Part = /* @__PURE__ */ part('steps_logarithms');
export const generatorSteps: Part = /* @__PURE__ */ part('steps_lcg');
export const growthSteps: Part = /* @__PURE__ */ part('steps_growth');
export const productSteps: Part = /* @__PURE__ */ part('steps_products');
export const transformSteps: Part = /* @__PURE__ */ part('steps_transforms');
export const polySteps: Part = /* @__PURE__ */ part('steps_poly');
export const seriesSteps: Part = /* @__PURE__ */ part('steps_series');
export const matrixSteps: Part = /* @__PURE__ */ part('steps_matrix');
export const eigenSteps: Part = /* @__PURE__ */ part('steps_eigen');
export const sequenceSteps: Part = /* @__PURE__ */ part('steps_sequences');
export const closedFormSteps: Part = /* @__PURE__ */ part('steps_closedforms');
export const stepFormats: Part = /* @__PURE__ */ part('steps_format');
