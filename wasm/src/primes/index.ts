export * from './factor.js';
export * from './primality.js';
export type { FactorOptions, FactorProgress, PrimalityOptions, PrimePower } from './requests.js';
