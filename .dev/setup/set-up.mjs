// Installs what is missing, and nothing else. This file and its imports use only what comes with Node.
import { existsSync, readFileSync } from 'node:fs';
import { fromRoot } from '../support/paths.mjs';
import { findProgram } from '../support/programs.mjs';
import { run, stop } from '../support/run.mjs';
import { planInstall } from './plan.mjs';
import { tools } from './tools.mjs';

/** @param {import('./tools.mjs').ToolName[]} needed */
export function setUp(needed) {
  setUpSystem(needed);
  installNodePackages('.');
}

/** @param {import('./tools.mjs').ToolName[]} needed */
export function setUpSystem(needed) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    stop(`Building needs Node 20.19 or later, not ${process.version}.`);
  installSystemTools([...new Set(needed)]);
}

/** @param {import('./tools.mjs').ToolName[]} needed */
function installSystemTools(needed) {
  const findMissing = () => needed.filter((name) => !tools[name].isPresent());
  const missing = findMissing();
  if (missing.length === 0) return;
  console.log(`Missing: ${missing.join(', ')}`);
  const plan = planInstall(missing, {
    manager: findProgram('apt-get')
      ? 'apt'
      : /** @type {const} */ (['dnf', 'pacman', 'brew']).find((name) => findProgram(name)),
    isRoot: process.getuid?.() === 0,
    canAskSudo: Boolean(process.stdin.isTTY && findProgram('sudo')),
  });
  if ('advice' in plan) stop(plan.advice);
  for (const [command, ...parameters] of plan.commands) {
    console.log(`Running: ${command} ${parameters.join(' ')}`);
    run(command, parameters, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  if (findMissing().length > 0) stop(`Still not found after installing: ${findMissing().join(', ')}`);
}

/** @param {string} folder that holds a package.json and its lock file */
export function installNodePackages(folder) {
  /** @param {string} path */
  const readJson = (path) =>
    existsSync(fromRoot(folder, path)) ? JSON.parse(readFileSync(fromRoot(folder, path), 'utf8')) : {};
  const locked = readJson('package-lock.json').packages;
  const isCurrent = Object.keys(readJson('package.json').devDependencies).every(
    (name) =>
      readJson(`node_modules/${name}/package.json`).version === locked[`node_modules/${name}`]?.version,
  );
  if (isCurrent) return;
  console.log(`Installing the npm packages of ${folder}/package-lock.json`);
  // Without --ignore-scripts this would start `prepare`, which comes back here.
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], {
    cwd: fromRoot(folder),
  });
}
