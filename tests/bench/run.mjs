// npm run bench [-- WORD ... --only=PART,... --write]
// Measures the rows whose names hold all the words. The parts are small, node, chromium, firefox, webkit, costs,
// auto, native and sweep. With --write, the figures replace those in the manual.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { measureBesideGmp } from './beside-gmp.mjs';
import { bundle, openChromium, openOtherBrowser } from './browsers.mjs';
import autoRows from './costs/auto.mjs';
import downloadRows from './costs/download.mjs';
import growthRows from './costs/growth.mjs';
import { compare, steadily } from './measure.mjs';
import { formatTime, writeFigures } from './report.mjs';

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'small,node,chromium,firefox,webkit,costs,auto,native,sweep' },
    write: { type: 'boolean' },
  },
});
const parts = flags.only.split(',');
const isChosen = (row) => words.every((word) => row.name.includes(word));
const files = readdirSync(new URL('./rows/', import.meta.url)).sort();
const rowsOf = async (file) => (await import(`./rows/${file}`)).default.map((row) => ({ ...row, file }));
const rows = (await Promise.all(files.map(rowsOf))).flat().filter(isChosen);
const results = {
  'small, node': [],
  'small, chromium': [],
  node: [],
  chromium: [],
  firefox: [],
  webkit: [],
  costs: [],
  auto: [],
  native: [],
};

function record(part, row, measured) {
  const { ours, peer, peerName, ratio } = measured;
  const verdict = ratio >= row.goal ? 'goal met' : ratio >= row.floor ? 'floor met' : 'BELOW THE FLOOR';
  const target = row.floor === undefined ? '' : ` (floor ${row.floor}, goal ${row.goal}) ${verdict}`;
  console.log(
    `[${part}] ${row.name}: ${formatTime(ours)}, ${peerName} ${formatTime(peer)}, ratio ${ratio.toFixed(2)}${target}`,
  );
  results[part].push({ name: row.name, floor: row.floor, goal: row.goal, ...measured });
}

const small = parts.includes('small') ? rows.filter((row) => row.isSmall) : [];
const large = rows.filter((row) => !row.isSmall);
for (const row of small) record('small, node', row, await steadily(() => compare(row)));
if (parts.includes('node')) for (const row of large) record('node', row, await steadily(() => compare(row)));

if (parts.includes('native')) for (const row of measureBesideGmp(words)) record('native', row, row);

async function measureInBrowser(part, open, chosen, timing = {}) {
  if (!parts.includes(part.split(',')[0]) || chosen.length === 0) return;
  // Other files may hold numbers that this browser cannot.
  const needed = [...new Set(chosen.map(({ file }) => file))];
  const script = await bundle(`
    import { compare } from './measure.mjs';
    ${needed.map((file, index) => `import rows${index} from './rows/${file}';`).join('\n')}
    const rows = [${needed.map((_, index) => `...rows${index}`)}];
    export default (name) => compare(rows.find((row) => row.name === name), ${JSON.stringify(timing)});`);
  const browser = await open({ '/rows.js': script });
  try {
    results[`${part}Version`] = browser.version;
    const compareByName = async (name) => (await import('/rows.js')).default(name);
    for (const row of chosen)
      record(part, row, await steadily(() => browser.evaluate(compareByName, row.name)));
  } finally {
    await browser.close();
  }
}

await measureInBrowser('small, chromium', openChromium, small);
await measureInBrowser(
  'chromium',
  openChromium,
  large.filter((row) => !row.nodeOnly),
);
for (const name of ['Firefox', 'WebKit']) {
  const open = (scripts) => openOtherBrowser(name, scripts);
  const chosen = rows.filter((row) => row.inEveryEngine);
  // These engines optimize wasm later than V8 does, and the warm-up is a share of the budget.
  await measureInBrowser(name.toLowerCase(), open, chosen, { budget: 4000 });
}

// A cost is `{ name, unit, floor, goal, measure }`, and less is better. `measure` resolves to `{ value, note }`.
for (const [part, costs] of [
  ['costs', [...downloadRows, ...growthRows]],
  ['auto', autoRows],
]) {
  for (const { measure, ...cost } of parts.includes(part) ? costs.filter(isChosen) : []) {
    const { value, note = '' } = await measure();
    const verdict =
      value <= (cost.goal ?? 0) ? 'goal met' : value <= cost.floor ? 'floor met' : 'ABOVE THE FLOOR';
    const target = cost.floor === undefined ? '' : ` (floor ${cost.floor}) ${verdict}`;
    console.log(`[${part}] ${cost.name}: ${value.toPrecision(3)} ${cost.unit}${target} ${note}`);
    results[part].push({ ...cost, value, note });
  }
}

if (parts.includes('sweep')) {
  // It needs a process of its own, in which wasm is optimised from the start.
  const program = [fromRoot('tests/bench/sweep/run.mjs'), '--json', ...words];
  results.sweep = JSON.parse(
    execFileSync(process.execPath, program, { stdio: ['ignore', 'pipe', 'inherit'] }),
  );
  console.log(
    `[sweep] ${results.sweep.slow.length} of ${results.sweep.cases.length} cases are far behind PARI`,
  );
}

if (flags.write) writeFigures(results);
