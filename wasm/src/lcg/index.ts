export type { LcgGenerator, LcgPeriod, PeriodCondition, PeriodVerdict } from './generator.js';
export * from './lcg.js';
export type { LcgParameters, LcgPreset, LcgPresetParameters, LcgWindow } from './presets.js';
