import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { packageProgram } from '../../.dev/support/run.mjs';
import { execute, packTarball, projectWith } from './support/consumer.mjs';
import { describeApi } from './support/describe-api.mjs';

const project = projectWith(packTarball(), 'types');

function assertCompiles(...options) {
  assert.equal(
    execute(project, packageProgram('tsc'), '--strict', '--noEmit', '--target', 'es2022', ...options),
    '',
  );
}

test('types resolve under nodenext, and are the same for import and require', () => {
  copyFileSync(join(project, 'use.ts'), join(project, 'imported.mts'));
  copyFileSync(join(project, 'use.ts'), join(project, 'required.cts'));
  const both = `import type { Rational } from 'seminum';
    import { elsewhere } from './required.cjs';
    export const shared: Rational[] = await elsewhere(AbortSignal.abort());`;
  writeFileSync(join(project, 'both.mts'), both);
  assertCompiles('--module', 'nodenext', 'imported.mts', 'required.cts', 'both.mts');
});

test('types resolve under bundler', () => {
  assertCompiles('--module', 'esnext', '--moduleResolution', 'bundler', 'use.ts');
});

test('the exported names and types are those of the snapshot; `npm run snapshot` accepts a change', async () => {
  assert.equal(await describeApi(), readFileSync(new URL('api.snapshot.txt', import.meta.url), 'utf8'));
});
