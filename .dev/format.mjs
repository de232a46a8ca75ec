import { setUp } from './setup/set-up.mjs';
import { packageProgram, run } from './support/run.mjs';
import { cppFiles } from './support/sources.mjs';

setUp(['clang-format']);
run('clang-format', ['-i', ...cppFiles()]);
run(packageProgram('biome'), ['check', '--write', '.']);
