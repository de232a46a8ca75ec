import { readOptions, refuse, refuseType } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import { generators } from '../parts.js';
import type { Int, List, ModulusOptions } from '../types.js';
import { LcgGenerator } from './generator.js';
import { LCG_PRESETS, type LcgParameters, type LcgPreset } from './presets.js';

export interface LcgOptions {
  readonly multiplier: Int;
  /** 0 by default. */
  readonly increment?: Int | undefined;
  readonly modulus: Int;
  /** 1 by default. */
  readonly seed?: Int | undefined;
}

export interface Lcg {
  (source: LcgOptions | LcgPreset, seed?: Int): LcgGenerator;
  /** The parameters of well-known generators. */
  readonly presets: Readonly<Record<LcgPreset, LcgParameters>>;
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

function optionsOf(source: LcgOptions | LcgPreset): Partial<LcgOptions> {
  if (typeof source === 'string' && Object.hasOwn(LCG_PRESETS, source)) return LCG_PRESETS[source];
  if (typeof source !== 'object') {
    const names = Object.keys(LCG_PRESETS).join(', ');
    refuseType('lcg', 'preset', `one of ${names}, or an object with a multiplier and a modulus`, source);
  }
  return readOptions('lcg', source, ['multiplier', 'increment', 'modulus', 'seed']);
}

function createGenerator(source: LcgOptions | LcgPreset, seed?: Int): LcgGenerator {
  const { multiplier, increment = 0, modulus, seed: ownSeed } = optionsOf(source);
  if (seed !== undefined && ownSeed !== undefined) refuse('lcg', 'seed', 'is given twice');
  const [start = 1] = [seed === undefined ? ownSeed : seed];
  const call = generators
    .request('lcg')
    .int(multiplier, 'multiplier')
    .int(increment, 'increment')
    .int(modulus, 'modulus');
  return new LcgGenerator(call.int(start, 'seed').send());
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
});
