import { request } from '../boundary/request.js';
import { type CertificateReply, type PrimeCertificate, toCertificate } from '../primes/certificate.js';
import { factorWhole } from '../primes/factor.js';
import { type FactorOptions, type PrimePower, toFactors } from '../primes/factor-call.js';
import { type PrimalityOptions, testPrimality } from '../primes/primality.js';
import type { Int } from '../types.js';
import { type Steps, toSteps } from './steps.js';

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
  isPrime(n: Int, options?: PrimalityOptions): Steps<boolean>;
  /** The steps of the certificate, with the power that each rests on. */
  provePrime(n: Int): Steps<PrimeCertificate | null>;
  /** The sieve of Eratosthenes: what each prime crosses out. A range too long or too high has no steps. */
  primesBetween(lo: Int, hi: Int): Steps<bigint[]>;
  /** The count beside x / ln x, at powers of ten and at even distances. */
  primeCount(n: Int): Steps<number>;
  /** Each split, with the method that found it. */
  factor(n: Int, options?: FactorOptions): Steps<PrimePower[]>;
  /** The share of each prime power. */
  totient(n: Int): Steps<bigint>;
  /** Each use of quadratic reciprocity. */
  jacobi(a: Int, n: Int): Steps<number>;
  /** The powers that decide the order. */
  order(a: Int, m: Int): Steps<bigint>;
  /** The powers that rule out each smaller candidate. */
  primitiveRoot(m: Int): Steps<bigint | null>;
  /** The approximations of Tonelli and Shanks, the lifts, and the roots modulo each prime power. */
  sqrtMod(a: Int, m: Int): Steps<bigint[]>;
}

export const explainPrimes: ExplainPrimes = {
  isPrime: (n, options) => toSteps<boolean>(testPrimality('explain.isPrime', n, options, true)),
  provePrime: (n) =>
    toSteps<CertificateReply, PrimeCertificate | null>(
      request('explain.provePrime').int(n, 'n').send(),
      toCertificate,
    ),
  primesBetween: (lo, hi) =>
    toSteps<bigint[]>(request('explain.primesBetween').int(lo, 'lo').int(hi, 'hi').send()),
  primeCount: (n) => toSteps<number>(request('explain.primeCount').int(n, 'n').send()),
  factor: (n, options) => toSteps(factorWhole('explain.factor', n, options, true), toFactors),
  totient: (n) => toSteps<bigint>(request('explain.totient').int(n, 'n').send()),
  jacobi: (a, n) => toSteps<number>(request('explain.jacobi').int(a, 'a').int(n, 'n').send()),
  order: (a, m) => toSteps<bigint>(request('explain.order').int(a, 'a').int(m, 'm').send()),
  primitiveRoot: (m) => toSteps<bigint | null>(request('explain.primitiveRoot').int(m, 'm').send()),
  sqrtMod: (a, m) => toSteps<bigint[]>(request('explain.sqrtMod').int(a, 'a').int(m, 'm').send()),
};
