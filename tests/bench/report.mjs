import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { nativeVersions } from './beside-gmp.mjs';
import { drawChart } from './chart.mjs';
import { isSteady } from './measure.mjs';

const rounded = (value, digits = 3) => Number(value.toPrecision(digits));

export function formatTime(milliseconds) {
  if (milliseconds >= 1000) return `${rounded(milliseconds / 1000)} s`;
  if (milliseconds < 0.001) return `${rounded(milliseconds * 1e6)} ns`;
  return milliseconds >= 1 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds * 1000)} µs`;
}

const table = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const ratioOf = (row) =>
  row === undefined
    ? ''
    : !isSteady(row)
      ? 'too noisy'
      : `${row.ratio.toFixed(row.ratio < 10 ? 2 : 1)}${row.ratio < row.floor ? ' (below the floor)' : ''}`;

function ratioTable({ node, chromium }) {
  return table(
    ['Job', 'seminum', 'Peer', 'Its time', 'Ratio in Node', 'In Chromium', 'Floor', 'Goal'],
    node.map((row) => [
      row.name,
      formatTime(row.ours),
      row.peerName,
      formatTime(row.peer),
      ratioOf(row),
      ratioOf(chromium.find(({ name }) => name === row.name)),
      row.floor ?? '',
      row.goal ?? '',
    ]),
  );
}

function engineTable({ firefox, firefoxVersion, webkit, webkitVersion }) {
  const cells = firefox.map((row, index) => [
    row.name,
    row.peerName,
    ...[row, webkit[index]].flatMap((measured) => [formatTime(measured.ours), ratioOf(measured)]),
    row.floor ?? '',
  ]);
  const columns = ['Job', 'Peer', 'seminum in Firefox', 'Ratio', 'seminum in WebKit', 'Ratio', 'Floor'];
  return `${table(columns, cells)}\n\nMeasured with Firefox ${firefoxVersion} and WebKitGTK ${webkitVersion}.`;
}

function costTable(costs) {
  return table(
    ['Cost', 'Measured', 'At most', 'Goal', 'Detail'],
    costs.map(({ name, value, unit, floor = '', goal = '', note }) => [
      name,
      `${rounded(value)} ${unit}${floor && value > floor ? ' (too much)' : ''}`,
      floor,
      goal,
      note,
    ]),
  );
}

/** The rows come in pairs: a job's time, and then its memory. */
function growthTable(rows) {
  const cell = ({ value, floor, note }) => `${rounded(value)}${value > floor ? ' (too much)' : ''}: ${note}`;
  return table(
    ['Job', `Time, at most ${rows[0].floor} times`, `Memory, at most ${rows[1].floor} times`],
    rows.flatMap((row, index) => (index % 2 === 0 ? [[row.name, cell(row), cell(rows[index + 1])]] : [])),
  );
}

function sweepTable({ cases, slow, crossing }) {
  const rows = [...new Set(slow.map(({ name }) => name))].map((name) => {
    const own = slow.filter((each) => each.name === name);
    const worst = own.reduce((least, each) => (each.ratio < least.ratio ? each : least));
    const all = cases.filter((each) => each.name === name).length;
    return [name, `${own.length} of ${all}`, worst.label, formatTime(worst.ours), worst.ratio.toFixed(2)];
  });
  const ahead = cases.filter(({ ratio }) => ratio >= 1).length;
  const summary = `Of ${cases.length} cases, seminum is the faster in ${ahead}. It is more than three times slower in the ${slow.length} below,
and in ${crossing.length} more that take PARI under a microsecond.`;
  return `${summary}\n\n${table(['Function', 'Slow cases', 'The worst', 'seminum', 'Ratio'], rows)}`;
}

function nativeTable(rows) {
  const cells = rows.map((row) => [
    row.name,
    formatTime(row.ours),
    formatTime(row.peer),
    row.ratio.toFixed(2),
  ]);
  return `${table(['Job', 'seminum', 'GMP', 'Ratio'], cells)}\n\nMeasured on an ${cpus()[0].model}, with ${nativeVersions()}.`;
}

/** Rewrites each marked block of the manual for which there are results. */
export function writeFigures(results) {
  const blocks = {};
  if (results.node.length > 0) {
    const browser = results.chromiumVersion ? `, Chromium ${results.chromiumVersion.split('.')[0]}` : '';
    blocks.hardware = `Measured on ${availableParallelism()} cores of an ${cpus()[0].model}, ${type()}, Node ${process.versions.node}${browser}.`;
    blocks.ratios = ratioTable(results);
    writeFileSync(fromRoot('docs/images/performance.svg'), drawChart(results.node));
  }
  if (results['small, node'].length > 0)
    blocks.small = ratioTable({ node: results['small, node'], chromium: results['small, chromium'] });
  if (results.firefox.length > 0 && results.webkit.length > 0) blocks.engines = engineTable(results);
  if (results.costs.length > 0) {
    blocks.costs = costTable(results.costs.filter(({ isGrowth }) => !isGrowth));
    blocks.growth = growthTable(results.costs.filter(({ isGrowth }) => isGrowth));
  }
  if (results.sweep) blocks.sweep = sweepTable(results.sweep);
  if (results.auto.length > 0) blocks.auto = costTable(results.auto);
  if (results.native.length > 0) blocks.native = nativeTable(results.native);
  for (const page of ['performance', 'slow-corners', 'cpp'].map((name) => fromRoot(`docs/${name}.md`))) {
    const text = readFileSync(page, 'utf8').replace(
      /(<!-- (\w+) -->\n).*?(<!-- end -->)/gs,
      (whole, start, name, end) => (name in blocks ? `${start}${blocks[name]}\n${end}` : whole),
    );
    writeFileSync(page, text);
  }
}
