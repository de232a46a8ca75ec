import { readOptions } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import { generators } from '../parts.js';
import type { Int, List, ModulusOptions } from '../types.js';
import { generatorOf, LcgGenerator } from './generator.js';
import { LCG_PRESETS, type LcgParameters, type LcgPreset, type LcgPresetParameters } from './presets.js';
import { type FromOutputsOptions, generatorRequest, type LcgOptions, sendOutputs } from './requests.js';

export type { FromOutputsOptions, LcgOptions };

export interface Lcg {
  (source: LcgOptions | LcgPreset, seed?: Int): LcgGenerator;
  /** The parameters of well-known generators. */
  readonly presets: Readonly<Record<LcgPreset, LcgPresetParameters>>;
  /**
   * The parameters of the one generator that has these consecutive states; `null` where none has, or several.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg.recover([6, 10, 8], { modulus: 13 }); // => { multiplier: 6n, increment: 0n, modulus: 13n }
   * ```
   */
  recover(outputs: List<Int>, options?: ModulusOptions): LcgParameters | null;
  /** The state that follows, or `null`. It is settled as soon as the modulus is, even where several multipliers fit. */
  predict(outputs: List<Int>, options?: ModulusOptions): bigint | null;
  /**
   * A generator whose `nextOutput()` goes on from these consecutive outputs; `null` where no seed gives them, or
   * where seeds that give them go on differently. A negative output is taken modulo `2^bits`.
   *
   * @example
   * ```js
   * import { lcg } from 'seminum';
   *
   * lcg.fromOutputs('msvc', [41, 18467, 6334]).nextOutput(); // => 26500n
   * lcg.fromOutputs('msvc', [41]); // => null
   * ```
   */
  fromOutputs(
    source: LcgOptions | LcgPreset,
    outputs: List<Int>,
    options?: FromOutputsOptions,
  ): LcgGenerator | null;
}

function outputsRequest(caller: string, outputs: List<Int>, options: ModulusOptions | undefined): Request {
  const { modulus } = readOptions(caller, options, ['modulus']);
  return generators.request(caller).ints(outputs, 'outputs').optionalInt(modulus, 'modulus');
}

function recover(outputs: List<Int>, options?: ModulusOptions): LcgParameters | null {
  return outputsRequest('lcg.recover', outputs, options).send();
}

function predict(outputs: List<Int>, options?: ModulusOptions): bigint | null {
  return outputsRequest('lcg.predict', outputs, options).send();
}

function fromOutputs(
  source: LcgOptions | LcgPreset,
  outputs: List<Int>,
  options?: FromOutputsOptions,
): LcgGenerator | null {
  return generatorOf(sendOutputs(generators, 'lcg.fromOutputs', source, outputs, options));
}

function createGenerator(source: LcgOptions | LcgPreset, seed?: Int): LcgGenerator {
  return new LcgGenerator(generatorRequest(generators, 'lcg', source, seed).send());
}

/**
 * A linear congruential generator, `x -> multiplier x + increment (mod modulus)`, with a modulus of any size. A few
 * outputs give away all the others, so never use one for a secret.
 *
 * @example
 * ```js
 * import { lcg } from 'seminum';
 *
 * lcg({ multiplier: 6, modulus: 13 }).take(4); // => [6n, 10n, 8n, 9n]
 * lcg('minstd_rand0', 2).next(); // => 33614n
 * ```
 */
export const lcg: Lcg = /* @__PURE__ */ Object.assign(createGenerator, {
  presets: LCG_PRESETS,
  recover,
  predict,
  fromOutputs,
});
