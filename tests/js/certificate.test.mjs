import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { explain, provePrime, verifyPrime } from 'seminum';

// Users have stored certificates like these. Add to the file, but never change what is in it.
const stored = JSON.parse(readFileSync(new URL('./fixtures/certificates-v1.json', import.meta.url), 'utf8'));

test('stored certificates of version 1 verify', () => {
  assert.ok(stored.length >= 4);
  for (const certificate of stored) assert.equal(verifyPrime(certificate), true, certificate.prime);
});

test('a certificate is plain data, and only a prime has one', () => {
  const certificate = provePrime('2^127-1');
  assert.deepEqual(JSON.parse(JSON.stringify(certificate)), certificate);
  assert.equal(verifyPrime(certificate), true);
  assert.deepEqual(explain.provePrime('2^127-1').result, certificate);
  for (const n of [-7, 0, 1, 561]) assert.equal(provePrime(n), null);
});

test('a certificate with a number changed or a needed step left out is refused', () => {
  const certificate = stored.at(-1);
  const withSteps = (steps) => ({ ...certificate, steps });
  assert.equal(verifyPrime({ ...certificate, prime: `${BigInt(certificate.prime) + 2n}` }), false);
  for (const step of certificate.steps) {
    for (const change of [{ witness: '1' }, { factor: `${step.factor}0` }, { prime: `${step.prime}5` }]) {
      const steps = certificate.steps.map((each) => (each === step ? { ...step, ...change } : each));
      assert.equal(verifyPrime(withSteps(steps)), false);
    }
    assert.equal(
      verifyPrime(withSteps(certificate.steps.filter(({ prime }) => prime !== step.prime))),
      false,
    );
  }
});

test('junk is false, never an error', () => {
  const valid = provePrime(17);
  const [step] = valid.steps;
  const circular = { ...valid };
  circular.steps = [circular];
  const junk = [
    ...[undefined, null, 17, 17n, '17', [], {}, () => valid, circular],
    ...[0, 2, '1', undefined].map((version) => ({ ...valid, version })),
    ...[17, '017', '-17', '17 ', '2^4+1', '', '9'.repeat(1e6)].map((prime) => ({ ...valid, prime })),
    ...[null, {}, [null], new Array(2 ** 32 - 1), new Array(9000).fill(step)].map((steps) => ({
      ...valid,
      steps,
    })),
    { ...valid, steps: [{ ...step, witness: '10^10^10' }] },
    new Proxy(valid, { get: () => assert.fail('thrown at the verifier') }),
  ];
  for (const [index, value] of junk.entries()) assert.equal(verifyPrime(value), false, `junk ${index}`);
});
