import { primeSteps } from '../parts.js';
import {
  EFFORTS,
  type FactorOptions,
  type PrimalityOptions,
  type PrimePower,
  testPrimality,
} from '../primes/requests.js';
import { findProof, type PrimeCertificate, type ProofOptions } from '../proofs/requests.js';
import type { Int } from '../types.js';
import { readWorkOptions, sendWork } from '../work.js';
import type { Explained } from './steps.js';

export interface ExplainFactorOptions extends FactorOptions {
  /** Methods for pencil and paper, with a line for every attempt. They take numbers below 10^12, and report no progress. */
  algorithm?: 'auto' | 'trial' | 'fermat' | 'rho';
}

export interface ExplainPrimes {
  /**
   * The powers of each base up to the first witness, and the verdicts; or the trial divisions.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.isPrime(2047, { bases: [2, 3] }).tables[1].rows[1]; // => ['base 3', 'a witness: n is composite']
   * ```
   */
  isPrime(n: Int, options?: PrimalityOptions): Explained<boolean>;
  /** For version 2, the orders tried, the class polynomials and the curves. Then each step, with its power. */
  provePrime(n: Int): Explained<PrimeCertificate | null>;
  provePrime(n: Int, options?: ProofOptions): Explained<PrimeCertificate | null>;
  /** The sieve of Eratosthenes: what each prime crosses out. A range too long or too high has no steps. */
  primesBetween(lo: Int, hi: Int): Explained<bigint[]>;
  /** The count beside x / ln x, at powers of ten and at even distances. */
  primeCount(n: Int): Explained<number>;
  /** Each split, with the method that found it. */
  factor(n: Int, options?: ExplainFactorOptions): Explained<PrimePower[]>;
  /** The share of each prime power. */
  totient(n: Int): Explained<bigint>;
  /** Each use of quadratic reciprocity. */
  jacobi(a: Int, n: Int): Explained<number>;
  /** The powers that decide the order. */
  order(a: Int, m: Int): Explained<bigint>;
  /** The powers that rule out each smaller candidate. */
  primitiveRoot(m: Int): Explained<bigint | null>;
  /** The approximations of Tonelli and Shanks, the lifts, and the roots modulo each prime power. */
  sqrtMod(a: Int, m: Int): Explained<bigint[]>;
}

export const explainPrimes: ExplainPrimes = {
  isPrime: (n, options) => testPrimality(primeSteps, 'explain.isPrime', n, options),
  provePrime: (n: Int, ...rest: unknown[]) => findProof(primeSteps, 'explain.provePrime', n, rest),
  primesBetween: (lo, hi) => primeSteps.request('explain.primesBetween').int(lo, 'lo').int(hi, 'hi').send(),
  primeCount: (n) => primeSteps.request('explain.primeCount').int(n, 'n').send(),
  factor(n, options) {
    const caller = 'explain.factor';
    const settings = readWorkOptions(caller, options, ['algorithm', 'effort']);
    const call = primeSteps
      .request(caller)
      .int(n, 'n')
      .choice(settings.algorithm, 'algorithm', ['auto', 'trial', 'fermat', 'rho']);
    return sendWork(call.choice(settings.effort, 'effort', EFFORTS), caller, settings);
  },
  totient: (n) => primeSteps.request('explain.totient').int(n, 'n').send(),
  jacobi: (a, n) => primeSteps.request('explain.jacobi').int(a, 'a').int(n, 'n').send(),
  order: (a, m) => primeSteps.request('explain.order').int(a, 'a').int(m, 'm').send(),
  primitiveRoot: (m) => primeSteps.request('explain.primitiveRoot').int(m, 'm').send(),
  sqrtMod: (a, m) => primeSteps.request('explain.sqrtMod').int(a, 'a').int(m, 'm').send(),
};
