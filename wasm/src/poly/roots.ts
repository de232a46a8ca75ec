import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import { polynomials } from '../parts.js';
import type { RingCalls } from '../ring.js';
import type { Int, Polynomial } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';

/** `unit` times the powers of the factors, which are by degree and then by coefficients from the constant term. */
export interface PolyFactorization<Coefficient> {
  unit: Coefficient;
  factors: { factor: Coefficient[]; exponent: number }[];
}

export interface ComplexRoot {
  re: number;
  im: number;
  multiplicity: number;
}

export interface PolyRoots<Coefficient> {
  /**
   * The distinct roots in this ring, ascending. A modulus may be any that can be factored.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.roots('x^3 - 7x + 6'); // => [-3n, 1n, 2n]
   * poly.mod(15).roots('x^2 - 1'); // => [1n, 4n, 11n, 14n]
   * ```
   */
  roots(f: Polynomial): Coefficient[];
  /**
   * The irreducible factors: monic over the rationals and modulo a prime, and primitive over the integers, where
   * `unit` is the content with its sign.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.factor('2x^2 + 4x + 2'); // => { unit: 2n, factors: [{ factor: [1n, 1n], exponent: 2 }] }
   * ```
   */
  factor(f: Polynomial, options?: WorkOptions): PolyFactorization<Coefficient>;
}

export interface PolyRootsBeyond {
  /**
   * The one root modulo `p^k` above a simple root modulo `p`. A root that is not simple is `NOT_INVERTIBLE`.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.henselLift('x^2 - 2', 3, 7, 3); // => 108n
   * ```
   */
  henselLift(f: Polynomial, root: Int, p: Int, k: Int): bigint;
  /**
   * The distinct complex roots of a rational polynomial by `re`, then `im`, each proven accurate to double precision.
   * Multiplicities are exact, and a real root has an `im` of exactly 0.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.complexRoots('(x^2 + 4)^3')[1]; // => { re: 0, im: 2, multiplicity: 3 }
   * ```
   */
  complexRoots(f: Polynomial): ComplexRoot[];
}

export function liftRequest(part: Part, caller: string, f: Polynomial, root: Int, p: Int, k: Int): Request {
  return part.request(caller).poly(f, 'f').int(root, 'root').int(p, 'p').int(k, 'k');
}

export function polyRoots<Coefficient>(calls: RingCalls): PolyRoots<Coefficient> {
  return {
    roots: (f) => calls.begin('roots').poly(f, 'f').send('poly.roots'),
    factor: (f, options) => {
      const given = readWorkOptions(`${calls.owner}.factor`, options);
      return sendWork(calls.begin('factor').poly(f, 'f'), 'poly.factor', given);
    },
  };
}

export const polyRootsBeyond: PolyRootsBeyond = {
  henselLift: (f, root, p, k) => liftRequest(polynomials, 'poly.henselLift', f, root, p, k).send(),
  complexRoots: (f) => polynomials.request('poly.complexRoots').poly(f, 'f').send(),
};
