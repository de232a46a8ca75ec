import { spawnSync } from 'node:child_process';
import { root } from './paths.mjs';

/**
 * Runs a command with its output on this terminal, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} parameters
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, parameters, options = {}) {
  const { status, error } = spawnSync(command, parameters, { cwd: root, stdio: 'inherit', ...options });
  if (status === 0) return;
  console.error(`Failed: ${command} ${parameters.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}
