// Builds the npm package into wasm/dist. With --dev: a quick link that keeps function names, and no types.
import { rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { setUp } from '../../.dev/setup/set-up.mjs';
import { buildTools } from '../../.dev/setup/tools.mjs';
import { writeDeclarations } from './package/declarations.mjs';
import { dist } from './package/layout.mjs';
import { linkEngine } from './package/link.mjs';

const { dev = false } = parseArgs({ options: { dev: { type: 'boolean' } } }).values;

setUp(buildTools);
// The bundler may have been installed only just now.
const { bundleForBrowsers, bundleForNode } = await import('./package/bundle.mjs');

const engine = linkEngine(dev);
if (!dev) rmSync(dist, { recursive: true, force: true });
await bundleForBrowsers({ ...engine, dev });
await bundleForNode({ ...engine, dev });
writeFileSync(`${dist}/seminum.wasm`, engine.wasm);
if (!dev) writeDeclarations();
