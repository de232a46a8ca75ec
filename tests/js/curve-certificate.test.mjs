import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { explain, nextPrime, provePrime, verifyPrime } from 'seminum';
import { createPool } from 'seminum/worker';
import { gp } from './pari.mjs';

// Users have stored certificates like these. Add to the file, but never change what is in it.
const stored = JSON.parse(readFileSync(new URL('./fixtures/certificates-v2.json', import.meta.url), 'utf8'));
const byCurves = { algorithm: 'ecpp' };
const FIELDS = ['prime', 'a', 'b', 'x', 'y', 'order', 'factor'];

/** PARI's form of a curve is [N, trace, cofactor, a, point]. */
function pariAccepts({ curves }) {
  const rows = curves.map(
    ({ prime, a, x, y, order, factor }) =>
      `[${prime}, ${prime} + 1 - ${order}, ${order} / ${factor}, ${a}, [${x}, ${y}]]`,
  );
  return gp(`print(primecertisvalid([${rows}]))`) === '1';
}

test('stored certificates of version 2 verify', () => {
  assert.ok(stored.length >= 5);
  for (const certificate of stored) assert.equal(verifyPrime(certificate), true, certificate.prime);
});

test('PARI accepts our chains, and not a forged one', () => {
  for (const start of ['2^64', '10^30', '3^130', '10^100', '2^511', '10^200']) {
    const certificate = provePrime(nextPrime(start), byCurves);
    assert.equal(verifyPrime(JSON.parse(JSON.stringify(certificate))), true, start);
    assert.equal(pariAccepts(certificate), true, start);
  }
  const [first, ...others] = stored.at(-1).curves;
  assert.equal(pariAccepts({ curves: [{ ...first, x: `${first.x}1` }, ...others] }), false);
});

test("the order of a small curve is PARI's count of its points", () => {
  const curves = [5, 7, 13, 1009, 65537, '2^61 - 1'].map((prime) => provePrime(prime, byCurves).curves[0]);
  const counts = gp(
    curves.map(({ prime, a, b }) => `print(ellcard(ellinit([${a}, ${b}], ${prime})))`).join('\n'),
  );
  assert.deepEqual(
    counts.split('\n'),
    curves.map(({ order }) => order),
  );
});

test('the algorithm decides the version', () => {
  assert.deepEqual(Object.keys(provePrime(1009)), ['version', 'prime', 'steps']);
  assert.deepEqual(provePrime(1009, { algorithm: 'pocklington' }), provePrime(1009));
  assert.deepEqual(provePrime(2, byCurves), { version: 2, prime: '2', curves: [], steps: [] });
  assert.deepEqual(Object.keys(provePrime(1009, byCurves).curves[0]), FIELDS);
  assert.equal(provePrime(561, byCurves), null);
  assert.equal(provePrime('10^100 + 267').version, 2);
  const kind = ['2^521 - 1', '(2^313 + 1) / 3', '116! + 1', '3 * 2^3912 + 1'];
  for (const prime of kind) assert.equal(provePrime(prime).version, 1, prime);
  assert.deepEqual([7, 9].map(provePrime), [provePrime(7), null]);
});

test('a certificate with any one field forged is refused', () => {
  const certificate = stored.find(({ curves }) => curves.length > 2);
  const withCurves = (curves) => ({ ...certificate, curves });
  for (const curve of certificate.curves) {
    for (const field of FIELDS) {
      const value = BigInt(curve[field]);
      for (const wrong of [
        `${value + 1n}`,
        `${value + BigInt(curve.prime)}`,
        `0${value}`,
        `-${value}`,
        value,
        undefined,
      ]) {
        const curves = certificate.curves.map((each) =>
          each === curve ? { ...curve, [field]: wrong } : each,
        );
        assert.equal(verifyPrime(withCurves(curves)), false, field);
      }
    }
    assert.equal(verifyPrime(withCurves(certificate.curves.filter((each) => each !== curve))), false);
  }
  const [curve] = certificate.curves;
  for (const curves of [undefined, null, {}, [], [null], new Array(2 ** 32 - 1), new Array(1001).fill(curve)])
    assert.equal(verifyPrime(withCurves(curves)), false);
  for (const change of [
    { version: 1 },
    { version: 3 },
    { version: '2' },
    { prime: curve.factor },
    { steps: [] },
  ])
    assert.equal(verifyPrime({ ...certificate, ...change }), false);
  assert.equal(verifyPrime({ ...provePrime(17), curves: 'ignored in version 1' }), true);
});

test('a proof can be timed out or stopped, and one that is too long is refused', () => {
  const long = '10^599 + 2161';
  for (const algorithm of ['auto', 'pocklington', 'ecpp'])
    assert.throws(() => provePrime(long, { algorithm, timeoutMs: 20 }), { code: 'TIMEOUT' });
  const onProgress = () => assert.fail('enough');
  assert.throws(() => provePrime(long, { onProgress }), /enough/);
  assert.throws(() => provePrime('2^4253 - 1', byCurves), { code: 'LIMIT_EXCEEDED', message: /3400 bits/ });
  assert.throws(() => provePrime('2^9689 - 1'), { code: 'LIMIT_EXCEEDED', message: /8192 bits/ });
  assert.equal(provePrime('(2^4253 - 1) * (2^4423 - 1)'), null);
  assert.equal(verifyPrime(provePrime(1009, byCurves)), true);
});

test('the steps show the orders, class polynomials and curves of the certificate', () => {
  const prime = nextPrime('10^40');
  const { result, tables, counts } = explain.provePrime(prime, byCurves);
  assert.deepEqual(result, provePrime(prime, byCurves));
  const [orders, polynomials, curves, steps] = tables.map(({ rows }) => rows);
  assert.deepEqual(
    curves.map((row) => row.map(String)),
    result.curves.map(Object.values),
  );
  const taken = orders.filter((row) => row[5] === 'taken');
  assert.deepEqual(
    taken.map((row) => row[3]),
    curves.map((row) => row[5]),
  );
  assert.deepEqual(counts, { orders: orders.length, curves: curves.length, powers: steps.length });
  for (const [p, D, polynomial, j] of polynomials) {
    const f = `Mod(1, ${p}) * (${polynomial})`;
    assert.equal(gp(`print(polclass(${D}) % (${f}) == 0 && subst(${f}, x, ${j}) == 0)`), '1');
  }
});

test('on a pool, a proof reports progress and can be cancelled', async (context) => {
  const pool = createPool({ size: 1 });
  context.after(() => pool.close());
  const controller = new AbortController();
  const cancelled = { ...byCurves, signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(pool.provePrime('10^599 + 2161', cancelled), { name: 'AbortError' });
  const stages = new Set();
  const certificate = await pool.provePrime('10^100 + 267', { onProgress: ({ stage }) => stages.add(stage) });
  assert.equal(await pool.verifyPrime(certificate), true);
  assert.ok(stages.has('factoring n - 1'));
});
