import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../../../wasm/scripts/support/paths.mjs';
import { median } from '../measure.mjs';

async function gzippedKilobytes(name) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${name}';`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

/** In a new process, whose own start is not counted. */
function millisecondsToRun(code) {
  const program = `const start = performance.now(); ${code}; console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root }));
}

const OURS = `const { gcd } = await import('seminum'); if (gcd(91, 35) !== 7n) throw new Error('wrong')`;
const THEIRS = `
  const { binding } = await (await import('gmp-wasm')).init();
  const value = binding.mpz_t();
  binding.mpz_init_set_ui(value, 91);
  if (binding.mpz_gcd_ui(value, value, 35) !== 7) throw new Error('wrong')`;

export default [
  {
    name: 'The default entry, bundled and gzipped',
    unit: 'kB',
    floor: 265,
    goal: 157,
    measure: async () => ({
      value: await gzippedKilobytes('seminum'),
      note: `gmp-wasm: ${Math.round(await gzippedKilobytes('gmp-wasm'))} kB`,
    }),
  },
  {
    name: 'Import to first result',
    unit: "of gmp-wasm's time",
    floor: 0.5,
    goal: 0.2,
    measure() {
      const runs = Array.from({ length: 11 }, () => [OURS, THEIRS].map(millisecondsToRun));
      const [ours, theirs] = [0, 1].map((side) => median(runs.map((run) => run[side])));
      return { value: ours / theirs, note: `${Math.round(ours)} ms against ${Math.round(theirs)} ms` };
    },
  },
];
