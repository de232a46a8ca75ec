// Builds the npm package into wasm/dist. With --dev: a quick link that keeps function names, and no types.
import { rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { setUp } from '../../.dev/setup/set-up.mjs';
import { buildTools } from '../../.dev/setup/tools.mjs';
import { writeDeclarations } from './package/declarations.mjs';
import { checkFirstCalls } from './package/first-call.mjs';
import { dist } from './package/layout.mjs';
import { linkEngine } from './package/link.mjs';

const { dev = false } = parseArgs({ options: { dev: { type: 'boolean' } } }).values;

setUp(buildTools);
// The bundler may have been installed only just now.
const { bundleForBrowsers, bundleForNode } = await import('./package/bundle.mjs');

const engine = await linkEngine(dev);
// The types of an earlier build stay, since --dev writes none.
rmSync(dev ? `${dist}/chunks` : dist, { recursive: true, force: true });
await bundleForBrowsers(engine);
await bundleForNode(engine);
writeFileSync(`${dist}/seminum.wasm`, engine.whole);
if (!dev) writeDeclarations();
checkFirstCalls();
