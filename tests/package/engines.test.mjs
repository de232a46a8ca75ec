// Hosts that lack something: SIMD, WebAssembly itself, V8's serializer, or leave to compile from bytes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packTarball, projectWith, runModule } from './support/consumer.mjs';

const project = projectWith(packTarball());

// As text, since a call on words needs no SIMD.
const failures = `
  import { gcd, SeminumError } from 'seminum';
  import { createPool } from 'seminum/worker';
  for (const call of [async () => gcd('91', 35), () => createPool().gcd('91', 35)]) {
    await call().catch((error) => console.log(error instanceof SeminumError, error.message));
  }`;

function assertBothFail(output, message) {
  const lines = output.split('\n');
  assert.equal(lines.length, 2, output);
  for (const line of lines) assert.match(line, message);
}

const versionsNeeded = /^true .*SIMD.*Chrome.* 95, Firefox 100, Safari 16.4, Node 20/;

// V8 turns wasm SIMD off on processors without SSE4.1.
test('an engine without SIMD is told the versions needed', { skip: process.arch !== 'x64' }, () => {
  assertBothFail(runModule(project, failures, '--no-enable-sse4-1'), versionsNeeded);
});

test('so is an engine without WebAssembly', () => {
  assertBothFail(runModule(project, `delete globalThis.WebAssembly; ${failures}`), versionsNeeded);
});

const forbidCompiling = `
  const refuse = () => { throw new WebAssembly.CompileError('code generation disallowed'); };
  WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: refuse });
  WebAssembly.compile = WebAssembly.instantiate = refuse;`;

test('a host that forbids compiling is pointed to seminum/external', () => {
  assertBothFail(runModule(project, forbidCompiling + failures), /^true .*disallowed.*seminum\/external/);
});

const serializers = {
  'no way to ask for one': 'delete process.getBuiltinModule',
  'one that throws': `v8.Serializer = class { constructor() { throw new Error('not implemented'); } }`,
  'one that writes another format': 'v8.Serializer.prototype.releaseBuffer = () => new Uint8Array(80)',
  'one that reads another format': 'v8.Deserializer.prototype.readValue = () => 1n',
};

for (const [name, change] of Object.entries(serializers)) {
  test(`large integers cross without V8's serializer: ${name}`, () => {
    const program = `import v8 from 'node:v8'; import { multiply, poly } from 'seminum'; ${change};
      if (poly.add(Array(600).fill(-(3n ** 99n)), []).some((term) => term !== -(3n ** 99n))) throw new Error('wrong');
      console.log(multiply(3n ** 5000n, -(7n ** 3000n)) === -(3n ** 5000n) * 7n ** 3000n);`;
    assert.equal(runModule(project, program), 'true');
  });
}

test("Node's serializer passes its trial, and is loaded only for a large integer", {
  skip: !process.getBuiltinModule,
}, () => {
  const program = `import v8 from 'node:v8'; import { pow } from 'seminum';
    let reads = 0;
    v8.Deserializer = class extends v8.Deserializer { readValue() { reads++; return super.readValue(); } };
    for (const power of [100n, 5000n, 5000n]) { pow(3n ** power, 1); console.log(reads); }`;
  assert.equal(runModule(project, program), '0\n3\n4');
});

const external = `
  import { readFileSync } from 'node:fs';
  import { gcd, init } from 'seminum/external';
  const url = new URL(import.meta.resolve('seminum/seminum.wasm'));
  const bytes = readFileSync(url);`;

test('seminum/external runs there from a precompiled module', () => {
  const program = `${external} const module = new WebAssembly.Module(bytes); ${forbidCompiling}
    await init(module); console.log(gcd(91, 35));`;
  assert.equal(runModule(project, program), '7n');
});

for (const source of [
  'bytes',
  'new Uint8Array(bytes).buffer',
  'url',
  'url.href',
  'Promise.resolve(new Response(bytes))',
]) {
  test(`init(${source})`, () => {
    assert.equal(runModule(project, `${external} await init(${source}); console.log(gcd(91, 35));`), '7n');
  });
}

test('a call before init, and a wrong source, say so and do no harm', () => {
  const program = `${external}
    const report = (error) => console.log(error.code, error.message);
    await (async () => gcd(91, 35))().catch(report);
    await init(bytes);
    const emptyModule = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
    for (const source of [undefined, Buffer.from('<html>'), emptyModule, new URL('missing', url)]) {
      await init(source).catch(report);
    }
    console.log(gcd(91, 35));`;
  const expected = [
    /^INVALID_INPUT .*await init/,
    /^INVALID_INPUT init: source must be/,
    /^INVALID_INPUT init: source is not a WebAssembly file/,
    /^INVALID_INPUT init: this is not the seminum.wasm/,
    /^INVALID_INPUT init: could not load .*missing/,
    /^7n$/,
  ];
  const lines = runModule(project, program).split('\n');
  for (const [index, pattern] of expected.entries()) assert.match(lines[index], pattern);
});
