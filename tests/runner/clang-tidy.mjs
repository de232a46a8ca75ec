// Most of clang-tidy's time goes on the standard headers, so it reads the files in a few large translation units.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { stop } from '../../.dev/support/run.mjs';
import { cppFiles } from '../../.dev/support/sources.mjs';

const COMMON_FLAGS = [
  '-std=c++20',
  ...['core/include', 'core/src', 'tests/core', 'wasm/bindings'].map((path) => `-I${fromRoot(path)}`),
];

/** The files under each of these folders are one unit, and any other file is its own. */
const UNITS = /^(core|wasm\/bindings|tests\/core(?!\/support)|tests\/bench|tests)(?=\/)/;
const ENTRY_POINTS = ['main', 'LLVMFuzzerTestOneInput'];

/** @param {string} file */
const unitOf = (file) => UNITS.exec(file)?.[0] ?? file;

/**
 * Programs can share a unit once their entry points have different names.
 * @param {string} file
 * @param {number} index
 */
const inclusionOf = (file, index) =>
  [
    ...ENTRY_POINTS.map((name) => `#undef ${name}\n#define ${name} ${name}_${index}`),
    `#include "${fromRoot(file)}"\n`,
  ].join('\n');

/** @param {string} unit */
function flagsFor(unit) {
  if (!unit.startsWith('wasm/')) return COMMON_FLAGS;
  const target = execFileSync('em++', ['--cflags', '-msimd128', '-fwasm-exceptions'], { encoding: 'utf8' });
  return [...COMMON_FLAGS, ...target.trim().split(/\s+/), '-Qunused-arguments'];
}

/** @param {string[]} prefixes checks only the files under these paths, if any are given */
export async function clangTidy(prefixes = []) {
  const files = cppFiles()
    .filter((file) => file.endsWith('.cpp'))
    .filter((file) => prefixes.length === 0 || prefixes.some((path) => file.startsWith(path)));
  /** @type {Map<string, string>} */
  const units = new Map(files.map((file) => [unitOf(file), '']));
  for (const [index, file] of files.entries())
    units.set(unitOf(file), units.get(unitOf(file)) + inclusionOf(file, index));
  mkdirSync(fromRoot('build/tidy'), { recursive: true });
  const waiting = units.entries();
  let failures = 0;
  async function work() {
    for (const [unit, source] of waiting) {
      const path = fromRoot('build/tidy', `${unit.replace(/\W/g, '_')}.cpp`);
      writeFileSync(path, source);
      await promisify(execFile)('clang-tidy', ['--quiet', path, '--', ...flagsFor(unit)]).catch((error) => {
        console.log(error.stdout || error.message);
        failures++;
      });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) stop(`clang-tidy found faults in ${failures} of ${units.size} units`);
  console.log(`clang-tidy: ${units.size} units are clean`);
}
