import { spectral } from '../parts.js';
import type { Int } from '../types.js';
import { spectralRequest } from './requests.js';

export interface SpectralFigure {
  dimension: number;
  /** Tuples of consecutive outputs, scaled to the unit cube, lie on parallel hyperplanes `1 / nu` apart. */
  nuSquared: bigint;
  /** Knuth's mu: the volume of the ball of radius `nu`, over the modulus. Below 0.1 is poor, and above 1 is good. */
  merit: number;
}

/**
 * The exact spectral test of a multiplier, in dimensions 2 to `maxDimension`, which is 6 by default and at most 8.
 *
 * @example
 * ```js
 * import { spectralTest } from 'seminum';
 *
 * spectralTest(65539, 2 ** 29, 3)[1].nuSquared; // => 118n
 * ```
 */
export function spectralTest(multiplier: Int, modulus: Int, maxDimension?: Int): SpectralFigure[] {
  return spectralRequest(spectral, 'spectralTest', multiplier, modulus, maxDimension).send();
}
