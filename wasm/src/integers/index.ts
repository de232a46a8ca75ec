export { type ErrorCode, type PartialFactorization, SeminumError } from '../boundary/error.js';
export { Rational, rational } from '../rational.js';
export type * from '../types.js';
export type { WorkOptions, WorkProgress } from '../work.js';
export * from './gcd.js';
export * from './modular.js';
export * from './text.js';
