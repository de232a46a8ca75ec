// What the checks of fixtures/checks.mjs must give.
import assert from 'node:assert/strict';
import { untilBusy, untilIdle } from './processor-time.mjs';

/** `hasShortBigInts` is for engines whose bigint ends at 2^20 bits. */
export function assertComputed(report, { isJavaScriptCore = false, hasShortBigInts = false }) {
  const { readsNoLongText, ...results } = report;
  assert.deepEqual(results, {
    parts: '7; 193707721; x^3 - x^2 + x - 1; 3/5,-1/5; 16807; 3,-1; 1',
    error: 'INVALID_INPUT',
    pooled: '3/5,-1/5,-1/5,2/5',
    pooledError: 'NOT_INVERTIBLE',
    largeValuesCross: true,
    longFraction: true,
    hugeResult: Array(2).fill(hasShortBigInts ? 'LIMIT_EXCEEDED' : 'none'),
  });
  if (isJavaScriptCore) assert.ok(readsNoLongText, 'one long text would take quadratic time');
}

/** `ask` runs a check by its name in the engine, whose first process is `pid`. */
export async function assertLongWorkStops(pid, ask) {
  await ask('startLongWork');
  await untilBusy(pid, 1.5);
  const [cancelled, closed] = ['AbortError', 'INVALID_INPUT'];
  assert.deepEqual(await ask('stopLongWork'), [cancelled, cancelled, cancelled, closed, closed, '7']);
  await untilIdle(pid);
}
