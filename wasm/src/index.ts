// The API without its wasm. Each folder is a subject, to which the build attaches the parts of the same name.

export * from './arithmetic/index.js';
export * from './binomials/index.js';
export * from './calculator/index.js';
export * from './closedforms/index.js';
export * from './congruences/index.js';
export * from './fft/index.js';
export * from './fractions/index.js';
export * from './growth/index.js';
export * from './integers/index.js';
export * from './lcg/index.js';
export * from './logarithms/index.js';
export * from './matrix/index.js';
export * from './multiplicative/index.js';
export * from './ntt/index.js';
export * from './poly/index.js';
export * from './powers/index.js';
export * from './primes/index.js';
export * from './proofs/index.js';
export * from './recurrences/index.js';
export * from './residues/index.js';
export * from './sequences/index.js';
export * from './sieves/index.js';
export * from './spectral/index.js';
export * from './steps/index.js';
