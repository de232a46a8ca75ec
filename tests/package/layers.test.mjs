import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { filesUnder } from '../../.dev/support/sources.mjs';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const modules = read('core/CMakeLists.txt')
  .match(/set\(SEMINUM_MODULES ([a-z\s]+)\)/)[1]
  .split(/\s+/);
const moduleOf = (path) => path.match(/^core\/(?:src|include\/seminum)\/(\w+)\//)?.[1];

const files = filesUnder('core', /\.[ch]pp$/);
const includes = files.flatMap((file) =>
  [...read(file).matchAll(/^#include [<"](.*)[>"]/gm)].map(([, name]) => {
    const candidates = [dirname(file), 'core/include', 'core/src'].map((folder) => join(folder, name));
    return { file, name, target: candidates.find((path) => existsSync(fromRoot(path))) };
  }),
);
const offenders = (isWrong) => includes.filter(isWrong).map(({ file, name }) => `${file} includes ${name}`);

test('every file of the core belongs to a listed module', () => {
  assert.deepEqual(
    files.filter((file) => !modules.includes(moduleOf(file))),
    ['core/include/seminum/seminum.hpp'],
  );
});

test('a module includes only modules before it', () => {
  // The umbrella header belongs to no module, and comes after them all.
  const rank = (path) => (moduleOf(path) ? modules.indexOf(moduleOf(path)) : modules.length);
  assert.ok(includes.some(({ file, target }) => target && rank(target) < rank(file)));
  assert.deepEqual(
    offenders(({ file, target }) => target && rank(target) > rank(file)),
    [],
  );
});

test('the umbrella header includes every public one', () => {
  const umbrella = 'core/include/seminum/seminum.hpp';
  const included = includes.filter(({ file }) => file === umbrella).map(({ target }) => target);
  assert.deepEqual(
    files.filter((file) => file.startsWith('core/include') && file !== umbrella && !included.includes(file)),
    [],
  );
});

test('a public header includes no private one', () => {
  assert.deepEqual(
    offenders(({ file, target }) => file.startsWith('core/include') && target?.startsWith('core/src')),
    [],
  );
});

test('the core includes nothing of Emscripten or of the libraries it is tested against', () => {
  assert.deepEqual(
    offenders(({ name }) => /^(emscripten|gmp|flint|NTL|doctest|\.\.\/.*wasm)/.test(name)),
    [],
  );
});

test('no module of the package imports itself, even by way of others or for a type', () => {
  const importsOf = (file) =>
    [...read(file).matchAll(/^(?:import|export|\})[^\n]*'(\.[^']*)\.js';$/gm)].map(([, name]) =>
      join(dirname(file), `${name}.ts`),
    );
  const sources = filesUnder('wasm/src', /\.ts$/);
  assert.ok(sources.flatMap(importsOf).length > sources.length);
  const isInCircle = (file) => {
    const reached = new Set(importsOf(file));
    for (const other of reached) for (const next of importsOf(other)) reached.add(next);
    return reached.has(file);
  };
  assert.deepEqual(sources.filter(isInCircle), []);
});
