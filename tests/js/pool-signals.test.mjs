// Signals as Chrome 95 to 97 has them: with no `throwIfAborted` and no `reason`.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createPool } from 'seminum/worker';

delete AbortSignal.prototype.throwIfAborted;
delete AbortSignal.prototype.reason;

const pool = createPool({ size: 2 });
after(() => pool.close());

const HARD = '(2^127 - 1)(2^107 - 1)';

test('such a signal cancels a call, whole or split, before or after it starts', async () => {
  for (const call of [(job) => pool.isPrime('2^44497 - 1', job), (job) => pool.factor(HARD, job)]) {
    const controller = new AbortController();
    const { signal } = controller;
    assert.equal(await pool.gcd(91, 35, { signal }), 7n);
    const running = call({ signal });
    controller.abort();
    await assert.rejects(running, { name: 'AbortError' });
    await assert.rejects(call({ signal }), { name: 'AbortError' });
  }
});

test("a split call still rejects with its listener's error", async () => {
  const onProgress = () => {
    throw new RangeError('enough');
  };
  await assert.rejects(pool.factor(HARD, { onProgress }), RangeError);
});
