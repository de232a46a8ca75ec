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
  if (results.costs.length > 0) blocks.costs = costTable(results.costs);
  if (results.auto.length > 0) blocks.auto = costTable(results.auto);
  if (results.native.length > 0) blocks.native = nativeTable(results.native);
  for (const page of [fromRoot('docs/performance.md'), fromRoot('docs/cpp.md')]) {
    const text = readFileSync(page, 'utf8').replace(
      /(<!-- (\w+) -->\n).*?(<!-- end -->)/gs,
      (whole, start, name, end) => (name in blocks ? `${start}${blocks[name]}\n${end}` : whole),
    );
    writeFileSync(page, text);
  }
}
