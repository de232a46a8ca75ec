import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../.dev/support/paths.mjs';
import { execute, projectWith, temporaryFolder } from './support/consumer.mjs';

test('an install from git builds the package', () => {
  // A repository of the working tree, so that changes not yet committed are tested too.
  const repository = temporaryFolder();
  const generated = ['.git', 'build', 'dist', 'node_modules'];
  cpSync(root, repository, {
    recursive: true,
    filter: (path) => path === root || !generated.includes(basename(path)),
  });
  const settings = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const command of [['init'], ['add', '.'], ['commit', '-m', 'Sources']]) {
    execute(repository, 'git', ...settings, ...command);
  }
  const project = projectWith(`git+${pathToFileURL(repository)}`, 'node');
  assert.equal(execute(project, process.execPath, 'one-copy.mjs'), 'one copy');
});
