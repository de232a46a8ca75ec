// npm runs this to install from git and to pack. npm 10 runs it even for `npm pack --ignore-scripts`.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../../.dev/support/paths.mjs';

// From git, npm runs it twice in a temporary clone: as it installs the tools, with this variable set, and as it packs.
const isFirstOfTwo = '_PACOTE_NO_PREPARE_' in process.env;
const note = fromRoot('build/prepared');

if (existsSync(note)) {
  rmSync(note);
} else if (process.env.npm_config_ignore_scripts !== 'true') {
  await import('./build-package.mjs');
  if (isFirstOfTwo) writeFileSync(note, '');
}
