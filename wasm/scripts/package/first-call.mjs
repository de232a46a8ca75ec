import { execFileSync, spawnSync } from 'node:child_process';
import { stop } from '../../../.dev/support/run.mjs';
import { dist } from './layout.mjs';

// A message, an exception and a second part: what a toolchain that links without complaint may still get wrong.
const PROGRAM = `
  const assert = require('node:assert');
  const { gcd, modInverse, poly } = require(process.argv[1]);
  assert.equal(gcd('91', 35), 7n);
  assert.throws(() => modInverse(3, 15), { code: 'NOT_INVERTIBLE' });
  assert.equal(poly.format(poly.mul('x + 1', 'x - 1')), 'x^2 - 1');
`;

/** Ends the build if the package does not work, so that a bad toolchain fails here and not in a user's program. */
export function checkFirstCalls(entry = `${dist}/node/index.cjs`) {
  const { status, stderr } = spawnSync(process.execPath, ['-e', PROGRAM, entry], { encoding: 'utf8' });
  if (status === 0) return;
  const [version] = execFileSync('em++', ['--version'], { encoding: 'utf8' }).split('\n');
  stop(
    `${stderr.slice(-2000)}\nThe package was built, but its first calls fail as above. The likely cause is the toolchain:\n` +
      `  ${version}\ndocs/development.md names the Emscripten that is tested; \`emsdk install\` takes a version.`,
  );
}
