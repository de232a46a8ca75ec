// Each case has a process of its own, since it needs flags or an untouched engine.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

function passes(name, flags = [], parameters = []) {
  const program = fileURLToPath(new URL(`./faults/${name}.mjs`, import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [...flags, program, ...parameters], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
}

test('when memory cannot grow, the call fails and the next one works', () =>
  passes('out-of-memory', ['--wasm-max-mem-pages=768']));
test('addresses above 2 GB work', () => passes('high-addresses'));
test('good and failing calls leave the heap and the stack flat', () => passes('soak', [], ['40000']));
test('the memory of a huge call is given back', () => passes('huge-call', ['--expose-gc']));
