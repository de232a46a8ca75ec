import { tools } from './tools.mjs';

/** @type {Record<import('./tools.mjs').Manager, (packages: string[]) => string[][]>} */
const INSTALL = {
  apt: (packages) => [
    ['apt-get', 'update'],
    ['apt-get', 'install', '-y', '--no-install-recommends', ...packages],
  ],
  dnf: (packages) => [['dnf', 'install', ...packages]],
  pacman: (packages) => [['pacman', '-S', '--needed', ...packages]],
  brew: (packages) => [['brew', 'install', ...packages]],
};

/**
 * @typedef {object} Host
 * @property {import('./tools.mjs').Manager} [manager]
 * @property {boolean} isRoot
 * @property {boolean} canAskSudo sudo exists, and there is a terminal for its password
 */

/**
 * Decides how the missing tools get installed: by commands to run now, or by advice for the person.
 * @param {import('./tools.mjs').ToolName[]} missing
 * @param {Host} host
 * @returns {{commands: string[][]} | {advice: string}}
 */
export function planInstall(missing, { manager, isRoot, canAskSudo }) {
  if (!manager) {
    return {
      advice: 'Install them and run this again. On Windows, run `wsl --install -d Debian` and work there.',
    };
  }
  const packages = new Set();
  const byHand = [];
  for (const name of missing) {
    /** @type {import('./tools.mjs').Tool} */
    const tool = tools[name];
    const provider = tool.packages?.[manager];
    if (provider === null) byHand.push(tool.otherwise);
    else packages.add(provider ?? name);
  }
  const prefix = isRoot || manager === 'brew' ? [] : ['sudo'];
  const commands =
    packages.size > 0 ? INSTALL[manager]([...packages]).map((words) => [...prefix, ...words]) : [];
  if (manager === 'apt' && (isRoot || canAskSudo)) return { commands };
  // Homebrew keeps LLVM off the PATH.
  if (packages.has('llvm')) byHand.push('export PATH="$(brew --prefix llvm)/bin:$PATH"');
  const line = [...commands.map((words) => words.join(' ')), ...byHand].join(' && ');
  return { advice: `Run this, then try again:\n\n  ${line}\n` };
}
