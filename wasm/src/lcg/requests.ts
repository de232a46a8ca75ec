import { readOptions, refuse, refuseType } from '../boundary/checks.js';
import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { Int, List } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';
import { LCG_PRESETS, type LcgPreset } from './presets.js';

export interface LcgOptions {
  readonly multiplier: Int;
  /** 0 by default. */
  readonly increment?: Int | undefined;
  readonly modulus: Int;
  /** 1 by default. */
  readonly seed?: Int | undefined;
  /** The lowest bit of the state that is in an output; 0 by default. */
  readonly shift?: Int | undefined;
  /** The bits of an output; by default, all from `shift` up. */
  readonly bits?: Int | undefined;
}

export interface FromOutputsOptions extends WorkOptions {
  algorithm?: 'auto' | 'search' | 'lattice' | undefined;
}

function optionsOf(caller: string, source: LcgOptions | LcgPreset): Partial<LcgOptions> {
  if (typeof source === 'string' && Object.hasOwn(LCG_PRESETS, source)) return LCG_PRESETS[source];
  if (typeof source !== 'object') {
    const names = Object.keys(LCG_PRESETS).join(', ');
    refuseType(caller, 'preset', `one of ${names}, or an object with a multiplier and a modulus`, source);
  }
  return readOptions(caller, source, ['multiplier', 'increment', 'modulus', 'seed', 'shift', 'bits']);
}

export function generatorRequest(
  part: Part,
  caller: string,
  source: LcgOptions | LcgPreset,
  seed?: Int,
): Request {
  const { multiplier, increment = 0, modulus, seed: ownSeed, shift = 0, bits } = optionsOf(caller, source);
  if (seed !== undefined && ownSeed !== undefined) refuse(caller, 'seed', 'is given twice');
  const [start = 1] = [seed === undefined ? ownSeed : seed];
  return part
    .request(caller)
    .int(multiplier, 'multiplier')
    .int(increment, 'increment')
    .int(modulus, 'modulus')
    .int(start, 'seed')
    .int(shift, 'shift')
    .optionalInt(bits, 'bits');
}

export function sendOutputs<Reply>(
  part: Part,
  caller: string,
  source: LcgOptions | LcgPreset,
  outputs: List<Int>,
  options: FromOutputsOptions | undefined,
): Reply {
  const given = readWorkOptions(caller, options, ['algorithm']);
  const call = generatorRequest(part, caller, source)
    .ints(outputs, 'outputs')
    .choice(given.algorithm, 'algorithm', ['auto', 'search', 'lattice']);
  return sendWork(call, caller, given);
}
