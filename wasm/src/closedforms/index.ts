export * from './closed-form.js';
export * from './parse.js';
