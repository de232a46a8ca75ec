const LEFT = 470;
const WIDTH = 900;
const ROW = 22;
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const across = (ratio) =>
  Math.round(LEFT + ((WIDTH - LEFT - 50) * Math.log(ratio / TICKS[0])) / Math.log(TICKS.at(-1) / TICKS[0]));

/** One bar a row, from 1 to its ratio on a logarithmic axis, as SVG. A longer bar stops at the last tick. */
export function drawChart(rows) {
  const bottom = 12 + ROW * rows.length;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${across(tick)} 8V${bottom}" stroke="${tick === 1 ? '#333' : '#ddd'}"/><text x="${across(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}</text>`,
  );
  const bars = rows.map(({ name, peerName, ratio }, index) => {
    const top = 12 + ROW * index;
    const [from, to] = [across(1), across(Math.min(ratio, TICKS.at(-1)))].sort((a, b) => a - b);
    return [
      `<text x="${LEFT - 8}" y="${top + 12}" text-anchor="end">${escaped(name.replace(/, against .*/, ''))} <tspan fill="#666">(${escaped(peerName)})</tspan></text>`,
      `<rect x="${from}" y="${top}" width="${to - from}" height="15" fill="${ratio < 1 ? '#c2571a' : '#2563a8'}"/>`,
      `<text x="${to + 5}" y="${top + 12}">${ratio.toFixed(ratio < 1 ? 2 : 1)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 44}" font-family="system-ui, sans-serif" font-size="11">`,
    '<title>Speed of seminum against each peer</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...grid,
    ...bars,
    `<text x="${across(4)}" y="${bottom + 36}" text-anchor="middle">The peer's time over seminum's, in Node: to the right of 1, seminum is faster</text>`,
    '</svg>\n',
  ].join('\n');
}
