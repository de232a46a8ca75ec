// npm run fuzz -- [seconds] [target...]: runs each fuzzer for that long, under ASan and UBSan.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from '../../.dev/setup/set-up.mjs';
import { build, buildFolder, configure } from '../../.dev/support/cmake.mjs';
import { run, stop } from '../../.dev/support/run.mjs';
import { seeds, words } from './seeds.mjs';

const parameters = process.argv.slice(2);
const seconds = /^[1-9]\d*$/.test(parameters[0]) ? parameters.shift() : '600';
const known = Object.keys(seeds);
const targets = parameters.length > 0 ? parameters : known;
if (!targets.every((target) => known.includes(target)))
  stop(`Usage: npm run fuzz -- [seconds] [${known.join('] [')}]`);

setUp(['cmake', 'ninja', 'clang', 'sanitizers']);
configure('fuzz', { tests: false });
const folder = buildFolder('fuzz');
const escaped = (word) => Buffer.from(word).toString('hex').replace(/../g, '\\x$&');
writeFileSync(join(folder, 'words.dict'), words.map((word) => `"${escaped(word)}"\n`).join(''));

for (const target of targets) {
  build('fuzz', `fuzz_${target}`);
  // The corpus stays between runs, so each goes on from the last.
  const corpus = join(folder, 'corpus', target);
  mkdirSync(corpus, { recursive: true });
  for (const [index, seed] of seeds[target].entries()) writeFileSync(join(corpus, `seed-${index}`), seed);
  console.log(`Fuzzing ${target} for ${seconds} s`);
  run(join(folder, 'tests/fuzz', `fuzz_${target}`), [
    corpus,
    `-max_total_time=${seconds}`,
    '-max_len=1024',
    '-timeout=120',
    '-verbosity=0',
    '-print_final_stats=1',
    `-dict=${join(folder, 'words.dict')}`,
    `-artifact_prefix=${join(folder, `${target}-`)}`,
  ]);
}
