import type { RingCalls } from '../ring.js';
import type { AlgorithmOptions, Int, Polynomial } from '../types.js';
import { shortProduct } from './short-product.js';

export const POLY_MUL_ALGORITHMS = ['auto', 'classical', 'karatsuba', 'fft'] as const;
export type PolyMulOptions = AlgorithmOptions<'classical' | 'karatsuba' | 'fft'>;

export interface PolyArithmetic<Coefficient> {
  /** The sum. */
  add(f: Polynomial, g: Polynomial): Coefficient[];
  /** The difference. */
  sub(f: Polynomial, g: Polynomial): Coefficient[];
  /**
   * The product, exact with every algorithm.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.mul([1, 0, 1], [1, -1, 2]); // => [1n, -1n, 3n, -1n, 2n]
   * poly.mod(6).mul([2, 2], [3, 3]); // => []
   * ```
   */
  mul(f: Polynomial, g: Polynomial, options?: PolyMulOptions): Coefficient[];
  /** `f^e` for `e >= 0`. */
  pow(f: Polynomial, e: Int): Coefficient[];
}

export function polyArithmetic<Coefficient>({ begin, ring }: RingCalls): PolyArithmetic<Coefficient> {
  return {
    add: (f, g) => begin('add').poly(f, 'f').poly(g, 'g').send('poly.add'),
    sub: (f, g) => begin('sub').poly(f, 'f').poly(g, 'g').send('poly.sub'),
    mul: (f, g, options) =>
      (options === undefined ? (shortProduct(ring, f, g) as Coefficient[] | undefined) : undefined) ??
      begin('mul').poly(f, 'f').poly(g, 'g').algorithm(options, POLY_MUL_ALGORITHMS).send('poly.mul'),
    pow: (f, e) => begin('pow').poly(f, 'f').int(e, 'e').send('poly.pow'),
  };
}
