export { type ErrorCode, type PartialFactorization, SeminumError } from './boundary/error.js';
export {
  type Congruence,
  crt,
  type DiophantineSolutions,
  rationalReconstruct,
  solveCongruence,
  solveDiophantine,
} from './congruence.js';
export { type CutOvers, cutOvers } from './cut-overs.js';
export type { PowOptions, RadixOptions } from './explain/arithmetic.js';
export { formatSteps, type StepStyle } from './explain/format.js';
export { type Explain, explain } from './explain/index.js';
export type { Cell, Steps, StepTable } from './explain/steps.js';
export { type Bezout, gcd, lcm, xgcd } from './gcd.js';
export { bitLength, type Division, divMod, fromDigits, pow, toDigits } from './integer.js';
export { binomial, factorial, iroot, isqrt, valuation } from './integer-functions.js';
export type { DetOptions, MatrixMulOptions } from './matrix/arithmetic.js';
export type { FloatSolution, FloatSolveOptions } from './matrix/float.js';
export { type Matrix, type MatrixRing, matrix } from './matrix/index.js';
export type { Solution, SolveOptions } from './matrix/systems.js';
export type {
  MatrixFormatOptions,
  ParsedSystem,
  ParsedTable,
  ParseSystemOptions,
  TextOrBytes,
} from './matrix/text.js';
export { mod, modInverse, modPow } from './modular.js';
export { type ModularTables, modularTables } from './modular-tables.js';
export { type MultiplyOptions, multiply } from './multiply.js';
export type { PolyBezout, PolyDivision } from './poly/division.js';
export { type ModularPolyRing, type Poly, type PolyRing, poly } from './poly/index.js';
export type { ComplexRoot, PolyFactorization } from './poly/roots.js';
export type { PolyFormatOptions } from './poly/text.js';
export {
  type CertificateStep,
  type PrimeCertificate,
  provePrime,
  verifyPrime,
} from './primes/certificate.js';
export { divisors, factor, totient } from './primes/factor.js';
export type { FactorOptions, FactorProgress, PrimePower } from './primes/factor-call.js';
export { isPrime, nextPrime, type PrimalityOptions, previousPrime, strongLiars } from './primes/primality.js';
export { jacobi, order, primitiveRoot, sqrtMod } from './primes/residues.js';
export { type FactorStatistics, factorStatistics, primeCount, primesBetween } from './primes/sieve.js';
export { Rational, rational } from './rational.js';
export { type AdditionChain, additionChain } from './sequence/addition-chain.js';
export { type ClosedFormTerm, type ComplexNumber, recurrenceClosedForm } from './sequence/closed-form.js';
export { type Lcg, type LcgOptions, lcg } from './sequence/lcg.js';
export type { LcgGenerator, LcgPeriod, PeriodCondition, PeriodVerdict } from './sequence/lcg-generator.js';
export type { LcgParameters, LcgPreset } from './sequence/lcg-presets.js';
export { masterTheorem, type RecurrenceCost } from './sequence/master-theorem.js';
export { fibonacci, linearRecurrence, type ModulusOptions } from './sequence/recurrence.js';
export { type SpectralFigure, spectralTest } from './sequence/spectral-test.js';
export { evaluate, evaluateDigits, parseInteger } from './text.js';
export {
  type ComplexList,
  convolve,
  type FftOptions,
  fft,
  ifft,
  intt,
  type NttOptions,
  ntt,
  type Signal,
} from './transform.js';
export type { AlgorithmOptions, Int, List, MatrixInput, Polynomial, Rat, VectorInput } from './types.js';
