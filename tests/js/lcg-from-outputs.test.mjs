import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, lcg } from 'seminum';
import { createPool } from 'seminum/worker';
import { fails, seeded } from './support.mjs';

const JAVA_SCRAMBLE = 0x5deece66dn;
const topByte = { ...lcg.presets.mmix, shift: 56 };

// Printed by OpenJDK 17: nextInt() of new Random(seed), and other calls on new Random(2026).
const NEXT_INT = [
  [42n, [-1170105035, 234785527, -1360544799, 205897768, 1325939940, -248792245]],
  [-7n, [1155869324, -423064701, -1403676116, -232591881, -2055186340, 628894175]],
  [20240229123456789n, [-1629985706, 187857666, 1691664949, 1581294673, 7029094, -210331815]],
];
const BELOW_256 = [158, 50, 217, 45, 202, 50, 135, 156, 215, 1, 37, 205, 216, 250];
const BELOW_16 = [9, 3, 13, 2, 12, 3, 8, 9, 13, 0, 2, 12, 13, 15, 9, 5, 2, 6, 11, 4, 8, 0, 4, 11, 0, 2];
const FLOATS = [0.6186327338218689, 0.19784176349639893, 0.8492093086242676, 0.17895013093948364];

const signed = (output) => Number(BigInt.asIntN(32, output));

test('outputs are a window of the state, by default the whole', () => {
  for (const [seed, ints] of NEXT_INT)
    assert.deepEqual(
      lcg('java', seed ^ JAVA_SCRAMBLE)
        .takeOutputs(6)
        .map(signed),
      ints,
    );
  const msvc = lcg('msvc');
  assert.deepEqual([msvc.nextOutput(), msvc.nextOutput(), msvc.shift, msvc.bits], [41n, 18467n, 16, 15]);
  assert.equal(
    msvc.next(),
    lcg({ ...lcg.presets.msvc, shift: 0, bits: undefined })
      .skip(2)
      .nextOutput(),
  );
  assert.equal(lcg(topByte).bits, 8);
  assert.deepEqual(Object.keys(msvc), ['multiplier', 'increment', 'modulus']);
  assert.deepEqual(Object.keys(lcg.presets.drand48), ['multiplier', 'increment', 'modulus']);
});

test("Java's outputs give away the rest, and the seed", () => {
  for (const algorithm of ['auto', 'search', 'lattice']) {
    for (const [seed, ints] of NEXT_INT) {
      const found = lcg.fromOutputs('java', new Int32Array(ints.slice(0, 2)), { algorithm });
      assert.deepEqual(found.takeOutputs(4).map(signed), ints.slice(2));
      assert.equal(found.skip(-6).state ^ JAVA_SCRAMBLE, BigInt.asUintN(48, seed));
    }
  }
  for (const [bits, outputs, seen] of [
    [8, BELOW_256, 8],
    [4, BELOW_16, 16],
    [24, FLOATS.map((float) => float * 2 ** 24), 3],
  ]) {
    const found = lcg.fromOutputs({ ...lcg.presets.java, shift: 48 - bits, bits }, outputs.slice(0, seen));
    assert.deepEqual(found.takeOutputs(outputs.length - seen).map(Number), outputs.slice(seen));
  }
});

test('the top byte of a 64-bit state is enough, given enough of them', () => {
  const random = seeded(2);
  for (let trial = 0; trial < 10; trial++) {
    const hidden = lcg(topByte, random.bits(64));
    const bytes = hidden.takeOutputs(11);
    assert.equal(lcg.fromOutputs(topByte, bytes).state, hidden.state);
    assert.equal(lcg.fromOutputs(topByte, bytes.slice(0, 7)), null);
    assert.equal(lcg.fromOutputs(topByte, [...bytes, hidden.nextOutput() ^ 1n]), null);
  }
});

test("msvc's top bit does not matter", () => {
  const hidden = lcg('msvc', 2 ** 31 + 12345);
  assert.deepEqual(lcg.fromOutputs('msvc', hidden.takeOutputs(3)).takeOutputs(99), hidden.takeOutputs(99));
});

test('steps show the ranges, the basis and every state tried', () => {
  const toy = { multiplier: 21, increment: 7, modulus: 64, shift: 3, seed: 5 };
  const outputs = lcg(toy).takeOutputs(4);
  const searched = explain.lcg.fromOutputs(toy, outputs);
  assert.equal(searched.result, lcg(toy).skip(4).state);
  assert.deepEqual(searched.tables[0].rows[0], [1, 6n, 48n, 55n]);
  assert.deepEqual(
    searched.tables[1].rows.map(([state]) => Number(state)),
    [48, 49, 50, 51, 52, 53, 54, 55],
  );
  assert.deepEqual(searched.tables[1].rows[0], [48n, 4, 'fits']);

  const reduced = explain.lcg.fromOutputs(toy, outputs, { algorithm: 'lattice' });
  assert.equal(reduced.result, searched.result);
  assert.equal(reduced.tables[1].rows.length, 4);
  for (const [, ...run] of reduced.tables[1].rows)
    for (let n = 1; n < run.length; n++) assert.equal((run[n] - 21n * run[n - 1]) % 64n, 0n);

  const unsettled = explain.lcg.fromOutputs('java', [5]);
  assert.equal(unsettled.result, null);
  assert.match(explain.lcg.fromOutputs('msvc', [41, 18467, 6334]).tables[1].title, /Of 65536 states/);
  assert.match(unsettled.tables[1].rows.at(-1)[2], /goes on differently/);
});

test('long lines of states are left to the lattice, and not searched', () => {
  const stages = new Set();
  const onProgress = ({ stage }) => stages.add(stage);
  const lowBits = { multiplier: 5, increment: 3, modulus: 2 ** 32 + 1, bits: 3 };
  assert.equal(lcg.fromOutputs(lowBits, [4, 3, 0], { onProgress }), null);
  assert.deepEqual([...stages], ['reducing the lattice', 'enumerating lattice points']);
});

test('bad windows and hopeless jobs are refused', () => {
  fails(() => lcg({ ...topByte, shift: 64 }), 'INVALID_INPUT', /shift.* leaves none of the 64 bits/);
  fails(() => lcg({ ...topByte, shift: -1 }), 'INVALID_INPUT', /shift/);
  fails(() => lcg({ ...topByte, bits: 0 }), 'INVALID_INPUT', /bits.* at least 1 bit/);
  fails(() => lcg.fromOutputs('jaba', [1]), 'INVALID_INPUT', /lcg.fromOutputs: preset .*java/);
  fails(() => lcg.fromOutputs('java', [0.5]), 'INVALID_INPUT', /outputs\[0\]/);
  const coin = { ...topByte, shift: 63 };
  fails(() => lcg.fromOutputs(coin, lcg(coin).takeOutputs(99)), 'LIMIT_EXCEEDED', /1 of the 64 bits/);
});

test('on the pool, generators keep their window, and long searches report and stop', async (t) => {
  const pool = createPool({ size: 1 });
  t.after(() => pool.close());
  const msvc = pool.lcg('msvc');
  assert.deepEqual([await msvc.nextOutput(), await msvc.nextOutput(), await msvc.bits], [41n, 18467n, 15]);
  const found = await pool.lcg.fromOutputs('msvc', [41, 18467, 6334]);
  assert.deepEqual([await found.nextOutput(), await found.takeOutputs(1)], [26500n, [19169n]]);
  assert.equal(await pool.lcg.fromOutputs('java', [5]), null);

  const coin = { ...lcg.presets.numerical_recipes, shift: 31 };
  const tosses = lcg(coin).takeOutputs(50);
  const slow = (options) => pool.lcg.fromOutputs(coin, tosses, { algorithm: 'search', ...options });
  await assert.rejects(slow({ timeoutMs: 0 }), { code: 'TIMEOUT' });
  const stop = new AbortController();
  const onProgress = ({ stage }) => stop.abort(new Error(stage));
  await assert.rejects(slow({ signal: stop.signal, onProgress }), /trying states/);
  assert.equal(await found.nextOutput(), 15724n);
});
