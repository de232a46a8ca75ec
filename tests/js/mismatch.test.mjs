// What happens when TypeScript and the bindings disagree. That they do not is shown by bad-input.test.mjs, which
// calls every function with every choice.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const options = { bundle: true, format: 'esm', write: false };
const stdin = {
  contents: "export { modPow, multiply } from 'seminum';",
  resolveDir: fileURLToPath(new URL('.', import.meta.url)),
};
const [{ text }] = buildSync({ stdin, ...options }).outputFiles;

/** The package, with a fault put into its JavaScript. */
function withFault(right, wrong) {
  assert.ok(text.includes(right));
  return import(`data:text/javascript,${encodeURIComponent(text.replace(right, wrong))}`);
}

test('arguments in another order are named on the first call', async () => {
  const { modPow } = await withFault('.int(e, "e").int(m, "m")', '.int(m, "m").int(e, "e")');
  assert.throws(() => modPow('2', 3, 5), /calls modPow\(a, m, e\), but its wasm has only modPow\(a, e, m\)/);
});

test('so is an operation that does not exist', async () => {
  const { modPow } = await withFault('request("modPow")', 'request("powMod")');
  assert.throws(() => modPow('2', 3, 5), /powMod.*no such operation/);
});

test('an argument of another kind is not read as a number', async () => {
  const { modPow } = await withFault('.int(e, "e").int(m, "m")', '.ints([e], "e").int(m, "m")');
  assert.throws(() => modPow('2', 3, 5), /does not match/);
});

test('a choice that C++ lacks is refused, and the others keep their meaning', async () => {
  const { multiply } = await withFault('"classical",', '"toom", "classical",');
  assert.throws(() => multiply(2, 3, { algorithm: 'toom' }), /does not match/);
  assert.throws(() => multiply('2^(2^24)', '3^(2^23)', { algorithm: 'classical' }), /classical/);
});
