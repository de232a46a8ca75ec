import type { RingCalls } from '../ring.js';
import type { Int, List, Polynomial, Rat } from '../types.js';

export interface PolyEvaluation<Coefficient> {
  /**
   * The value at `x`.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.evaluate([2, 1, 4, 3, 5], 3); // => 527n
   * ```
   */
  evaluate(f: Polynomial, x: Rat): Coefficient;
  /**
   * The value at each point, in their order.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.evaluateMany([-1, 0, 1], [0, 2, 1]); // => [-1n, 3n, 0n]
   * ```
   */
  evaluateMany(f: Polynomial, xs: List<Rat>): Coefficient[];
  /**
   * The polynomial of least degree with the values `ys` at the distinct points `xs`.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.interpolate([0, 2, 1], [-1, 3, 0]); // => [-1n, 0n, 1n]
   * ```
   */
  interpolate(xs: List<Rat>, ys: List<Rat>): Coefficient[];
  /**
   * `f(g(x))`.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.compose([0, 0, 1], [1, 1]); // => [1n, 2n, 1n]
   * ```
   */
  compose(f: Polynomial, g: Polynomial): Coefficient[];
  /**
   * The formal derivative.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.derivative([7, 1, 0, 2]); // => [1n, 0n, 6n]
   * ```
   */
  derivative(f: Polynomial): Coefficient[];
  /**
   * `x^degree f(1/x)`, where `degree` is at least that of `f`, the default.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.reverse([1, 2, 3], 3); // => [0n, 3n, 2n, 1n]
   * ```
   */
  reverse(f: Polynomial, degree?: Int): Coefficient[];
}

export function polyEvaluation<Coefficient>({ begin }: RingCalls): PolyEvaluation<Coefficient> {
  return {
    evaluate: (f, x) => begin('evaluate').poly(f, 'f').rat(x, 'x').send<[Coefficient]>('poly.evaluate')[0],
    evaluateMany: (f, xs) => begin('evaluateMany').poly(f, 'f').rats(xs, 'xs').send('poly.evaluateMany'),
    interpolate: (xs, ys) => begin('interpolate').rats(xs, 'xs').rats(ys, 'ys').send('poly.interpolate'),
    compose: (f, g) => begin('compose').poly(f, 'f').poly(g, 'g').send('poly.compose'),
    derivative: (f) => begin('derivative').poly(f, 'f').send('poly.derivative'),
    reverse: (f, degree) => begin('reverse').poly(f, 'f').optionalInt(degree, 'degree').send('poly.reverse'),
  };
}
