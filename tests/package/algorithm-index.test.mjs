import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot } from '../../.dev/support/paths.mjs';

test('every row of the index of algorithms names files that exist', () => {
  const index = readFileSync(fromRoot('docs/architecture.md'), 'utf8')
    .split(/^## /m)
    .find((section) => section.startsWith('Index of algorithms'));
  const [, , ...rows] = index.split('\n').filter((line) => line.startsWith('|'));
  assert.ok(rows.length > 0);
  for (const row of rows) {
    for (const path of row.split('|').at(-2).split(',')) {
      const name = path.trim().replaceAll('`', '');
      assert.ok(/\.[ch]pp$/.test(name) && existsSync(fromRoot('core/src', name)), `no such file in ${row}`);
    }
  }
});
