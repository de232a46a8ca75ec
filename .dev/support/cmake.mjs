// The project's CMake builds, each in its own folder under build/.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';
import { fromRoot, root } from './paths.mjs';
import { findProgram } from './programs.mjs';
import { run } from './run.mjs';

const SANITIZED = [
  '-DCMAKE_BUILD_TYPE=Debug',
  '-DCMAKE_CXX_COMPILER=clang++',
  '-DCMAKE_CXX_FLAGS_DEBUG=-O1 -gline-tables-only',
  '-DSEMINUM_SANITIZE=address,undefined',
];

const BUILDS = {
  dev: ['-DCMAKE_BUILD_TYPE=Release'],
  // Optimizing at link time makes the download smaller. It is slow, so --dev goes without and the tests link once.
  package: ['-DCMAKE_BUILD_TYPE=Release', '-DCMAKE_CXX_FLAGS=-flto'],
  tune: ['-DCMAKE_BUILD_TYPE=Release', `-DCMAKE_CXX_FLAGS=-iquote${fromRoot('build/tune/variables')}`],
  native: ['-DCMAKE_BUILD_TYPE=Release', '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON'],
  // Every unit would instrument its own copy of the standard library's templates.
  sanitized: [...SANITIZED, '-DSEMINUM_MERGE_MODULES=ON'],
  fuzz: [...SANITIZED, '-DSEMINUM_BUILD_FUZZERS=ON'],
};

/** @typedef {keyof typeof BUILDS} BuildName */

/** Emscripten starts Python for every file, and a version manager's shim would double what that costs. */
const python = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).stdout;

export const env = {
  ...(python && { EMSDK_PYTHON: python.trim() }),
  CMAKE_BUILD_PARALLEL_LEVEL: String(availableParallelism()),
  ...(findProgram('ccache') && { CMAKE_CXX_COMPILER_LAUNCHER: 'ccache' }),
  ...process.env,
  // Lets checkouts in different folders share cached objects.
  CCACHE_BASEDIR: root,
  // Otherwise a miss runs the compiler twice, the first time to preprocess.
  CCACHE_DEPEND: '1',
  // Debian's Emscripten finds its own JavaScript optimizer only through NODE_PATH.
  NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter),
};

/** @param {BuildName} name */
export const buildFolder = (name) => fromRoot('build', name);

/** @param {BuildName} name */
export const isConfigured = (name) => existsSync(`${buildFolder(name)}/build.ninja`);

/**
 * @param {BuildName} name
 * @param {{tests: boolean}} options
 */
export function configure(name, { tests }) {
  const folders = ['-S', root, '-B', buildFolder(name)];
  const options = ['-G', 'Ninja', '--log-level=WARNING', `-DSEMINUM_BUILD_TESTS=${tests ? 'ON' : 'OFF'}`];
  const parameters = [...folders, ...options, ...BUILDS[name]];
  if (['dev', 'package', 'tune'].includes(name)) run('emcmake', ['cmake', ...parameters], { env });
  else run('cmake', parameters, { env });
}

/**
 * @param {BuildName} name
 * @param {string} target
 */
export function build(name, target = 'all') {
  run('cmake', ['--build', buildFolder(name), '--target', target], { env });
}
