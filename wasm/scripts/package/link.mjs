import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fromRoot } from '../support/paths.mjs';
import { run } from '../support/run.mjs';

export const wasmBuild = fromRoot('build/wasm');

/** Debian's Emscripten finds its own JavaScript optimizer only through NODE_PATH. */
export const emscriptenEnvironment = {
  ...process.env,
  NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter),
};

/** @param {boolean} withTests */
export function configureWasm(withTests) {
  const options = ['-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release', '--log-level=WARNING'];
  const tests = `-DSEMINUM_BUILD_TESTS=${withTests ? 'ON' : 'OFF'}`;
  run('emcmake', ['cmake', '-S', '.', '-B', wasmBuild, ...options, tests], { env: emscriptenEnvironment });
}

/**
 * Compiles and links what has changed.
 * @param {boolean} dev
 * @returns {{glue: string, wasm: string}} the paths of the two outputs
 */
export function linkEngine(dev) {
  if (!existsSync(`${wasmBuild}/build.ninja`)) configureWasm(false);
  const target = dev ? 'seminum_engine_dev' : 'seminum_engine';
  run('cmake', ['--build', wasmBuild, '--target', target], { env: emscriptenEnvironment });
  const stem = `${wasmBuild}/wasm/${dev ? 'dev' : 'release'}/seminum`;
  return { glue: `${stem}.js`, wasm: `${stem}.wasm` };
}
