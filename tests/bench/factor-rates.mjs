// node tests/bench/factor-rates.mjs DIGITS FACTOR_DIGITS COUNT [--modulo]: how often the default effort finds a
// random prime of FACTOR_DIGITS digits in a number of DIGITS digits, with the package as it was last built.
// --modulo runs the same curves natively, modulo the small prime alone, which is much quicker.
import assert from 'node:assert/strict';
import { build, buildFolder, configure, isConfigured } from '../../.dev/support/cmake.mjs';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { run } from '../../.dev/support/run.mjs';
import { seeded } from './random.mjs';

const sizes = process.argv.slice(2).filter((word) => word !== '--modulo');
assert.equal(sizes.length, 3, 'Give DIGITS, FACTOR_DIGITS and COUNT');

function measureModulo() {
  if (!isConfigured('native')) configure('native', { tests: false });
  build('native', 'seminum');
  const program = `${buildFolder('native')}/curve_rates`;
  const inputs = [
    fromRoot('tests/bench/native/curve_rates.cpp'),
    `${buildFolder('native')}/core/libseminum.a`,
  ];
  const includes = ['core/include', 'core/src'].map((folder) => `-I${fromRoot(folder)}`);
  run('c++', ['-std=c++20', '-O2', ...includes, ...inputs, '-o', program]);
  run(program, sizes);
}

async function measureWhole(digits, factorDigits, count) {
  const { factor, nextPrime } = await import('seminum');
  const random = seeded(digits);
  function primeOf(length) {
    const least = 10n ** BigInt(length - 1);
    return nextPrime(least + (random.bits(8 * length) % (9n * least)));
  }
  let found = 0;
  for (let tried = 1; tried <= count; tried++) {
    const small = primeOf(factorDigits);
    const n = small * primeOf(digits - factorDigits);
    const before = process.cpuUsage();
    let outcome = 'found';
    try {
      assert.equal(factor(n)[0].prime, small);
      found++;
    } catch (error) {
      if (error.code !== 'LIMIT_EXCEEDED') throw error;
      outcome = 'missed';
    }
    const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
    console.log(`${small}: ${outcome} after ${seconds} s of CPU time; ${found} of ${tried}`);
  }
}

if (process.argv.includes('--modulo')) measureModulo();
else await measureWhole(...sizes.map(Number));
