// npm run bench [-- WORD ... --only=PART,... --write]
// Measures the rows whose names hold all the words. The parts are node, chromium, costs, auto and native. With
// --write, the figures replace those in docs/performance.md and docs/cpp.md.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureBesideGmp } from './beside-gmp.mjs';
import { bundle, openChromium } from './chromium.mjs';
import autoRows from './costs/auto.mjs';
import downloadRows from './costs/download.mjs';
import growthRows from './costs/growth.mjs';
import { compare } from './measure.mjs';
import { formatTime, writeFigures } from './report.mjs';

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'node,chromium,costs,auto,native' },
    write: { type: 'boolean' },
  },
});
const parts = flags.only.split(',');
const isChosen = (row) => words.every((word) => row.name.includes(word));
const files = readdirSync(new URL('./rows/', import.meta.url)).sort();
const rows = (await Promise.all(files.map((file) => import(`./rows/${file}`))))
  .flatMap((file) => file.default)
  .filter(isChosen);
const results = { node: [], chromium: [], costs: [], auto: [], native: [] };

function record(part, row, measured) {
  const { ours, peer, peerName, ratio } = measured;
  const verdict = ratio >= row.goal ? 'goal met' : ratio >= row.floor ? 'floor met' : 'BELOW THE FLOOR';
  const target = row.floor === undefined ? '' : ` (floor ${row.floor}, goal ${row.goal}) ${verdict}`;
  console.log(
    `[${part}] ${row.name}: ${formatTime(ours)}, ${peerName} ${formatTime(peer)}, ratio ${ratio.toFixed(2)}${target}`,
  );
  results[part].push({ name: row.name, floor: row.floor, goal: row.goal, ...measured });
}

if (parts.includes('node')) for (const row of rows) record('node', row, await compare(row));

if (parts.includes('native')) for (const row of measureBesideGmp(words)) record('native', row, row);

const browserRows = parts.includes('chromium') ? rows.filter((row) => !row.nodeOnly) : [];
if (browserRows.length > 0) {
  const script = await bundle(`
    import { compare } from './measure.mjs';
    ${files.map((file, index) => `import rows${index} from './rows/${file}';`).join('\n')}
    const rows = [${files.map((_, index) => `...rows${index}`)}];
    export default (name) => compare(rows.find((row) => row.name === name));`);
  const chromium = await openChromium({ '/rows.js': script });
  try {
    results.chromiumVersion = chromium.version;
    const compareByName = async (name) => (await import('/rows.js')).default(name);
    for (const row of browserRows) record('chromium', row, await chromium.evaluate(compareByName, row.name));
  } finally {
    await chromium.close();
  }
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
    console.log(
      `[${part}] ${cost.name}: ${value.toPrecision(3)} ${cost.unit} (floor ${cost.floor}) ${verdict} ${note}`,
    );
    results[part].push({ ...cost, value, note });
  }
}

if (flags.write) writeFigures(results);
