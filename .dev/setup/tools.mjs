// What each command needs from the system, and the package that provides it on each package manager.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, findFirefox, findProgram } from '../support/programs.mjs';

/**
 * @typedef {'apt' | 'dnf' | 'pacman' | 'brew'} Manager
 * @typedef {object} Tool
 * @property {() => unknown} isPresent
 * @property {Partial<Record<Manager, string | null>>} [packages] where it is not the tool's own name; null if none
 * @property {string} [otherwise] the command for systems that have no package
 */

/** @param {string[]} names */
const programs =
  (...names) =>
  () =>
    names.every((name) => findProgram(name));

const INCLUDE_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** @param {string} name */
const header = (name) => () => INCLUDE_FOLDERS.some((folder) => existsSync(`${folder}/${name}`));

function hasClangSanitizers() {
  const { stdout } = spawnSync('clang++', ['-print-resource-dir'], { encoding: 'utf8' });
  return stdout && existsSync(`${stdout.trim()}/lib`);
}

const isUbuntu = existsSync('/etc/os-release') && /ubuntu/i.test(readFileSync('/etc/os-release', 'utf8'));

/** @satisfies {Record<string, Tool>} */
export const tools = {
  cmake: { isPresent: programs('cmake', 'ctest') },
  ninja: { isPresent: programs('ninja'), packages: { apt: 'ninja-build', dnf: 'ninja-build' } },
  emscripten: {
    isPresent: programs('em++', 'emcmake'),
    packages: { dnf: null },
    otherwise:
      'git clone https://github.com/emscripten-core/emsdk ~/emsdk && ~/emsdk/emsdk install latest && ' +
      '~/emsdk/emsdk activate latest && . ~/emsdk/emsdk_env.sh',
  },
  gcc: { isPresent: programs('g++'), packages: { apt: 'g++', dnf: 'gcc-c++' } },
  clang: { isPresent: programs('clang++'), packages: { brew: 'llvm' } },
  sanitizers: {
    isPresent: hasClangSanitizers,
    packages: { apt: 'libclang-rt-dev', dnf: 'compiler-rt', pacman: 'compiler-rt', brew: 'llvm' },
  },
  'clang-format': {
    isPresent: programs('clang-format'),
    packages: { dnf: 'clang-tools-extra', pacman: 'clang' },
  },
  'clang-tidy': {
    isPresent: programs('clang-tidy'),
    packages: { dnf: 'clang-tools-extra', pacman: 'clang', brew: 'llvm' },
  },
  ccache: { isPresent: programs('ccache') },
  doctest: { isPresent: header('doctest/doctest.h'), packages: { apt: 'doctest-dev', dnf: 'doctest-devel' } },
  gmp: { isPresent: header('gmpxx.h'), packages: { apt: 'libgmp-dev', dnf: 'gmp-devel' } },
  flint: { isPresent: header('flint/flint.h'), packages: { apt: 'libflint-dev', dnf: 'flint-devel' } },
  ntl: { isPresent: header('NTL/ZZ.h'), packages: { apt: 'libntl-dev', dnf: 'ntl-devel' } },
  pari: { isPresent: programs('gp'), packages: { apt: 'pari-gp', dnf: 'pari-gp' } },
  chromium: {
    isPresent: findChromium,
    packages: { apt: isUbuntu ? 'chromium-browser' : 'chromium', brew: 'google-chrome' },
  },
  firefox: { isPresent: findFirefox, packages: { apt: isUbuntu ? 'firefox' : 'firefox-esr' } },
  pdflatex: {
    isPresent: programs('pdflatex'),
    packages: {
      apt: 'texlive-latex-base',
      dnf: 'texlive-scheme-basic',
      pacman: 'texlive-latex',
      brew: 'texlive',
    },
  },
  webkit: {
    isPresent: programs('WebKitWebDriver'),
    packages: { apt: 'webkit2gtk-driver', dnf: 'webkitgtk6.0', pacman: 'webkitgtk-6.0', brew: null },
    otherwise: 'echo "WebKitGTK needs Linux: leave out the step engines"',
  },
  xvfb: {
    isPresent: programs('Xvfb'),
    packages: { dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb', brew: 'xorg-server' },
  },
};

/** @typedef {keyof typeof tools} ToolName */

/** @type {ToolName[]} */
export const buildTools = ['cmake', 'ninja', 'emscripten'];
/** @type {ToolName[]} */
export const nativeTools = ['cmake', 'ninja', 'gcc', 'doctest', 'gmp', 'flint', 'ntl'];
