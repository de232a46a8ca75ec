export { init, type WasmSource } from '../boundary/init.js';
export * from '../index.js';
