import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrix, poly } from 'seminum';
import { gp, toGp } from './pari.mjs';
import { fails, seededIntegers } from './support.mjs';

const texts = (f) => poly.exactRoots(f).map((root) => root.text);
const inGp = (text) => text.replace(/\bi\b/g, 'I');

test('radicals are simplified', () => {
  assert.deepEqual(texts('x^2 - 2x - 1'), ['1 - sqrt(2)', '1 + sqrt(2)']);
  assert.deepEqual(texts('(2x - 3)(x^2 + 12)'), ['-2*sqrt(3)*i', '2*sqrt(3)*i', '3/2']);
  assert.deepEqual(texts('x(4x^2 + 1)'), ['-i/2', '0', 'i/2']);
  assert.deepEqual(texts('x^2 - 1/2'), ['-sqrt(2)/2', 'sqrt(2)/2']);
  assert.equal(texts('x^2 - 1000003^2 * 1000033')[1], '1000003*sqrt(1000033)');
  assert.equal(texts('x^2 - 2 (2^127 - 1)^2')[1], `${2n ** 127n - 1n}*sqrt(2)`);
  assert.deepEqual(texts('x^3 - 16').slice(1), ['cbrt(2)*(-1 + sqrt(3)*i)', '2*cbrt(2)']);
  assert.equal(texts('x^4 - 10x^2 + 1')[3], 'sqrt(3) + sqrt(2)');
  assert.equal(texts('x^4 - 4x^2 + 2')[3], 'sqrt(2 + sqrt(2))');
  assert.equal(texts('x^5 - 1')[3], '(-1)^(2/5)');
  assert.deepEqual(texts('x^3 - x - 1'), [null, null, null]);
  assert.deepEqual(texts('7'), []);
  assert.deepEqual(poly.rational.exactRoots('(x^2/2 - x/2 - 1/2)^2')[1], {
    re: (1 + Math.sqrt(5)) / 2,
    im: 0,
    multiplicity: 2,
    minimalPolynomial: [-1n, -1n, 1n],
    text: '(1 + sqrt(5))/2',
    latex: '\\frac{1+\\sqrt{5}}{2}',
  });
  fails(() => poly.exactRoots('0'), 'INVALID_INPUT', /^poly.exactRoots: .*zero/);
});

test('huge and close roots keep their own texts', () => {
  const big = 10n ** 400n;
  assert.deepEqual(texts('x^2 - 2 * 10^800'), [`-${big}*sqrt(2)`, `${big}*sqrt(2)`]);
  assert.equal(poly.exactRoots([-big, 1n])[0].re, Number.POSITIVE_INFINITY);
  const near = 10n ** 40n;
  const f = '((x - 1)^2 - 2e-80)(x - 1)^2';
  assert.deepEqual(texts(f), [`(${near} - sqrt(2))/${near}`, '1', `(${near} + sqrt(2))/${near}`]);
  assert.deepEqual(
    poly.complexRoots(f).map((root) => root.multiplicity),
    [1, 2, 1],
  );
});

test('each text is the root of its minimal polynomial that the doubles give, by PARI', () => {
  const next = seededIntegers(1);
  const some = (bound) => next(bound) || 1;
  const shapes = [
    () => `(${some(9)}x^2 + (${next(20)})x + (${next(20)}))^2 (${some(9)}x + (${next(9)}))`,
    () => `${some(4)}x^4 + (${next(12)})x^2 + (${next(12)})`,
    () => `(x + (${next(3)})/2)^4 + (${next(12)})(x + 1/2)^2 + (${some(6)})^2`,
    () => `x^4 + (${next(20)})x^2 + (${some(6)})^2`,
    () => `(x - 1)^4 + (${next(9)})(x - 1)^2 + (${next(9)})`,
    () => `(${some(12)})^${2 + next(1)} x^${8 + next(5)} + (${some(12)})^${3 + next(2)}`,
    () => `(2x + (${next(5)}))^3 + (${some(50)})`,
  ];
  const checks = [];
  for (let round = 0; round < 210; round++) {
    const shape = round % shapes.length;
    const f = shapes[shape]();
    const roots = poly.exactRoots(f);
    assert.deepEqual(
      roots.map(({ re, im, multiplicity }) => ({ re, im, multiplicity })),
      poly.complexRoots(f),
      f,
    );
    for (const { re, im, text, minimalPolynomial } of roots) {
      assert.ok(text !== null || shape === 2, f);
      if (text === null) continue;
      const g = `Polrev(${toGp(minimalPolynomial)})`;
      const near = `abs(z-(${re})-(${im})*I)<1e-13`;
      checks.push(
        `z=${inGp(text)};if(!(polisirreducible(${g})&&abs(subst(${g},x,z))<1e-20&&${near}),print("${f}: ${text}"))`,
      );
    }
  }
  assert.equal(gp(`default(realprecision,60)\ncbrt(v)=sqrtn(v,3);\n${checks.join('\n')}`), '');
});

test('real roots: examples and refusals', () => {
  const ends = (f, places) =>
    poly.realRoots(f, places).map(({ lo, hi, multiplicity }) => `${lo} ${hi} ${multiplicity}`);
  assert.deepEqual(ends('(x^2 - 2)^2 (3x - 1) x', 1), ['-3/2 -7/5 2', '0 0 1', '1/3 1/3 1', '7/5 3/2 2']);
  assert.deepEqual(ends('x^2 + 1', 5), []);
  assert.deepEqual(ends('5', 5), []);
  assert.equal(
    poly.realRoots('x^2 - 2', 3000)[1].lo.mul('1e3000').toString(),
    gp('print(sqrtint(2*10^6000))'),
  );
  fails(() => poly.realRoots('0', 3), 'INVALID_INPUT', /zero/);
  fails(() => poly.realRoots('x^2 - 2', -1), 'INVALID_INPUT', /places/);
  fails(() => poly.realRoots('x^2 - 2', 10 ** 8), 'LIMIT_EXCEEDED', /places/);
  fails(() => poly.realRoots('x^500 - 2', 10 ** 6), 'LIMIT_EXCEEDED', /places/);
  fails(() => poly.realRoots('x^6000 - 3x + 1', 1), 'LIMIT_EXCEEDED', /good time/);
  fails(() => poly.realRoots('x^20000 - 2', 1), 'LIMIT_EXCEEDED', /degree/);
});

test("real roots are disjoint, narrow and complete, by Sturm's theorem in PARI", () => {
  const next = seededIntegers(2);
  const dense = (terms, bound) => [
    ...Array.from({ length: terms }, () => BigInt(next(bound))),
    1n + BigInt(next(3) ** 2),
  ];
  const wilkinson = Array.from({ length: 20 }, (_, at) => `(x - ${at + 1})`).join('');
  const cases = [
    poly.parse('x^30 - 2(100x - 1)^2'),
    poly.parse(`2^23 ${wilkinson} - x^19`),
    poly.parse('(x^2 - 2)(10^30 x^2 - 2 * 10^30 - 1)(x^2 - 10^41)(10^41 x^2 - 1)'),
    JSON.parse(gp('print(Vecrev(polchebyshev(40)))')).map(BigInt),
    ...Array.from({ length: 80 }, (_, at) =>
      poly.mul(dense(1 + (at % 9), 30), poly.pow(dense(at % 4, 4), 1 + (at % 3))),
    ),
  ];
  const checks = cases.flatMap((f, at) => {
    const places = [0, 1, 7, 60][at % 4];
    const roots = poly.realRoots(f, places);
    for (const [index, { lo, hi }] of roots.entries()) {
      assert.ok(hi.sub(lo).compare(`1e-${places}`) <= 0);
      assert.ok(index === 0 || roots[index - 1].hi.compare(lo) < 0);
    }
    const found = roots.map(({ lo, hi, multiplicity }) => `[${lo},${hi},${multiplicity}]`);
    return `if(!right(Polrev(${toGp(f)}),[${found}]),print(${at}))`;
  });
  const prelude = `count(g,r)=if(r[1]==r[2],subst(g,x,r[1])==0,poldegree(g)>1&&polsturm(g,r[1..2]));
right(f,R)=my(F=factor(f));#R==sum(j=1,#F~,polsturm(F[j,1]))&&prod(k=1,#R,R[k][3]==sum(j=1,#F~,F[j,2]*count(F[j,1],R[k])));`;
  assert.equal(gp(`${prelude}\n${checks.join('\n')}`), '');
});

test("Newton's iterates", () => {
  assert.deepEqual(poly.newtonIterates('x^2 - 2', 1, 4, 4).map(String), [
    '1',
    '3/2',
    '17/12',
    '577/408',
    '7071/5000',
  ]);
  assert.deepEqual(poly.newtonIterates('2x - 1', 7, 9, 4).map(String), ['7', '1/2']);
  fails(() => poly.newtonIterates('x^2 + 1', 1, 3, 4), 'DIVISION_BY_ZERO', /tangent at 0/);
  fails(() => poly.newtonIterates('x^2 + 1', 2, 1000, 10 ** 6), 'LIMIT_EXCEEDED', /steps/);
});

test('eigenvalues', () => {
  const values = (A) => matrix.eigenvalues(A).map(({ text, multiplicity }) => `${text} x${multiplicity}`);
  assert.deepEqual(values('0 -1; 1 0'), ['-i x1', 'i x1']);
  assert.deepEqual(values('1/2 1; 0 1/2'), ['1/2 x2']);
  assert.deepEqual(values([]), []);
  assert.deepEqual(matrix.rational.eigenvalues('1 1; 1 0'), poly.exactRoots('x^2 - x - 1'));
  fails(() => matrix.eigenvalues([[1, 2]]), 'INVALID_INPUT', /^matrix.eigenvalues: .*square/);
});
