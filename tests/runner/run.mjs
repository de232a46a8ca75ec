// Sets up and runs every check, or only those named and what they need: `npm test -- js native`.

import { setUpSystem } from '../../.dev/setup/set-up.mjs';
import { stop } from '../../.dev/support/run.mjs';
import { runSteps } from './schedule.mjs';
import { steps } from './steps.mjs';

const known = Object.keys(steps);
const wanted = new Set(process.argv.length > 2 ? process.argv.slice(2) : known);
for (const name of wanted) {
  if (!known.includes(name)) stop(`There is no step "${name}". The steps: ${known.join(', ')}`);
  for (const other of steps[name].needs ?? []) wanted.add(other);
}
const names = known.filter((name) => wanted.has(name));

setUpSystem(names.flatMap((name) => steps[name].tools ?? []));
const outcomes = await runSteps(names);

console.log();
for (const name of names) console.log(`${name.padEnd(14)}${outcomes.get(name)}`);
if (names.some((name) => outcomes.get(name) !== 'passed')) process.exitCode = 1;
