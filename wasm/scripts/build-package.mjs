// Builds the npm package into wasm/dist. With --dev: a quick link that keeps function names, and no types.
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { linkEngine } from './package/link.mjs';
import { fromRoot } from './support/paths.mjs';
import { run } from './support/run.mjs';

const { dev = false } = parseArgs({ options: { dev: { type: 'boolean' } } }).values;

if (!existsSync(fromRoot('node_modules/rolldown'))) run('npm', ['ci', '--ignore-scripts']);
// These import packages that may have been installed only just now.
const { bundle, dist } = await import('./package/bundle.mjs');
const { writeDeclarations } = await import('./package/declarations.mjs');

const engine = linkEngine(dev);
if (!dev) rmSync(dist, { recursive: true, force: true });
await bundle(engine);
copyFileSync(engine.wasm, `${dist}/seminum.wasm`);
if (!dev) writeDeclarations();
