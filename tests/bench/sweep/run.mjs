// node tests/bench/sweep/run.mjs [WORD ... --all --json]
// Prints the cases in which we are far behind native PARI, or with --all every case. See sweep.mjs.
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { formatTime } from '../report.mjs';
import { SLOW, sweep } from './sweep.mjs';

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, json: { type: 'boolean' } },
});
// A case is over before V8 would have optimised its wasm.
setFlagsFromString('--no-liftoff');

function printByFunction(heading, cases) {
  console.log(`${heading}: ${cases.length}`);
  for (const name of new Set(cases.map((each) => each.name))) {
    const figures = cases
      .filter((each) => each.name === name)
      .map(({ label, ours, ratio }) => `${label} ${ratio.toFixed(2)} (${formatTime(ours)})`);
    console.log(`  ${name}: ${figures.join('; ')}`);
  }
}

const { cases, slow, crossing } = await sweep(words);
if (flags.json) console.log(JSON.stringify({ cases, slow, crossing }));
else {
  console.log(`${cases.length} cases agree with PARI. A figure is PARI's time over ours, and then ours.`);
  if (flags.all) printByFunction('All', cases);
  printByFunction(`More than ${SLOW} times slower`, slow);
  printByFunction('The same, where PARI takes under a microsecond', crossing);
}
