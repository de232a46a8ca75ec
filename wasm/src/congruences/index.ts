export * from './congruence.js';
export * from './tables.js';
