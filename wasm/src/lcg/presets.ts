/** The map `x -> multiplier x + increment (mod modulus)`. */
export interface LcgParameters {
  readonly multiplier: bigint;
  readonly increment: bigint;
  readonly modulus: bigint;
}

export type LcgPreset =
  'minstd_rand0' | 'minstd_rand' | 'randu' | 'ansi_c' | 'numerical_recipes' | 'drand48' | 'mmix';

function preset(multiplier: bigint, increment: bigint, modulus: bigint): LcgParameters {
  return Object.freeze({ multiplier, increment, modulus });
}

/** Plain data, so that reading it does not start the engine. */
export const LCG_PRESETS: Readonly<Record<LcgPreset, LcgParameters>> = Object.freeze({
  minstd_rand0: preset(16807n, 0n, 2n ** 31n - 1n),
  minstd_rand: preset(48271n, 0n, 2n ** 31n - 1n),
  randu: preset(65539n, 0n, 2n ** 31n),
  ansi_c: preset(1103515245n, 12345n, 2n ** 31n),
  numerical_recipes: preset(1664525n, 1013904223n, 2n ** 32n),
  drand48: preset(25214903917n, 11n, 2n ** 48n),
  mmix: preset(6364136223846793005n, 1442695040888963407n, 2n ** 64n),
});
