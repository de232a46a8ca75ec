/** The map `x -> multiplier x + increment (mod modulus)`. */
export interface LcgParameters {
  readonly multiplier: bigint;
  readonly increment: bigint;
  readonly modulus: bigint;
}

/** An output is `bits` bits of the state, from bit `shift` up. */
export interface LcgWindow {
  readonly shift: number;
  readonly bits: number;
}

export type LcgPreset =
  | 'minstd_rand0'
  | 'minstd_rand'
  | 'randu'
  | 'ansi_c'
  | 'numerical_recipes'
  | 'drand48'
  | 'mmix'
  | 'java'
  | 'msvc';

/** Only a generator that hides a part of its state has a window. */
export type LcgPresetParameters = LcgParameters & Partial<LcgWindow>;

function preset(
  multiplier: bigint,
  increment: bigint,
  modulus: bigint,
  window?: LcgWindow,
): LcgPresetParameters {
  return Object.freeze({ multiplier, increment, modulus, ...window });
}

/** Plain data, so that reading it does not start the engine. */
export const LCG_PRESETS: Readonly<Record<LcgPreset, LcgPresetParameters>> = Object.freeze({
  minstd_rand0: preset(16807n, 0n, 2n ** 31n - 1n),
  minstd_rand: preset(48271n, 0n, 2n ** 31n - 1n),
  randu: preset(65539n, 0n, 2n ** 31n),
  ansi_c: preset(1103515245n, 12345n, 2n ** 31n),
  numerical_recipes: preset(1664525n, 1013904223n, 2n ** 32n),
  drand48: preset(25214903917n, 11n, 2n ** 48n),
  mmix: preset(6364136223846793005n, 1442695040888963407n, 2n ** 64n),
  java: preset(25214903917n, 11n, 2n ** 48n, { shift: 16, bits: 32 }),
  msvc: preset(214013n, 2531011n, 2n ** 32n, { shift: 16, bits: 15 }),
});
