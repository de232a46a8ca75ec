// Projects outside the checkout, as a user of the package has.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot, root } from '../../../.dev/support/paths.mjs';

// What npm and the test runner tell their children would make a nested npm or node act as part of this run.
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_local_prefix|package_|lifecycle_|command)|NODE_TEST_CONTEXT|INIT_CWD)/.test(name),
  ),
);

/** Runs a command that must succeed, and returns what it printed. */
export function execute(cwd, command, ...parameters) {
  const { status, error, stdout, stderr } = spawnSync(command, parameters, {
    cwd,
    env: userEnvironment,
    encoding: 'utf8',
    timeout: 900_000,
    maxBuffer: 2 ** 26,
  });
  assert.equal(status, 0, `${command} ${parameters.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

/** Runs the text of an ES module in a new Node process. */
export const runModule = (folder, source, ...flags) =>
  execute(folder, process.execPath, ...flags, '--input-type=module', '-e', source);

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seminum-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the package as it is built now, and returns the tarball's path. */
export function packTarball() {
  const folder = temporaryFolder();
  const name = execute(root, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  return join(folder, name);
}

/** A new project that has installed `source` and holds a copy of a fixture. */
export function projectWith(source, fixture) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }');
  execute(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  if (fixture) cpSync(fromRoot('tests/package/fixtures', fixture), folder, { recursive: true });
  return folder;
}
