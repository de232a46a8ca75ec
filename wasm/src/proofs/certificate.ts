import { proofs } from '../parts.js';
import type { Int } from '../types.js';
import { findProof, type PrimeCertificate, type ProofOptions } from './requests.js';

export type { CertificateCurve, CertificateStep, PrimeCertificate, ProofOptions } from './requests.js';

/** All are past the core's limits, and only keep hostile data from being copied at length. */
const DECIMAL = /^(0|[1-9]\d{0,2499})$/;
const MOST_STEPS = 16384;
const MOST_CURVES = 1024;

function numberOf(text: unknown): bigint {
  if (typeof text !== 'string' || !DECIMAL.test(text)) throw new TypeError();
  return BigInt(text);
}

/** These fields of every entry, in one list. */
function numbersOf(entries: unknown, most: number, fields: string[]): bigint[] {
  const length = Array.isArray(entries) ? entries.length : Number.NaN;
  if (!(length <= most)) throw new TypeError();
  const numbers: bigint[] = [];
  for (let index = 0; index < length; index++) {
    const entry = (entries as Record<string, unknown>[])[index];
    for (const field of fields) numbers.push(numberOf(entry[field]));
  }
  return numbers;
}

/** Nothing, for data of any other shape. */
function readCertificate(certificate: unknown) {
  try {
    const { version, prime, steps } = certificate as PrimeCertificate;
    if (version !== 1 && version !== 2) return undefined;
    const curves = version === 1 ? [] : (certificate as PrimeCertificate).curves;
    return {
      version,
      prime: numberOf(prime),
      steps: numbersOf(steps, MOST_STEPS, ['prime', 'factor', 'witness']),
      curves: numbersOf(curves, MOST_CURVES, ['prime', 'a', 'b', 'x', 'y', 'order', 'factor']),
    };
  } catch {
    // Something was null or of the wrong form, or a getter threw.
    return undefined;
  }
}

/**
 * A certificate that `n` is prime, or `null` if it is not: by Pocklington's theorem (version 1), or by elliptic
 * curves (version 2), which serve any prime of up to 1,000 digits.
 *
 * @example
 * ```js
 * import { provePrime } from 'seminum';
 *
 * provePrime(17); // => { version: 1, prime: '17', steps: [{ prime: '17', factor: '2', witness: '3' }] }
 * provePrime(561); // => null
 * provePrime('10^100 + 267').version; // => 2
 * provePrime(1009, { algorithm: 'ecpp' }).curves[0].prime; // => '1009'
 * ```
 */
export function provePrime(n: Int): PrimeCertificate | null;
export function provePrime(n: Int, options?: ProofOptions): PrimeCertificate | null;
export function provePrime(n: Int, ...rest: unknown[]): PrimeCertificate | null {
  return findProof(proofs, 'provePrime', n, rest);
}

/**
 * Whether the certificate proves that its `prime` is prime. It trusts nothing in it, and is `false` for anything
 * that is not a certificate.
 *
 * @example
 * ```js
 * import { provePrime, verifyPrime } from 'seminum';
 *
 * const stored = JSON.stringify(provePrime(2n ** 127n - 1n));
 * verifyPrime(JSON.parse(stored)); // => true
 * verifyPrime({ version: 1, prime: '15', steps: [] }); // => false
 * ```
 */
export function verifyPrime(certificate: unknown): boolean {
  const read = readCertificate(certificate);
  if (read === undefined) return false;
  return proofs
    .request('verifyPrime')
    .int(read.version, 'version')
    .int(read.prime, 'prime')
    .ints(read.steps, 'steps')
    .ints(read.curves, 'curves')
    .send();
}
