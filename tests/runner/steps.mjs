// Everything `npm test` does. Steps that hold others up come first, and last those that keep every core busy to
// their end.
import { availableParallelism } from 'node:os';
import { installNodePackages } from '../../.dev/setup/set-up.mjs';
import { buildTools, nativeTools } from '../../.dev/setup/tools.mjs';
import { build, buildFolder, configure } from '../../.dev/support/cmake.mjs';
import { packageProgram, run } from '../../.dev/support/run.mjs';
import { cppFiles, filesUnder } from '../../.dev/support/sources.mjs';
import { writeDeclarations } from '../../wasm/scripts/package/declarations.mjs';
import { clangTidy } from './clang-tidy.mjs';

/**
 * @typedef {object} Step
 * @property {() => unknown} action runs in a process of its own, and ends it on failure
 * @property {import('../../.dev/setup/tools.mjs').ToolName[]} [tools]
 * @property {string[]} [needs] steps that must pass first
 * @property {string[]} [after] steps that use the same files, and so go first if they run at all
 */

/** @param {import('../../.dev/support/cmake.mjs').BuildName} name */
function ctest(name) {
  configure(name, { tests: true });
  build(name);
  const parallel = `-j${availableParallelism()}`;
  run('ctest', ['--test-dir', buildFolder(name), parallel, '--output-on-failure', '--no-tests=error']);
}

/** @param {string} folder */
function nodeTest(folder) {
  const files = filesUnder(folder, /\.test\.mjs$/);
  run(process.execPath, [
    '--test',
    '--test-reporter=spec',
    `--test-concurrency=${availableParallelism()}`,
    ...files,
  ]);
}

/** @type {Record<string, Step>} */
export const steps = {
  install: { action: () => installNodePackages('.') },
  types: {
    needs: ['install'],
    action() {
      run(packageProgram('tsc'), ['-p', 'wasm']);
      // The playground sees the package through its declarations, as any user does.
      writeDeclarations();
      run(packageProgram('tsc'), ['-p', 'web', '--noEmit']);
    },
  },
  'build-package': {
    tools: buildTools,
    needs: ['install'],
    after: ['types'],
    action: () => run('npm', ['run', 'build:package']),
  },
  native: { tools: nativeTools, action: () => ctest('native') },
  format: {
    tools: ['clang-format'],
    action: () => run('clang-format', ['--dry-run', '--Werror', ...cppFiles()]),
  },
  biome: {
    needs: ['install'],
    action: () => run(packageProgram('biome'), ['ci', '--error-on-warnings', '.']),
  },
  'build-site': { needs: ['build-package'], action: () => run('npm', ['run', 'build:site']) },
  web: {
    tools: ['chromium', 'firefox', 'pdflatex'],
    needs: ['build-site'],
    action: () => nodeTest('tests/web'),
  },
  engines: {
    tools: ['chromium', 'firefox', 'webkit', 'xvfb'],
    needs: ['build-site'],
    action() {
      installNodePackages('tests/engines');
      nodeTest('tests/engines');
    },
  },
  package: {
    tools: [...nativeTools, 'clang', 'sanitizers', 'ccache', 'chromium', 'firefox'],
    needs: ['build-package'],
    after: ['native'],
    action: () => nodeTest('tests/package'),
  },
  sanitized: { tools: [...nativeTools, 'clang', 'sanitizers'], action: () => ctest('sanitized') },
  wasm: { tools: [...buildTools, 'doctest'], after: ['build-package'], action: () => ctest('package') },
  js: { tools: ['pari'], needs: ['build-package'], action: () => nodeTest('tests/js') },
  tidy: {
    tools: [...nativeTools, ...buildTools, 'clang-tidy'],
    action: () => clangTidy(process.env.TIDY_ONLY?.split(' ')),
  },
};
