// Makes every trial of every function. Prints each function's name before it begins, and the faults to stderr.
import { writeSync } from 'node:fs';
import { targets } from './targets.mjs';
import { faultOf, show, trialsOf } from './trials.mjs';

const MOST_FAULTS_SHOWN = 3;
// Stack traces would take most of the time.
Error.stackTraceLimit = 0;

for (const target of targets.filter(({ signature }) => signature)) {
  writeSync(1, `${target.label}\n`);
  let faults = 0;
  for (const trial of trialsOf(target)) {
    const fault = faultOf(target, trial);
    if (fault === undefined || ++faults > MOST_FAULTS_SHOWN) continue;
    console.error(`${target.label}(${trial.values.map(show).join(', ')}) ${fault}`);
    process.exitCode = 1;
  }
}
