import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseRecurrence, poly, recurrenceClosedForm } from 'seminum';
import { gp, toGp } from './pari.mjs';
import { fails, seededIntegers } from './support.mjs';

const texts = (rule, initial) => recurrenceClosedForm(rule, initial).map(({ exact }) => exact?.text ?? null);

test('exact closed forms', () => {
  assert.deepEqual(recurrenceClosedForm([1, 1], [0, 1])[0].exact.coefficients, ['-sqrt(5)/5']);
  assert.deepEqual(texts(['1/3'], ['1/3']), ['1/3 * (1/3)^n']);
  assert.deepEqual(texts([4, -4], [1, 6]), ['(1 + 2 * n) * 2^n']);
  assert.deepEqual(texts([0, -1], [0, 1]), ['i/2 * (-i)^n', '-i/2 * i^n']);
  assert.deepEqual(texts([2, 0], [5, 2]), ['4 * delta_(n, 0)', '2^n']);
  assert.deepEqual(texts([3, -2], [1, 1]), ['1', '0']);
  assert.deepEqual(texts([1, 1, 1], [0, 0, 1]), [null, null, null]);
  assert.equal(recurrenceClosedForm([2], [3])[0].exact.latex, '3\\cdot {2}^{n}');
});

test('exact closed forms give the terms, by PARI', () => {
  const next = seededIntegers(7);
  const checks = Array.from({ length: 60 }, (_, at) => {
    const factors = [
      [next(3), 1 + (at % 2)],
      [next(4), next(4), 1],
      [next(5), 0, 0, 1],
      [next(5), 0, next(3), 0, 1],
    ];
    const f = poly.mul(
      poly.pow(factors[at % 4], 1 + (at % 3)),
      poly.pow(factors[(at >> 2) % 2], at % 5 ? 1 : 2),
    );
    const rule = f
      .slice(0, -1)
      .map((term) => `${-term}/${f.at(-1)}`)
      .reverse();
    const initial = rule.map(() => `${next(9)}/${1 + (at % 3)}`);
    const formula = texts(rule, initial)
      .join(' + ')
      .replace(/\bi\b/g, 'I')
      .replace(/delta_\(n, (\d+)\)/g, '(n==$1)');
    return `if(wrong(${toGp(rule)},${toGp(initial)},n->${formula}),print(${at}))`;
  });
  const prelude = `default(realprecision,100)
cbrt(v)=sqrtn(v,3);
wrong(c,v,F)=for(j=1,4,v=concat(v,sum(k=1,#c,c[k]*v[#v+1-k])));vecmax(vector(#v,j,abs(F(j-1)-v[j])))>1e-50;`;
  assert.equal(gp(`${prelude}\n${checks.join('\n')}`), '');
});

test('rules as people write them', () => {
  const read = (rule, initial) => Object.values(parseRecurrence(rule, initial)).join('; ');
  for (const rule of [
    'a(n) = a(n-1) + a(n-2)',
    'F_n = F_(n - 1) + F_{n-2}',
    'x(n+2) = x(n+1) + x(n)',
    'u[n+1] - u[n] - u[n−1] = 0',
    'aₙ = aₙ₋₁ + aₙ₋₂',
  ])
    assert.equal(read(rule, [0, 1]), '1,1; 0,1', rule);
  assert.equal(read('F_n = 2F_(n-1) + 1', [0]), '3,-2; 0,1');
  assert.equal(read('2a(n) = (a(n-1) + a(n-3))/2', [1, 2, 3]), '1/4,0,1/4; 1,2,3');
  assert.equal(read('s(n) = s(n-1) + n', [0]), '3,-3,1; 0,1,3');
  assert.equal(read('s(n+1) = s(n) + 2n + 1', [0]), '3,-3,1; 0,1,4');
  const refuses = (rule, pattern) => fails(() => parseRecurrence(rule, [1]), 'INVALID_INPUT', pattern);
  refuses('a(n-1) + 1', /equation/);
  refuses('a(n) = b(n-1)', /two: a and b/);
  refuses('a(n) = n a(n-1)', /not linear/);
  refuses('a(n) = a(n-1)^2', /not linear/);
  refuses('T(n) = 2T(n/2) + n', /index in n/);
  refuses('a(n) = 5', /earlier/);
  refuses('a(n) = a(n-2)', /order 2/);
});
