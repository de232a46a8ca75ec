import { build, buildFolder, configure, isConfigured } from '../support/cmake.mjs';

/**
 * Compiles and links what has changed.
 * @param {boolean} dev
 * @returns {{glue: string, wasm: string}} the paths of the two outputs
 */
export function linkEngine(dev) {
  if (!isConfigured('wasm')) configure('wasm', { tests: false });
  build('wasm', dev ? 'seminum_engine_dev' : 'seminum_engine');
  const stem = `${buildFolder('wasm')}/wasm/${dev ? 'dev' : 'release'}/seminum`;
  return { glue: `${stem}.js`, wasm: `${stem}.wasm` };
}
