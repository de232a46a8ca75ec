import { readOptions } from '../boundary/checks.js';
import type { LcgPeriod, PeriodVerdict } from '../lcg/generator.js';
import type { LcgPreset } from '../lcg/presets.js';
import { type FromOutputsOptions, generatorRequest, type LcgOptions, sendOutputs } from '../lcg/requests.js';
import { generatorSteps } from '../parts.js';
import type { SpectralFigure } from '../spectral/index.js';
import { spectralRequest } from '../spectral/requests.js';
import type { Int, List, ModulusOptions } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainLcg {
  /** The shortest normal of the hyperplanes in each dimension. */
  spectralTest(multiplier: Int, modulus: Int, maxDimension?: Int): Explained<SpectralFigure[]>;
  /** A method of a generator takes the generator's options first, with its `seed`. */
  readonly lcg: {
    /**
     * Each step, and the first state that comes back.
     *
     * @example
     * ```js
     * import { explain } from 'seminum';
     *
     * explain.lcg.take({ multiplier: 6, modulus: 13 }, 2).lines[2].text; // => 'x_2 = 6 * 6 mod 13 = 10'
     * ```
     */
    take(source: LcgOptions | LcgPreset, n: Int): Explained<bigint[]>;
    /** `n` steps as one. The result is the state that they reach. */
    skip(source: LcgOptions | LcgPreset, n: Int): Explained<bigint>;
    /** The congruences of which the tail and the period are the least solutions. */
    period(source: LcgOptions | LcgPreset): Explained<LcgPeriod>;
    /** The conditions of Hull and Dobell, or the order of the multiplier. */
    fullPeriodVerdict(source: LcgOptions | LcgPreset): Explained<PeriodVerdict>;
    /** The differences, and from them the modulus, the multiplier and the increment. */
    predict(outputs: List<Int>, options?: ModulusOptions): Explained<bigint | null>;
    /**
     * What each output says of its state, the reduced basis if a lattice is used, and the states that are tried.
     * The result is the `state` of the generator that `lcg.fromOutputs` gives.
     */
    fromOutputs(
      source: LcgOptions | LcgPreset,
      outputs: List<Int>,
      options?: FromOutputsOptions,
    ): Explained<bigint | null>;
  };
}

export const explainLcg: ExplainLcg = {
  spectralTest: (multiplier, modulus, maxDimension) =>
    spectralRequest(generatorSteps, 'explain.spectralTest', multiplier, modulus, maxDimension).send(),
  lcg: {
    take: (source, n) => generatorRequest(generatorSteps, 'explain.lcg.take', source).int(n, 'n').send(),
    skip: (source, n) => generatorRequest(generatorSteps, 'explain.lcg.skip', source).int(n, 'n').send(),
    period: (source) => generatorRequest(generatorSteps, 'explain.lcg.period', source).send(),
    fullPeriodVerdict: (source) =>
      generatorRequest(generatorSteps, 'explain.lcg.fullPeriodVerdict', source).send(),
    predict(outputs, options) {
      const caller = 'explain.lcg.predict';
      const { modulus } = readOptions(caller, options, ['modulus']);
      return generatorSteps.request(caller).ints(outputs, 'outputs').optionalInt(modulus, 'modulus').send();
    },
    fromOutputs: (source, outputs, options) =>
      sendOutputs(generatorSteps, 'explain.lcg.fromOutputs', source, outputs, options),
  },
};
