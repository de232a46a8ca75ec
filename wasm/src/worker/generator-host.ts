import { lcg } from '../index.js';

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
  const { multiplier, increment, modulus, state } = generator;
  return {
    recipe: [{ multiplier, increment, modulus, seed: state }],
    ...(value === generator ? {} : { value }),
  };
}
