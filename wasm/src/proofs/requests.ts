import type { Part } from '../boundary/part.js';
import type { Int } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';

/** `factor` is a prime of `prime - 1`, and `witness` meets Pocklington's condition for it. All are decimal text. */
export interface CertificateStep {
  prime: string;
  factor: string;
  witness: string;
}

/**
 * A point of y^2 = x^3 + ax + b modulo `prime`, which shows that `prime` is prime if `factor`, a divisor of `order`,
 * is. All are decimal text.
 */
export interface CertificateCurve {
  prime: string;
  a: string;
  b: string;
  x: string;
  y: string;
  order: string;
  factor: string;
}

/** A proof that `prime` is prime, as plain data that survives `JSON.stringify`. */
export interface PrimeCertificate {
  version: 1 | 2;
  prime: string;
  /** Only in version 2: a chain from `prime` to a factor below 2^64, which `steps` then prove. */
  curves?: CertificateCurve[];
  steps: CertificateStep[];
}

export interface ProofOptions extends WorkOptions {
  /**
   * `'pocklington'` gives version 1 and `'ecpp'` version 2. `'auto'` keeps to version 1 up to 81 digits, and beyond
   * where that is quick.
   */
  algorithm?: 'auto' | 'pocklington' | 'ecpp' | undefined;
}

const ALGORITHMS = ['auto', 'pocklington', 'ecpp'] as const;

/** `rest` is what follows `n` in the call. */
export function findProof<Reply>(part: Part, caller: string, n: Int, rest: unknown[]): Reply {
  // `primes.map(provePrime)` passes an index and the list, which are no options.
  const options = typeof rest[0] === 'number' && rest.length === 2 ? undefined : (rest[0] as ProofOptions);
  const settings = readWorkOptions(caller, options, ['algorithm']);
  const call = part.request(caller).int(n, 'n').choice(settings.algorithm, 'algorithm', ALGORITHMS);
  return sendWork(call, caller, settings);
}
