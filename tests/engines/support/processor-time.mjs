// Whether a program is computing, as Linux accounts for it and its descendants.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

const TICKS_A_SECOND = 100;

function readProcess(id) {
  try {
    const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
    // Its own time, and that of the children that it has outlived.
    return [{ id: Number(id), parent: fields[1], ticks: fields.slice(11, 15).reduce((a, b) => a + b) }];
  } catch {
    return [];
  }
}

function secondsUsed(pid) {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(readProcess);
  const family = processes.filter(({ id }) => id === pid);
  assert.equal(family.length, 1, 'the program has ended');
  for (const { id } of family) family.push(...processes.filter(({ parent }) => parent === id));
  return family.reduce((sum, { ticks }) => sum + ticks, 0) / TICKS_A_SECOND;
}

export async function untilBusy(pid, seconds) {
  const [start, deadline] = [secondsUsed(pid), Date.now() + 60_000];
  while (secondsUsed(pid) < start + seconds) {
    assert.ok(Date.now() < deadline, 'the work never began');
    await sleep(100);
  }
}

/**
 * The allowance is in processor time, so a loaded machine changes nothing. Chromium gives each worker two seconds
 * to end by itself.
 */
export async function untilIdle(pid) {
  const allowance = 4 + 2 * Math.min(availableParallelism(), 5);
  const start = secondsUsed(pid);
  for (let before = start; ; ) {
    await sleep(500);
    const now = secondsUsed(pid);
    if (now - before < 0.025) return;
    assert.ok(now - start < allowance, 'the work runs on');
    before = now;
  }
}
