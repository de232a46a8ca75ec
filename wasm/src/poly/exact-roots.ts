import type { Part } from '../boundary/part.js';
import { polynomialRoots } from '../parts.js';
import type { Rational } from '../rational.js';
import type { Int, Polynomial, Rat } from '../types.js';
import type { ComplexRoot } from './roots.js';

/** `re` and `im` are infinite where a double cannot hold them. */
export interface ExactRoot extends ComplexRoot {
  /** Irreducible and primitive, as `poly.factor` gives it. */
  minimalPolynomial: bigint[];
  /** In simplified radicals: always for degrees 1 and 2, and also for binomials and biquadratics. */
  text: string | null;
  latex: string | null;
}

/** `lo` equals `hi` for a rational root. Any other lies strictly between these neighbouring decimals. */
export interface RealRoot {
  lo: Rational;
  hi: Rational;
  multiplicity: number;
}

export interface PolyExactRoots {
  /**
   * The items of `complexRoots`, each with its minimal polynomial and, where that is simple enough, in radicals.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.exactRoots('x^2 - x - 1').map((root) => root.text); // => ['(1 - sqrt(5))/2', '(1 + sqrt(5))/2']
   * ```
   */
  exactRoots(f: Polynomial): ExactRoot[];
  /**
   * The distinct real roots, ascending, in proven disjoint intervals at most `10^-places` wide.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.realRoots('x^2 - 2', 20)[1].lo.toDecimal(20); // => '1.41421356237309504880'
   * ```
   */
  realRoots(f: Polynomial, places: Int): RealRoot[];
  /**
   * `start` and up to `steps` iterates of `x - f(x) / f'(x)`, which end early at a root. An iterate whose
   * denominator is above `10^places` is rounded to that many places.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.newtonIterates('x^2 - 2', 1, 3, 10).map(String); // => ['1', '3/2', '17/12', '577/408']
   * ```
   */
  newtonIterates(f: Polynomial, start: Rat, steps: Int, places: Int): Rational[];
}

/** The calls on behalf of `owner`, to the operations of `family`: `poly` or `explain.poly`. */
export function exactRootCalls<Methods>(part: Part, family: string, owner: string): Methods {
  const begin = (method: string, f: Polynomial) => part.request(`${owner}.${method}`).poly(f, 'f');
  return {
    exactRoots: (f: Polynomial): unknown => begin('exactRoots', f).send(`${family}.exactRoots`),
    realRoots: (f: Polynomial, places: Int): unknown =>
      begin('realRoots', f).int(places, 'places').send(`${family}.realRoots`),
    newtonIterates: (f: Polynomial, start: Rat, steps: Int, places: Int): unknown =>
      begin('newtonIterates', f)
        .rat(start, 'start')
        .int(steps, 'steps')
        .int(places, 'places')
        .send(`${family}.newtonIterates`),
  } as Methods;
}

export function polyExactRoots(owner: string): PolyExactRoots {
  return exactRootCalls(polynomialRoots, 'poly', owner);
}
