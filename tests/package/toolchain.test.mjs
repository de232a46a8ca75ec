// The package must not depend on how one version of Emscripten orders its JavaScript.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { dist } from '../../wasm/scripts/package/layout.mjs';
import { temporaryFolder } from './support/consumer.mjs';

/** Runs the build's last check on a copy of the package in which the call of the factory is replaced. */
function checkWith(call) {
  const folder = temporaryFolder();
  cpSync(`${dist}/node`, folder, { recursive: true });
  const CALL = /\b\w+(?=\((settings\)|\{\s+locateFile))/;
  const paths = readdirSync(folder)
    .filter((name) => name.startsWith('shared-'))
    .map((name) => join(folder, name));
  const [path, ...others] = paths.filter((path) => CALL.test(readFileSync(path, 'utf8')));
  assert.deepEqual(others, []);
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(CALL, (factory) => `(${call}).bind(null, ${factory})`),
  );
  const check = pathToFileURL(fromRoot('wasm/scripts/package/first-call.mjs'));
  const program = `(await import('${check}')).checkFirstCalls(process.argv[1]);`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', program, join(folder, 'index.cjs')], {
    encoding: 'utf8',
  });
}

const habits = {
  'copies its argument': (factory, settings) => factory({ ...settings }),
  'is async': async (factory, settings) => factory(settings),
  'runs the constructors and what follows them only later': (factory, settings) =>
    factory({
      ...settings,
      instantiateWasm: (imports, receive) =>
        settings.instantiateWasm(imports, ({ exports }) =>
          receive({
            exports: { ...exports, __wasm_call_ctors: () => setTimeout(exports.__wasm_call_ctors) },
          }),
        ),
    }),
};

for (const [habit, call] of Object.entries(habits)) {
  test(`it works with a factory that ${habit}`, () => {
    const { status, stderr } = checkWith(call);
    assert.equal(status, 0, stderr);
  });
}

test('a factory that it cannot work with ends the build, which names the toolchain', () => {
  const { status, stderr } = checkWith((factory, settings) => setTimeout(factory, 0, settings));
  assert.equal(status, 1);
  assert.match(stderr, /did not start the wasm synchronously.*likely cause is the toolchain:\s+emcc/s);
});
