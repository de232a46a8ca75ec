// npm run bench [-- WORD ...]: measures every row, or those whose names hold all the words.
import { readdirSync } from 'node:fs';
import { compare } from './measure.mjs';

const words = process.argv.slice(2);
const folder = new URL('./rows/', import.meta.url);
for (const file of readdirSync(folder).sort()) {
  for (const row of (await import(new URL(file, folder))).default) {
    if (!words.every((word) => row.name.includes(word))) continue;
    const { ours, peer, peerName, ratio } = await compare(row);
    const verdict = ratio >= row.goal ? 'goal' : ratio >= row.floor ? 'floor' : 'BELOW FLOOR';
    console.log(
      `${row.name}: ${ours.toPrecision(3)} ms, ${peerName} ${peer.toPrecision(3)} ms, ratio ${ratio.toFixed(2)} (floor ${row.floor}, goal ${row.goal}) ${verdict}`,
    );
  }
}
