// The C++ library as other CMake projects take it.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build, buildFolder, configure, isConfigured } from '../../.dev/support/cmake.mjs';
import { fromRoot, root } from '../../.dev/support/paths.mjs';
import { execute, temporaryFolder } from './support/consumer.mjs';
import { markdownExamples } from './support/examples.mjs';

const prefix = temporaryFolder();

before(() => {
  if (!isConfigured('native')) configure('native', { tests: false });
  build('native', 'seminum');
  execute(root, 'cmake', '--install', buildFolder('native'), '--prefix', prefix);
});

/** Configures a copy of the fixture, with more programs if given, and returns a way to build and run each. */
function consumer(compiler, settings, programs = {}) {
  const folder = temporaryFolder();
  cpSync(fromRoot('tests/package/fixtures/cpp'), folder, { recursive: true });
  for (const [name, code] of Object.entries(programs)) writeFileSync(join(folder, `${name}.cpp`), code);
  execute(folder, 'cmake', '-B', 'build', '-G', 'Ninja', `-DCMAKE_CXX_COMPILER=${compiler}`, ...settings);
  assert.doesNotMatch(
    readFileSync(join(folder, 'build/CMakeCache.txt'), 'utf8'),
    /^\w*(doctest|gmp|flint|ntl)\w*:/im,
  );
  return (name) => {
    execute(folder, 'cmake', '--build', 'build', `-j${availableParallelism()}`, '--target', name);
    return execute(folder, join(folder, 'build', name));
  };
}

const installed = [`-DCMAKE_PREFIX_PATH=${prefix}`];
const source = [`-DSEMINUM_SOURCE=${root}`, '-DSEMINUM_BUILD_STEPS=OFF'];

for (const compiler of ['g++', 'clang++']) {
  test(`find_package with ${compiler}`, () => assert.equal(consumer(compiler, installed)('hello'), '7'));
}

// The parent's flags reach the library's sources, the inline code in its headers, and the link.
test('add_subdirectory with clang++ -Ofast', () => {
  const flags = '-Ofast -funsafe-math-optimizations -ffinite-math-only -ffp-contract=fast -march=native';
  assert.equal(consumer('clang++', [...source, `-DCMAKE_CXX_FLAGS=${flags}`])('fast_math'), 'all exact');
});

// Without optimization, the linker also gives the library the program's copies of inline functions. One build of the
// core serves both purposes.
test('add_subdirectory with g++ -O0 -ffast-math, and from several threads under ThreadSanitizer', () => {
  const flags = '-O0 -ffast-math -fsanitize=thread';
  const run = consumer('g++', [...source, '-DSEMINUM_MERGE_MODULES=ON', `-DCMAKE_CXX_FLAGS=${flags}`]);
  assert.equal(run('fast_math'), 'all exact');
  assert.equal(run('threads'), 'all threads agree');
});

test('the C++ examples of the README and the manual', async (context) => {
  const examples = markdownExamples('cpp|c\\+\\+');
  assert.ok(examples.length > 0);
  const programs = Object.fromEntries(examples.map(({ code }, index) => [`example${index}`, code]));
  // Each includes this header itself, so reading it once for all hides no missing include.
  for (const { code } of examples) assert.match(code, /^#include <seminum\/seminum\.hpp>$/m);
  const run = consumer('clang++', [...installed, '-DPRECOMPILE=ON'], programs);
  for (const [index, { place }] of examples.entries())
    await context.test(place, () => void run(`example${index}`));
});
