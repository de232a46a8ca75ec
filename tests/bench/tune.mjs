// npm run tune [-- NAME ...]: measures cut-overs of core/src/base/tuning.hpp in wasm, and prints the best values.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, buildFolder, configure, env } from '../../.dev/support/cmake.mjs';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { run } from '../../.dev/support/run.mjs';

// This build of the core finds a copy of the header first, in which the measured cut-overs are variables.
const folder = buildFolder('tune');
const source = fromRoot('tests/bench/native/tune.cpp');
const measured = new Set(
  Array.from(readFileSync(source, 'utf8').matchAll(/CUT_OVER\((\w+),/g), (match) => match[1]),
);
const header = readFileSync(fromRoot('core/src/base/tuning.hpp'), 'utf8').replace(
  /inline constexpr (std::size_t (\w+))/g,
  (whole, declaration, name) => (measured.has(name) ? `inline ${declaration}` : whole),
);
mkdirSync(`${folder}/variables/base`, { recursive: true });
writeFileSync(`${folder}/variables/base/tuning.hpp`, header);
configure('tune', { tests: false });
build('tune', 'seminum');

// The program is CommonJS, whatever the package around it is.
writeFileSync(`${folder}/package.json`, '{}');
const includes = [`-iquote${folder}/variables`, `-I${fromRoot('core/include')}`, `-I${fromRoot('core/src')}`];
const flags =
  '-std=c++20 -O2 -msimd128 -fwasm-exceptions -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB'.split(
    ' ',
  );
run('em++', [source, `${folder}/core/libseminum.a`, ...includes, ...flags, '-o', `${folder}/tune.js`], {
  env,
});
run(process.execPath, [
  '--no-experimental-fetch',
  '--no-liftoff',
  `${folder}/tune.js`,
  ...process.argv.slice(2),
]);
