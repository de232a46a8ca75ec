import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { steps } from './steps.mjs';

/** @typedef {'passed' | 'failed' | 'skipped'} Outcome */

/**
 * Runs one step. Its output is held back and printed whole, so that steps do not interleave.
 * @param {string} name
 * @returns {Promise<Outcome>}
 */
function runStep(name) {
  console.log(`--- ${name}: started`);
  const started = performance.now();
  const child = spawn(process.execPath, [fromRoot('tests/runner/run-step.mjs'), name], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  return new Promise((resolve) => {
    child.on('close', (status) => {
      const outcome = status === 0 ? 'passed' : 'failed';
      process.stdout.write(Buffer.concat(output));
      console.log(`--- ${name}: ${outcome} in ${Math.round((performance.now() - started) / 1000)} s`);
      resolve(outcome);
    });
  });
}

/**
 * Runs the steps, as many at a time as there are cores, each once those before it are done.
 * @param {string[]} names
 * @returns {Promise<Map<string, Outcome>>}
 */
export async function runSteps(names) {
  /** @type {Map<string, Outcome>} */
  const outcomes = new Map();
  const waiting = new Set(names);
  const running = new Set();
  /** @param {string} name */
  const isReady = (name) =>
    [...(steps[name].needs ?? []), ...(steps[name].after ?? [])].every(
      (other) => outcomes.has(other) || !names.includes(other),
    );
  while (outcomes.size < names.length) {
    const name = running.size < availableParallelism() ? [...waiting].find(isReady) : undefined;
    if (name === undefined) {
      await Promise.race(running);
      continue;
    }
    waiting.delete(name);
    if (steps[name].needs?.some((other) => outcomes.get(other) !== 'passed')) {
      outcomes.set(name, 'skipped');
      continue;
    }
    const job = runStep(name).then((outcome) => {
      outcomes.set(name, outcome);
      running.delete(job);
    });
    running.add(job);
  }
  return outcomes;
}
