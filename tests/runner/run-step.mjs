import { steps } from './steps.mjs';

await steps[process.argv[2]].action();
