// The installed package outside browsers: Bun, Deno, both ends of Node's range, and Jest with jsdom.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { execute } from '../package/support/consumer.mjs';
import { assertComputed, assertLongWorkStops } from './support/expected.mjs';
import { installed, projectWithFixtures } from './support/project.mjs';

const project = projectWithFixtures();
// Neither Deno nor Bun is to call home, or to leave files behind.
Object.assign(process.env, {
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  DENO_DIR: join(project, '.deno'),
});

const { arch } = process;
const runtimes = {
  Bun: [installed(`@oven/bun-linux-${arch.replace('arm64', 'aarch64')}/bin/bun`), '--no-install'],
  Deno: [installed(`@deno/linux-${arch}-glibc/deno`), 'run', '--allow-read'],
  'the newest Node': [installed(`node-newest-linux-${arch}/bin/node`)],
  'Node 20.0': [installed(`node-oldest-linux-${arch}/bin/node`)],
};

for (const [name, [program, ...flags]] of Object.entries(runtimes)) {
  test(name, { timeout: 300_000 }, async (context) => {
    context.diagnostic(execute(project, program, '--version').split('\n')[0]);
    const child = spawn(program, [...flags, 'runtime.mjs'], {
      cwd: project,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    context.after(() => child.kill('SIGKILL'));
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    async function ask(check) {
      child.stdin.write(`${check}\n`);
      const { done, value } = await answers.next();
      assert.ok(!done, `${name} ended during ${check}`);
      return JSON.parse(value);
    }

    await context.test('computes', async () => {
      assertComputed(await ask('compute'), { isJavaScriptCore: name === 'Bun' });
    });
    await context.test('stops cancelled and closed work', () => assertLongWorkStops(child.pid, ask));
    await context.test('init reads a file URL', () => {
      assert.equal(execute(project, program, ...flags, 'external.mjs'), '7');
    });
  });
}

test('Jest with jsdom', () => {
  const settings = {
    testEnvironment: installed('jest-environment-jsdom'),
    testRegex: 'spec.cjs$',
    cacheDirectory: join(project, '.jest'),
  };
  const jest = [installed('jest/bin/jest.js'), '--json', '--config', JSON.stringify(settings)];
  assert.equal(JSON.parse(execute(project, process.execPath, ...jest)).numPassedTests, 4);
});
