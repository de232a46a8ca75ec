import { readFileSync } from 'node:fs';
import { build, buildFolder, configure, isConfigured } from '../../../.dev/support/cmake.mjs';

/**
 * Compiles and links what has changed.
 * @param {boolean} dev
 * @returns {{glue: string, wasm: Buffer, unpacker: Buffer}}
 */
export function linkEngine(dev) {
  const name = dev ? 'wasm' : 'package';
  if (!isConfigured(name)) configure(name, { tests: false });
  build(name, dev ? 'seminum_engine_dev' : 'seminum_engine');
  build(name, 'seminum_unpacker');
  const stem = `${buildFolder(name)}/wasm/${dev ? 'dev' : 'release'}/seminum`;
  // Users' bundlers would go looking for the file behind `new URL(..., import.meta.url)`.
  const glue = readFileSync(`${stem}.js`, 'utf8').replaceAll('import.meta.url', '""');
  const unpacker = readFileSync(`${buildFolder(name)}/wasm/unpacker/unpack.wasm`);
  return { glue, wasm: readFileSync(`${stem}.wasm`), unpacker };
}
