import { lcg } from '../index.js';
import { LcgGenerator } from '../lcg/generator.js';

export interface GeneratorReply {
  /** Arguments for `lcg` that make the generator as it now stands. */
  readonly recipe: readonly unknown[];
  /** Absent when the member returned the generator itself, as `skip` does. */
  readonly value?: unknown;
}

/** Rebuilds a generator for one use. Its state lives with the caller, so it survives a worker's death. */
export function runOnGenerator(
  recipe: readonly unknown[],
  use: (generator: object) => unknown,
): GeneratorReply {
  const generator = lcg(...(recipe as Parameters<typeof lcg>));
  const value = use(generator);
  return { recipe: recipeOf(generator), ...(value === generator ? {} : { value }) };
}

/** A generator that a call returns crosses as its recipe. */
export function withoutGenerator(result: unknown): unknown {
  return result instanceof LcgGenerator ? recipeOf(result) : result;
}

function recipeOf({ multiplier, increment, modulus, state, shift, bits }: LcgGenerator): unknown[] {
  return [{ multiplier, increment, modulus, seed: state, shift, bits }];
}
