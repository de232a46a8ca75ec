// The C++ library beside native GMP. Both run in one program, native/beside_gmp.cpp.
import { execFileSync } from 'node:child_process';
import { build, buildFolder, configure, isConfigured } from '../../.dev/support/cmake.mjs';
import { fromRoot } from '../../.dev/support/paths.mjs';

const program = `${buildFolder('native')}/beside_gmp`;
const ask = (parameters) => execFileSync(program, parameters, { encoding: 'utf8' }).trim();

/** Measures the jobs whose names hold all the words. */
export function measureBesideGmp(words) {
  if (!isConfigured('native')) configure('native', { tests: false });
  build('native', 'seminum');
  const source = fromRoot('tests/bench/native/beside_gmp.cpp');
  const libraries = [`${buildFolder('native')}/core/libseminum.a`, '-lgmp'];
  const flags = ['-std=c++20', '-O2', `-I${fromRoot('core/include')}`, `-I${fromRoot('tests/core')}`];
  execFileSync('c++', [...flags, source, '-o', program, ...libraries], { stdio: 'inherit' });
  const lines = ask(words).split('\n').filter(Boolean);
  return lines.map((line) => ({ ...JSON.parse(line), peerName: 'GMP' }));
}

export const nativeVersions = () => ask(['--versions']);
