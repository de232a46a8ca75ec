import '../boundary/inlined.js';

export * from '../index.js';
