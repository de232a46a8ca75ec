import { polyAlgebraPart } from '../parts.js';
import type { RingCalls } from '../ring.js';
import type { Int, Polynomial } from '../types.js';

export interface PolyAlgebra<Coefficient> {
  /**
   * `f^e` modulo `g`; a negative `e` inverts. Modulo m, `g` must lead with a unit.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.powMod('x', 10, 'x^2 - x - 1'); // => [34n, 55n]
   * ```
   */
  powMod(f: Polynomial, e: Int, g: Polynomial): Coefficient[];
  /**
   * The inverse of `f` modulo `g`. Modulo m, which need not be prime, `g` must lead with a unit.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.mod(16).inverseMod('3x^4 + 10x^3 + 7x^2 - 1', 'x^5 - 1'); // => [14n, 8n, 13n, 3n, 5n]
   * ```
   */
  inverseMod(f: Polynomial, g: Polynomial): Coefficient[];
  /**
   * The determinant of Sylvester's matrix, with the rows of `f` first; 0 if either polynomial is zero.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.resultant('x^3 - 7x + 7', 'x'); // => -7n
   * ```
   */
  resultant(f: Polynomial, g: Polynomial): Coefficient;
  /**
   * The discriminant: 1 for a linear polynomial, and 0 for a constant.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.discriminant('x^2 - x - 1'); // => 5n
   * ```
   */
  discriminant(f: Polynomial): Coefficient;
  /**
   * Whether `f` is neither a constant nor a product of two polynomials of lower degree. A modulus must be prime.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.mod(2).isIrreducible('x^8 + x^4 + x^3 + x + 1'); // => true
   * ```
   */
  isIrreducible(f: Polynomial): boolean;
  /**
   * The polynomial whose roots are the primitive `n`-th roots of unity.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.cyclotomic(12); // => [1n, 0n, -1n, 0n, 1n]
   * ```
   */
  cyclotomic(n: Int): Coefficient[];
  /**
   * The polynomial without a constant term whose derivative is `f`.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.integral('3x^2 + 1'); // => [0n, 1n, 0n, 1n]
   * ```
   */
  integral(f: Polynomial): Coefficient[];
}

export function polyAlgebra<Coefficient>({ begin }: RingCalls): PolyAlgebra<Coefficient> {
  return {
    powMod: (f, e, g) =>
      begin('powMod', polyAlgebraPart).poly(f, 'f').int(e, 'e').poly(g, 'g').send('poly.powMod'),
    inverseMod: (f, g) =>
      begin('inverseMod', polyAlgebraPart).poly(f, 'f').poly(g, 'g').send('poly.inverseMod'),
    resultant: (f, g) => begin('resultant', polyAlgebraPart).poly(f, 'f').poly(g, 'g').send('poly.resultant'),
    discriminant: (f) => begin('discriminant', polyAlgebraPart).poly(f, 'f').send('poly.discriminant'),
    isIrreducible: (f) => begin('isIrreducible', polyAlgebraPart).poly(f, 'f').send('poly.isIrreducible'),
    cyclotomic: (n) => begin('cyclotomic', polyAlgebraPart).int(n, 'n').send('poly.cyclotomic'),
    integral: (f) => begin('integral', polyAlgebraPart).poly(f, 'f').send('poly.integral'),
  };
}
