export * from './addition-chain.js';
export * from './master-theorem.js';
export * from './recurrence.js';
