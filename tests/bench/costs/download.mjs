import { execFileSync } from 'node:child_process';
import { root } from '../../../.dev/support/paths.mjs';
import { DOWNLOADS, kilobytesOf, moduleWith } from '../../package/support/downloads.mjs';
import { bundle, openChromium } from '../browsers.mjs';
import { median } from '../measure.mjs';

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
    floor: 0.333,
    goal: 0.1,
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
    '/seminum.js': await bundle(moduleWith(['gcd'])),
    '/gmp-wasm.js': await bundle("export * from 'gmp-wasm';"),
  });
  try {
    return await alternate((name) => chromium.evaluate(timed(name, downloaded(name))));
  } finally {
    await chromium.close();
  }
}

/** The first call that needs more than the runtime, which in a browser waits while its part is unpacked. */
function firstCallRow(name, call) {
  const timedCall = `(async () => {
    const { ${name} } = await import('/seminum.js');
    const start = performance.now();
    ${call};
    return performance.now() - start;
  })()`;
  return {
    name: `First call in Chromium: \`${call}\``,
    unit: 'ms',
    async measure() {
      const chromium = await openChromium({ '/seminum.js': await bundle(moduleWith([name])) });
      const runs = [];
      try {
        while (runs.length < 7) runs.push(await chromium.evaluate(timedCall));
      } finally {
        await chromium.close();
      }
      return { value: median(runs) };
    },
  };
}

export default [
  ...DOWNLOADS.map(({ names, most, goal }) => ({
    name: `Download: ${names?.map((name) => `\`${name}\``).join(', ') ?? 'everything'}`,
    unit: 'kB',
    floor: most,
    goal,
    measure: async () => ({ value: kilobytesOf(await bundle(moduleWith(names))) }),
  })),
  firstResultRow('Node', inNode),
  firstResultRow('Chromium', inChromium),
  firstCallRow('gcd', "gcd('2^100', '6^50')"),
  firstCallRow('poly', "poly.factor('x^4 - 1')"),
  firstCallRow('calculate', "calculate('x^2 = 4')"),
];
