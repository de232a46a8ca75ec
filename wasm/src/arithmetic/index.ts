export * from './bezout.js';
export * from './cut-overs.js';
export * from './digits-as-text.js';
export * from './functions.js';
export * from './integer.js';
export * from './multiply.js';
