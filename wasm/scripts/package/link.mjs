import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { build, buildFolder, configure, env, isConfigured } from '../../../.dev/support/cmake.mjs';
import { packPieces } from '../pack/pack.mjs';
import { split } from '../split/split.mjs';
import { parts } from './layout.mjs';

/**
 * @typedef {object} Engine
 * @property {string} glue Emscripten's JavaScript
 * @property {(import('../split/split.mjs').Piece & import('../pack/pack.mjs').PackedPiece)[]} pieces
 * @property {Buffer} whole all of them as one module
 * @property {Buffer} unpacker
 */

const BINARYEN_OPTIONS = [
  // This level sets only Binaryen's passes, whose output is longer than that of -Oz but packs smaller.
  '-O2',
  '--zero-filled-memory',
  '--enable-mutable-globals',
  '--low-memory-unused',
  '--strip-debug',
  '--strip-target-features',
];

/**
 * Compiles and links what has changed.
 * @param {boolean} dev skips the optimizations at link time, and keeps the functions' names
 * @returns {Promise<Engine>}
 */
export async function linkEngine(dev) {
  const name = dev ? 'dev' : 'package';
  if (!isConfigured(name)) configure(name, { tests: false });
  build(name, 'seminum_engine');
  const folder = `${buildFolder(name)}/wasm`;
  // Users' bundlers would go looking for the file behind `new URL(..., import.meta.url)`.
  const glue = readFileSync(`${folder}/seminum.js`, 'utf8').replaceAll('import.meta.url', '""');
  const { pieces, whole } = split(readFileSync(`${folder}/seminum.wasm`), parts);
  const [packer, unpacker] = ['pack', 'unpack'].map((name) => readFileSync(`${folder}/${name}.wasm`));
  if (dev) {
    const packed = packPieces(packer, pieces);
    return { glue, whole, unpacker, pieces: pieces.map((piece, index) => ({ ...packed[index], ...piece })) };
  }
  const [smallWhole, ...small] = await optimize(
    [whole, ...pieces.map(({ wasm }) => wasm)],
    `${folder}/pieces`,
  );
  // Node gets what browsers unpack, so that its tests are tests of the packer too.
  const packed = packPieces(
    packer,
    pieces.map((piece, index) => ({ ...piece, wasm: small[index] })),
  );
  return {
    glue,
    whole: smallWhole,
    unpacker,
    pieces: pieces.map((piece, index) => ({ ...piece, ...packed[index] })),
  };
}

/**
 * @param {Buffer[]} modules
 * @param {string} folder for the files
 */
async function optimize(modules, folder) {
  const binaryen = execFileSync('em-config', ['BINARYEN_ROOT'], { encoding: 'utf8', env }).trim();
  mkdirSync(folder, { recursive: true });
  const waiting = modules.entries();
  async function work() {
    for (const [index, wasm] of waiting) {
      const file = `${folder}/${index}.wasm`;
      writeFileSync(file, wasm);
      await promisify(execFile)(`${binaryen}/bin/wasm-opt`, [file, '-o', file, ...BINARYEN_OPTIONS]);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return modules.map((_, index) => readFileSync(`${folder}/${index}.wasm`));
}
