// The parts of the playground that need no browser.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { createPool } from 'seminum/worker';
import { assertCompiles } from './support/latex.mjs';
import { importSource } from './support/source.mjs';

const { linkedStep, stepParameters } = await importSource('view/position.ts');
const { judge } = await importSource('view/practice/judge.ts');
const { latexReport } = await importSource('view/report/latex.ts');
const { mixedText } = await importSource('view/report/latex-text.ts');
const pool = await createPool({ size: 1 });
after(() => pool.close());

const table = (id, length) => ({
  id,
  title: id,
  columns: ['n'],
  rows: Array.from({ length }, (_, n) => [n]),
});
const places = [
  [null, null],
  [0, 1],
  [0, 1],
  [0, 2],
  [1, 0],
  [0, 1],
  [1, 1],
  [null, null],
];
const result = {
  steps: {
    tables: [table('down', 3), table('up', 2)],
    lines: places.map(([at, row]) => ({ table: at, row })),
  },
};
const stand = (parameters) => {
  const { index, table: at, row, finished, rowsShown } = linkedStep(result, parameters);
  return [index, at, row, rowsShown('down'), rowsShown(1), finished];
};

test('a line stands on its row, and rows once shown stay shown', () => {
  assert.deepEqual(stand({ line: '1' }), [0, 0, -1, 0, 0, false]);
  assert.deepEqual(stand({ line: '2' }), [1, 0, 1, 2, 0, false]);
  assert.deepEqual(stand({ line: '6' }), [5, 0, 1, 3, 1, false]);
  assert.deepEqual(stand({ line: '8' }), [7, 1, 1, 3, 2, false]);
  for (const parameters of [{}, { line: '9' }, { line: 'x' }])
    assert.deepEqual(stand(parameters), [7, 1, 1, 3, 2, true]);
  assert.deepEqual(stepParameters(result, 7), { line: '8', step: undefined });
  assert.deepEqual(stepParameters(result, 8), { line: undefined, step: undefined });
});

test("a link's step names the same row with lines as without", () => {
  const rowsOnly = { steps: { tables: result.steps.tables } };
  const indices = ['1', '2', '3', '4', '5'].map((step) => {
    const { table: at, row, finished } = linkedStep(rowsOnly, { step });
    const [index, ...place] = stand({ step });
    assert.deepEqual([place[0], place[1], place[4]], [at, row, finished]);
    return index;
  });
  assert.deepEqual(indices, [-1, 2, 3, 4, 7]);
});

test('practice accepts a value in any spelling, and no other value', async () => {
  // The blank stands in braces. Then come right answers, and wrong ones.
  const cases = [
    ['91 = 2 * 35 + {21}', ['21', ' 42/2', 'r = 21', '0x15', '21.0'], ['22', '-21', 'x', '21, 21']],
    ['x = {3/2}', ['1.5', '6/4', '1 1/2', '\\frac{3}{2}'], ['2/3', '1.49']],
    ['x = {-1000}', ['−1,000', '-10^3'], ['1000']],
    ['7 * 8 = {4} (mod 13)', ['4', '-9', '4 (mod 13)'], ['5']],
    ['56 mod 13 = {4}', ['4'], ['17']],
    ['f = {x^2 - 1/2*x}', ['x(x - 0.5)', '-x/2 + x²'], ['x^2 + x/2', 'y^2 - y/2']],
    ['f = {2*x + 3} (mod 5)', ['-2 - 3x'], ['3x + 2']],
    ['x = {3 - 2*t + s}', ['s + 3 - 2t'], ['3 - 2s + t']],
    ['y = {-2 + 2*i}', ['2i - 2', '2(i - 1)'], ['2 - 2i']],
    ['r = {(1 + sqrt(5))/2}', ['1/2 + √5/2'], ['(1 - sqrt(5))/2', '1.618']],
    ['R = {[0, 1/2, 1]}', ['0 0.5 1', '(0, 1/2, 1)', '0,1/2,1'], ['0 1 1/2', '0 1/2']],
    ['A = {[[1, 2], [3, 4]]}', ['[1 2; 3 4]', '[[1,2],[3,4]]'], ['[1 3; 2 4]']],
    ['{x = 2 or x = 3}', ['x = 3 or x = 2', '2 or 3', '3, 2'], ['x = 2', 'x = 2 or x = 2']],
    ['13 = {1101_2}', ['1101', '1101_2', '0b1101'], ['1011']],
    ['r ~= {1.414}', ['1.414', '1.41421'], ['1.4', '1.415']],
    ['7 {"is prime"}', ['Is prime'], ['is composite']],
  ];
  for (const [marked, right, wrong] of cases) {
    const blank = { start: marked.indexOf('{'), end: marked.indexOf('}') - 1 };
    const line = { text: marked.replace(/[{}]/g, ''), blank };
    for (const typed of [...right, ...wrong]) {
      const verdict = await judge(typed, line, { pool, job: {} });
      assert.equal(verdict, right.includes(typed) ? 'right' : 'wrong', `${typed} in ${marked}`);
    }
  }
  const line = { text: 'x = 1', blank: { start: 4, end: 5 } };
  for (const typed of ['1 +', '2) - (1', '1/0'])
    assert.equal(await judge(typed, line, { pool, job: {} }), 'unreadable');
});

test('words stay words in LaTeX, and formulas become mathematics', async () => {
  assert.equal(
    await mixedText(pool, 'Θ(n²) for Bézout’s x1'),
    "$\\Theta ({n}^{2})$ for B\\'{e}zout's $x_{1}$",
  );
  assert.equal(await mixedText(pool, 'zero divisor: 2 × 5 ≡ 0'), 'zero divisor: $2\\cdot 5\\equiv 0$');
});

test('whatever was typed compiles, and none of it becomes a command', async () => {
  const typed = [
    '\\input{x} % & # $ _ ~',
    'x^^2 }{ ((',
    '日本 ２×3',
    '2^3^4_5_6',
    "x''^2'",
    '1 2\n3 4',
    '9'.repeat(30_000),
  ];
  const rows = typed.map((text) => [text, 10n ** 300n, 0.5]);
  const steps = {
    tables: [{ title: typed[0], columns: typed.slice(1, 4), rows }],
    lines: typed.map((note) => ({ text: 'x = 1', note: note.slice(0, 99) })),
    counts: {},
  };
  const answers = typed.map((value) => ({ label: '$x$', value }));
  const latex = await latexReport(
    pool,
    typed.map((text) => ['Input', text]),
    answers,
    steps,
  );
  assert.doesNotMatch(latex, /\\input|[^\n -~]/);
  assert.match(latex, /\\begin\{bmatrix\}1 & 2/);
  assertCompiles(new Map([['odd text', latex]]));
});

test('every link within the published manual leads to a page and a heading of it', () => {
  const manual = new URL('../../web/dist/manual/', import.meta.url);
  const pages = readdirSync(manual, { recursive: true }).filter((name) => name.endsWith('.html'));
  assert.ok(pages.includes('teaching.html'));
  for (const name of pages) {
    const page = new URL(name, manual);
    for (const [, href] of readFileSync(page, 'utf8').matchAll(/ (?:href|src)="(?!https?:)([^"]*)"/g)) {
      const target = new URL(href, page);
      assert.ok(existsSync(target), `${href} in ${name}`);
      if (target.hash)
        assert.ok(
          readFileSync(target, 'utf8').includes(`id="${target.hash.slice(1)}"`),
          `${href} in ${name}`,
        );
    }
  }
});
