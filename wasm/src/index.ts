export { type ErrorCode, type PartialFactorization, SeminumError } from './boundary/error.js';
export { type Explain, explain } from './explain/index.js';
export type { Cell, Steps, StepTable } from './explain/steps.js';
export { type Bezout, gcd, lcm, xgcd } from './gcd.js';
export { bitLength, type Division, divMod, fromDigits, pow, toDigits } from './integer.js';
export { mod, modInverse, modPow } from './modular.js';
export { type ModularPolyRing, type Poly, type PolyRing, poly } from './poly/index.js';
export { Rational, rational } from './rational.js';
export type { AlgorithmOptions, Int, List, Polynomial, Rat } from './types.js';
