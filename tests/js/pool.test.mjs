import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { after, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import * as api from 'seminum';
import { createPool } from 'seminum/worker';

const { lcg, poly, rational, Rational, SeminumError } = api;
const pool = createPool({ size: 1 });
after(() => pool.close());

/** Many minutes of work. */
const endless = (on, options = {}) => on.modPow(3n, 2n ** 250_000n - 1n, 2n ** 250_000n + 1n, options);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail('nothing was thrown');
}

test('every function of the API is on the pool', () => {
  function compare(source, mirror, path) {
    for (const [name, member] of Object.entries(source)) {
      if (member === Rational || member === SeminumError) continue;
      assert.equal(typeof mirror[name], typeof member, `${path}.${name}`);
      if (Object(member) === member) compare(member, mirror[name], `${path}.${name}`);
    }
  }
  compare(api, pool, 'pool');
  compare(poly.mod(7), pool.poly.mod(7), 'pool.poly.mod(7)');
  assert.deepEqual(pool.lcg.presets, lcg.presets);
});

test('results are those of the synchronous functions', async () => {
  const calls = [
    (on) => on.gcd(),
    (on) => on.xgcd(91, '35'),
    (on) => on.mod(rational(2, 3), 7),
    (on) => on.multiply(3n ** 5000n, -7, { algorithm: 'karatsuba' }),
    (on) => on.poly.rational.mul([rational(1, 2), 1], ['1/3']),
    (on) => on.poly.mod('2^61-1').mul([1, -2], [3, 4]),
    (on) => on.poly.mod(17).convolve(Uint32Array.of(9, 1, 2, 3).subarray(1), Uint32Array.of(4, 5)),
    (on) => on.poly.mod('2^64').convolve(BigUint64Array.of(2n ** 63n, 1n), BigUint64Array.of(3n)),
    (on) => on.matrix.mod(2).typed.transpose([Uint8Array.of(1, 1, 0), Uint8Array.of(0, 1, 1)]),
    (on) => on.explain.poly.mod(7).mul([1, 2], [3, 4]),
  ];
  for (const call of calls) assert.deepEqual(await call(pool), call(api), String(call));
  assert.equal(String((await pool.rational('3/4')).add(1)), '7/4');
});

test('errors are those of the synchronous functions', async () => {
  const cyclic = [1];
  cyclic.push(cyclic, cyclic);
  const calls = [
    (on) => on.modInverse(3, 15),
    (on) => on.gcd('12 + x', 1),
    (on) => on.gcd(Symbol(), 1),
    (on) => on.gcd(1, () => 1),
    (on) => on.gcd({}),
    (on) => on.poly.mod(0).mul([1], [1]),
    (on) => on.poly.mul(new Array(2 ** 32 - 1), [1]),
    (on) => on.poly.mul(cyclic, [1]),
    (on) => on.lcg('no such preset').next(),
  ];
  for (const call of calls) {
    const { code, message, position } = thrownBy(() => call(api));
    await assert.rejects(call(pool), SeminumError);
    await assert.rejects(call(pool), (error) => {
      assert.deepEqual([error.code, error.message, error.position], [code, message, position]);
      return true;
    });
  }
});

test('bad options and arguments that cannot travel are refused', async () => {
  const invalid = { code: 'INVALID_INPUT' };
  for (const options of [null, 2, { size: 0 }, { size: 1.5 }, { size: '2' }, { size: 1e9 }]) {
    assert.throws(() => createPool(options), invalid);
  }
  await assert.rejects(pool.gcd(1, { signal: 5 }), invalid);
  await assert.rejects(pool.gcd(1, { onProgress: 'yes' }), invalid);
  await assert.rejects(pool.gcd(new WeakMap(), 1), invalid);
  await assert.rejects(pool.gcd(Array.from({ length: 1e5 }).reduce((inner) => [inner], [])), invalid);
  assert.equal(await pool.gcd(4, 6), 2n);
});

test('arguments are read when the call is made, and left as they were', async () => {
  const terms = Uint32Array.of(1, 2);
  const blocker = pool.gcd(1);
  const product = pool.poly.mod(17).convolve(terms, terms);
  terms[0] = 5;
  await blocker;
  assert.deepEqual([await product, terms], [Uint32Array.of(1, 4, 4), Uint32Array.of(5, 2)]);
});

test('every call takes signal and onProgress, and lets go of the signal', async () => {
  const options = { signal: new AbortController().signal, onProgress: () => {} };
  assert.equal(await pool.gcd(91, 35, options), 7n);
  assert.equal(await pool.multiply(6, 7, { algorithm: 'fft', ...options }), 42n);
  assert.equal(String(await pool.rational('1/2', options)), '1/2');
  assert.equal(await pool.lcg('minstd_rand0').next(options), 16807n);
  await assert.rejects(pool.multiply(6, 7, { algorithm: 'guess', ...options }), SeminumError);
  assert.deepEqual(getEventListeners(options.signal, 'abort'), []);
});

test('a signal stops a call before it starts, in the queue or running, and the pool goes on', async () => {
  await assert.rejects(pool.gcd(1, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  const [first, second] = [new AbortController(), new AbortController()];
  await pool.gcd(1);
  const running = endless(pool, { signal: first.signal });
  const queued = endless(pool, { signal: second.signal });
  const last = pool.gcd(91, 35);
  second.abort(new Error('queued'));
  await assert.rejects(queued, /queued/);
  await delay(20);
  first.abort(new Error('running'));
  await assert.rejects(running, /running/);
  assert.equal(await last, 7n);
});

test('a worker that dies fails its own call only, and is replaced', async () => {
  const own = createPool({ size: 1 });
  const started = once(process, 'worker');
  await own.gcd(1);
  const [doomed, next] = [endless(own), own.gcd(91, 35)];
  (await started)[0].terminate();
  await assert.rejects(doomed, { name: 'SeminumError', message: /modPow: its worker died/ });
  assert.equal(await next, 7n);
  await own.close();
});

test('calls run side by side, and close rejects what is unfinished', async () => {
  const own = createPool({ size: 2 });
  const unfinished = [endless(own)];
  assert.equal(await own.gcd(91, 35), 7n);
  unfinished.push(endless(own), own.gcd(1));
  const outcomes = Promise.allSettled(unfinished);
  await own.close();
  for (const { reason } of await outcomes) assert.match(reason.message, /the pool is closed/);
  await assert.rejects(own.gcd(1), /gcd: the pool is closed/);
});

test('a generator keeps its state, in the order of the calls', async () => {
  const [pooled, plain] = [pool.lcg('drand48', 7), lcg('drand48', 7)];
  const results = await Promise.all([pooled.next(), pooled.skip(10n ** 20n), pooled.take(3), pooled.state]);
  assert.deepEqual(results, [plain.next(), plain.skip(10n ** 20n) && pooled, plain.take(3), plain.state]);
  await assert.rejects(pooled.take(-1), SeminumError);
  await assert.rejects(pooled.next({ signal: AbortSignal.abort() }), { name: 'AbortError' });
  const target = new BigUint64Array(4);
  assert.equal(await pooled.fill(target), target);
  assert.deepEqual(target, plain.fill(new BigUint64Array(4)));
  assert.equal((await pooled[Symbol.asyncIterator]().next()).value, plain.next());
});

test('a busy pool keeps Node alive, and an idle one does not', () => {
  const program = `import { createPool } from 'seminum/worker';
    const pool = createPool();
    pool.gcd(91, 35).then((g) => pool.lcm(g, 2)).then(console.log);`;
  const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8', timeout: 60_000 };
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], options);
  assert.deepEqual([status, stdout], [0, '14n\n']);
});

test("fft fills the caller's own out", async () => {
  const out = { re: new Float64Array(2), im: new Float64Array(2) };
  assert.equal(await pool.fft([1, 2], { out }), out);
  assert.deepEqual([...out.re], [3, -1]);
});
