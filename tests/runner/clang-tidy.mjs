// Most of clang-tidy's time goes on the standard headers, so it reads each module as one translation unit.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { stop } from '../../.dev/support/run.mjs';
import { cppFiles } from '../../.dev/support/sources.mjs';

const COMMON_FLAGS = [
  '-std=c++20',
  ...['core/include', 'core/src', 'tests/core', 'wasm/bindings'].map((path) => `-I${fromRoot(path)}`),
];

/** @param {string} file */
function unitOf(file) {
  const isProgram = /\bint main\(|LLVMFuzzerTestOneInput|_WITH_MAIN|export_name\("run"\)/.test(
    readFileSync(fromRoot(file), 'utf8'),
  );
  if (isProgram) return file;
  const module = file.match(/^(core\/src|tests\/core)\/\w+|^wasm\/bindings/)?.[0] ?? dirname(file);
  return file.includes('/kernels/') ? `${module}/kernels` : module;
}

/** @param {string} unit */
function flagsFor(unit) {
  if (!unit.startsWith('wasm/')) return COMMON_FLAGS;
  const target = execFileSync('em++', ['--cflags', '-msimd128', '-fwasm-exceptions'], { encoding: 'utf8' });
  return [...COMMON_FLAGS, ...target.trim().split(/\s+/), '-Qunused-arguments'];
}

/** @param {string[]} prefixes checks only the files under these paths, if any are given */
export async function clangTidy(prefixes = []) {
  /** @type {Map<string, string>} */
  const units = new Map();
  for (const file of cppFiles()) {
    if (!file.endsWith('.cpp') || (prefixes.length > 0 && !prefixes.some((path) => file.startsWith(path))))
      continue;
    const unit = unitOf(file);
    units.set(unit, `${units.get(unit) ?? ''}#include "${fromRoot(file)}"\n`);
  }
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
