// What the C++ library cannot do must stop the build early, with a message that names the cause.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fromRoot, root } from '../../.dev/support/paths.mjs';
import { filesUnder } from '../../.dev/support/sources.mjs';
import { temporaryFolder } from './support/consumer.mjs';

/** The compiler's complaints about this source, or null if it compiles. */
function complaints(compiler, input, ...flags) {
  const common = ['-std=c++20', '-fsyntax-only', '-Icore/include', '-Icore/src', '-xc++', '-'];
  const { status, error, stderr } = spawnSync(compiler, [...flags, ...common], {
    cwd: root,
    input,
    encoding: 'utf8',
  });
  assert.ifError(error);
  return status === 0 ? null : stderr;
}

const program = (statements) => `
  #include <seminum/seminum.hpp>
  using namespace seminum;
  struct OwnRing : Rationals {};
  void use() { ${statements} }`;

for (const compiler of ['g++', 'clang++']) {
  test(`${compiler} refuses a ring for which the library is not compiled`, () => {
    const refusals = [
      ['poly::mul(OwnRing{}, {1}, {1});', /is_one_of_the_rings<.*Integers, .*Rationals, .*WordResidues/],
      ['Polynomial<OwnRing> p;', /BuiltInRing/],
      ['matrix::det(CountingRing::integers(), {{1}});', /BuiltInRing/],
      ['ntt(Integers{}, {1});', /ResidueRing/],
    ];
    // One compilation serves all. Each function has a file name of its own, by which its errors are told apart.
    const functions = refusals.map(
      ([statement], index) => `#line 1 "use${index}"\nvoid use${index}() { ${statement} }\n`,
    );
    const all = complaints(compiler, `${program('')}\n${functions.join('')}`) ?? 'compiled';
    for (const [index, [, concept]] of refusals.entries()) {
      const own = new RegExp(`^use${index}:\\d+:\\d+: error.*?(?=^use(?!${index})|$(?![^]))`, 'ms');
      assert.match(own.exec(all)?.[0] ?? '', concept, all);
    }
  });

  test(`${compiler} takes a program's own ring, hash and printing where they need no library code`, () => {
    const own = `
      ${program('static_assert(Ring<OwnRing>); poly::format(OwnRing{}, poly::Poly<OwnRing>{1, 2});')}
      template <> struct std::hash<Integer> { std::size_t operator()(const Integer&) const; };
      template <class T> std::ostream& operator<<(std::ostream&, const matrix::Matrix<T>&);
      void print(std::ostream& stream) { stream << matrix::Matrix<Integer>(1, 1); }`;
    assert.equal(complaints(compiler, own), null);
  });

  test(`${compiler} refuses to compile the core where fast math has the last word`, () => {
    const guard = '#include "base/strict_floating_point.hpp"';
    assert.equal(complaints(compiler, guard, '-O2'), null);
    const flags = ['-ffast-math', '-Ofast', '-ffinite-math-only'];
    if (process.arch === 'x64') flags.push('-funsafe-math-optimizations', '-freciprocal-math');
    if (process.arch === 'x64' && compiler === 'g++')
      flags.push('-mfpmath=387', '-fsingle-precision-constant');
    for (const flag of flags)
      assert.match(
        complaints(compiler, guard, flag) ?? `compiled with ${flag}`,
        /needs strict floating point/,
      );
  });
}

test('no public function promises every ring while its body is in the library', () => {
  const declaration = /template <Ring \w+>\n[^\n=;{]*\((?:[^;{]|\{\})*\);/g;
  assert.match('template <Ring R>\nint f(const R& ring, int n = {});', declaration);
  const found = filesUnder('core/include', /\.hpp$/).flatMap(
    (file) => readFileSync(fromRoot(file), 'utf8').match(declaration) ?? [],
  );
  assert.deepEqual(found, []);
});

test('CMake tells a user of MSVC why it stops', () => {
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, 'CMakeLists.txt'),
    `cmake_minimum_required(VERSION 3.21)
     project(consumer LANGUAGES CXX)
     set(CMAKE_CXX_COMPILER_ID MSVC)
     add_subdirectory("${root}" seminum)`,
  );
  const { status, stderr } = spawnSync('cmake', ['-B', 'build', '-G', 'Ninja'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.notEqual(status, 0);
  assert.match(stderr, /MSVC cannot build seminum/);
});
