import { proofs } from '../parts.js';
import type { Int } from '../types.js';

/** `factor` is a prime of `prime - 1`, and `witness` meets Pocklington's condition for it. All are decimal text. */
export interface CertificateStep {
  prime: string;
  factor: string;
  witness: string;
}

/** A proof that `prime` is prime, as plain data that survives `JSON.stringify`. */
export interface PrimeCertificate {
  version: 1;
  prime: string;
  steps: CertificateStep[];
}

/** Both are past the core's limits, and only keep hostile data from being copied at length. */
const DECIMAL = /^[1-9]\d{0,2499}$/;
const MOST_STEPS = 16384;

/** The prime, then the numbers of each step; or nothing, for data of any other shape. */
function numbersOf(certificate: unknown): bigint[] | undefined {
  try {
    const { version, prime, steps } = certificate as PrimeCertificate;
    const length = Array.isArray(steps) ? steps.length : Number.NaN;
    if (version !== 1 || !(length <= MOST_STEPS)) return undefined;
    const texts: unknown[] = [prime];
    for (let index = 0; index < length; index++) {
      const step = steps[index];
      texts.push(step.prime, step.factor, step.witness);
    }
    const isDecimal = (text: unknown): text is string => typeof text === 'string' && DECIMAL.test(text);
    return texts.every(isDecimal) ? texts.map(BigInt) : undefined;
  } catch {
    // Something was null, or a getter threw.
    return undefined;
  }
}

/**
 * A certificate that `n` is prime, or `null` if it is not. Throws `LIMIT_EXCEEDED` when too little of `n - 1`
 * can be factored.
 *
 * @example
 * ```js
 * import { provePrime } from 'seminum';
 *
 * provePrime(17); // => { version: 1, prime: '17', steps: [{ prime: '17', factor: '2', witness: '3' }] }
 * provePrime(561); // => null
 * ```
 */
export function provePrime(n: Int): PrimeCertificate | null {
  return proofs.request('provePrime').int(n, 'n').send();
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
  const numbers = numbersOf(certificate);
  if (numbers === undefined) return false;
  return proofs.request('verifyPrime').int(numbers[0], 'prime').ints(numbers.slice(1), 'steps').send();
}
