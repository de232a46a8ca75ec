import { readOptions } from '../boundary/checks.js';
import type { RingCalls } from '../ring.js';
import type { Polynomial } from '../types.js';

const STYLES = ['text', 'unicode', 'latex'] as const;

export interface PolyFormatOptions {
  /** One letter, perhaps with an index as in `x_1`. The default is `x`. */
  readonly variable?: string | undefined;
  /** `'text'`, the default, gives `2x^2 - x + 1`. */
  readonly style?: 'text' | 'unicode' | 'latex' | undefined;
}

export interface PolyText<Coefficient> {
  /**
   * The coefficients of a polynomial in any one variable, multiplied out in this ring.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.parse('f(t) = (t - 1)(t + 2)'); // => [-2n, 1n, 1n]
   * poly.mod(5).parse('(x + 1)^5'); // => [1n, 0n, 0n, 0n, 0n, 1n]
   * ```
   */
  parse(text: string): Coefficient[];
  /**
   * The polynomial with its highest power first. `parse` reads every style back.
   *
   * @example
   * ```js
   * import { poly } from 'seminum';
   *
   * poly.format([1, -1, 2]); // => '2x^2 - x + 1'
   * poly.format([1, -1, 2], { variable: 't', style: 'unicode' }); // => '2t² − t + 1'
   * ```
   */
  format(f: Polynomial, options?: PolyFormatOptions): string;
}

export function polyText<Coefficient>({ begin, owner }: RingCalls): PolyText<Coefficient> {
  return {
    parse: (text) => begin('parse').text(text, 'text').send('poly.parse'),
    format: (f, options) => {
      const { variable = 'x', style } = readOptions(`${owner}.format`, options, ['variable', 'style']);
      return begin('format')
        .poly(f, 'f')
        .choice(style, 'style', STYLES)
        .text(variable, 'variable')
        .send('poly.format');
    },
  };
}
