import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { root } from '../../../.dev/support/paths.mjs';
import { bundle, openChromium } from '../chromium.mjs';
import { median } from '../measure.mjs';

const bundleOf = (name) => bundle(`export * from '${name}';`);
const gzippedKilobytes = async (name) => gzipSync(await bundleOf(name), { level: 9 }).length / 1000;

/** These run in another process as text, so they use nothing from here. */
const firstResults = {
  async seminum({ gcd }) {
    if (gcd(91, 35) !== 7n) throw new Error('wrong');
  },
  async 'gmp-wasm'({ init }) {
    const { binding } = await init();
    const value = binding.mpz_t();
    binding.mpz_init_set_ui(value, 91);
    if (binding.mpz_gcd_ui(value, value, 35) !== 7) throw new Error('wrong');
  },
};

/** An expression for the milliseconds from the import of a library to its first result. */
const timed = (name, specifier) => `(async () => {
  const specifier = ${specifier};
  const start = performance.now();
  await ({ ${firstResults[name]} })['${name}'](await import(specifier));
  return performance.now() - start;
})()`;

function firstResultRow(host, measure) {
  return {
    name: `Import to first result in ${host}`,
    unit: "of gmp-wasm's time",
    floor: 0.5,
    goal: 0.2,
    measure,
  };
}

async function alternate(millisecondsOf) {
  const runs = [];
  while (runs.length < 15) runs.push([await millisecondsOf('seminum'), await millisecondsOf('gmp-wasm')]);
  const [ours, theirs] = [0, 1].map((side) => Math.round(median(runs.map((run) => run[side]))));
  return { value: median(runs.map(([own, peer]) => own / peer)), note: `${ours} ms against ${theirs} ms` };
}

/** Each time in a new process, whose own start is not counted. */
function inNode() {
  const program = (name) => `console.log(await ${timed(name, `'${name}'`)})`;
  return alternate((name) =>
    Number(execFileSync(process.execPath, ['--input-type=module', '-e', program(name)], { cwd: root })),
  );
}

/** Each time in a new page with empty caches, from a bundle that has been downloaded but not yet read. */
async function inChromium() {
  const downloaded = (name) => `URL.createObjectURL(await (await fetch('/${name}.js')).blob())`;
  const chromium = await openChromium({
    '/seminum.js': await bundleOf('seminum'),
    '/gmp-wasm.js': await bundleOf('gmp-wasm'),
  });
  try {
    return await alternate((name) => chromium.evaluate(timed(name, downloaded(name))));
  } finally {
    await chromium.close();
  }
}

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
  firstResultRow('Node', inNode),
  firstResultRow('Chromium', inChromium),
];
