import { spawnSync } from 'node:child_process';
import { fromRoot, root } from './paths.mjs';

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command with its output on this terminal, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} parameters
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, parameters, options = {}) {
  const { status, error } = spawnSync(command, parameters, { cwd: root, stdio: 'inherit', ...options });
  if (status === 0) return;
  const shown = parameters.length > 12 ? [...parameters.slice(0, 3), '...'] : parameters;
  stop(`Failed: ${command} ${shown.join(' ')}${error ? ` (${error.message})` : ''}`);
}

/**
 * The path of a program from an npm package.
 * @param {string} name
 */
export const packageProgram = (name) => fromRoot('node_modules/.bin', name);
