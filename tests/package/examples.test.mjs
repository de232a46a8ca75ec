// The JavaScript examples. Those in C++ are built in cpp.test.mjs.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import * as api from 'seminum';
import { packTarball, projectWith } from './support/consumer.mjs';
import { markdownExamples, matches, tsdocExamples, withChecks } from './support/examples.mjs';

const project = projectWith(packTarball());
let count = 0;

globalThis.$check = (actual, expected, statement) => {
  assert.ok(matches(actual, expected), `${statement} gives ${inspect(actual, { depth: 6 })}`);
};

async function runExample(code) {
  const file = join(project, `example-${count++}.mjs`);
  writeFileSync(file, withChecks(code));
  await import(pathToFileURL(file));
}

const importAll = `import { ${Object.keys(api).join(', ')} } from 'seminum';`;
// A TSDoc example may leave out its import. The block lets it reuse an exported name.
const asModule = (code) => (/^import /m.test(code) ? code : `${importAll} {\n${code}\n}`);

const inManual = markdownExamples('js|javascript');
const inSource = tsdocExamples();
for (const { place, code } of inManual) test(place, () => runExample(code));
for (const { place, code } of inSource) test(place, () => runExample(asModule(code)));

test('examples are found, and a wrong one fails', async () => {
  assert.ok(inManual.length > 0 && inSource.length > 0);
  await runExample(asModule('[rational(-6, 8), { a: rational(2) }]; // => [-3/4, { a: 2 }]'));
  const wrong = [
    'gcd(4, 6); // => 2',
    'rational(3, 4); // => 6/8',
    '[1n]; // => [1n, 2n]',
    'const a = 1; // => 1',
  ];
  for (const code of wrong) await assert.rejects(runExample(asModule(code)), /gives|must follow/, code);
});
