import type { Rational, RecurrenceCost } from 'seminum';
import {
  brief,
  type Context,
  definePage,
  js,
  log10,
  rounded,
  type Step,
  textField,
  type Value,
} from '../../kit';
import { BarChart, Tree, type TreeNode, tickText } from '../../pictures';

const widestLevel = 64;
const mostBranches = 8;
const deepestLevel = 4;
const mostDigits = 100;

const verdicts = {
  leaves: {
    value: 'the leaves',
    note: 'The work grows from level to level, so the last level outweighs the rest.',
  },
  balanced: {
    value: 'no one level',
    note: 'Every level does the same work, and there are $\\log_b n$ of them.',
  },
  root: {
    value: 'the root',
    note: 'The work shrinks from level to level, so the first call outweighs the rest.',
  },
};

async function readRational(
  context: Context,
  name: string,
  relation: 'at least' | 'more than',
  bound: bigint,
): Promise<Rational> {
  const value = await context.rational(name);
  if (Math.max(log10(value.numerator), log10(value.denominator)) > mostDigits) {
    throw context.problem(name, `This page takes numbers of up to ${mostDigits} digits.`);
  }
  const excess = value.numerator - bound * value.denominator;
  if (excess < 0n || (excess === 0n && relation === 'more than')) {
    throw context.problem(name, `This must be ${relation} ${bound}.`);
  }
  return value;
}

/** A fraction of n as it is usually written: n/4, 4n/9. */
const sizeText = (fraction: Value) =>
  brief(fraction, 5).replace(/^[^/]+/, (top) => (top === '1' ? 'n' : `${top}n`));

/** The top levels, as far as they fit. A call with too many children shows a few and a count of the rest. */
function callTree(calls: bigint, sizes: Value[], step: Step): TreeNode {
  const branches = Math.min(Number(calls), mostBranches);
  const build = (depth: number): TreeNode => {
    const width = branches ** depth;
    const isWhole = calls <= mostBranches || depth === 0;
    const goesOn = depth < deepestLevel && width * branches <= widestLevel && isWhole;
    const children = goesOn ? Array.from({ length: branches }, () => build(depth + 1)) : [];
    if (goesOn && calls > branches) {
      children.push({ text: `${brief(calls, 9)} in all`, ahead: depth + 1 >= step.rowsShown() });
    }
    const text = width <= 9 ? sizeText(sizes[depth] ?? '') : '';
    return {
      text,
      children,
      ahead: depth >= step.rowsShown(),
      current: !step.finished && depth === step.row,
    };
  };
  return build(0);
}

function growth({ exponent, logFactor }: RecurrenceCost): string {
  // An exponent that only rounds to a whole number must not pass for one.
  const digits = Number.isInteger(Number(rounded(exponent))) ? String(exponent) : rounded(exponent);
  const power = { 0: '', 1: 'n' }[exponent] ?? `n^${digits}`;
  return `Θ(${[power, logFactor ? 'log n' : ''].join(' ').trim() || '1'})`;
}

export default definePage({
  idea: `An algorithm that makes $a$ calls on problems $b$ times smaller, and does $n^k$ work of its own, costs
    $T(n) = a\\,T(n/b) + n^k$. From one level of calls to the next the work is multiplied by $a/b^k$. The total is a
    geometric series, so it is ruled by its first term, by its last, or by neither.`,
  cost: `If $a > b^k$, then $T(n) = \\Theta(n^{\\log_b a})$. If $a = b^k$, it is $\\Theta(n^k \\log n)$. If $a < b^k$, it is
    $\\Theta(n^k)$. That is why Karatsuba and Strassen each save a single product at the price of many additions: only $a$
    moves the exponent.`,
  fields: {
    a: textField('Calls $a$', '3'),
    b: textField('Shrink factor $b$', '2'),
    k: textField('Own work’s exponent $k$', '1'),
  },
  examples: [
    { label: 'Karatsuba', values: {} },
    { label: 'Strassen', values: { a: '7', k: '2' } },
    { label: 'FFT', values: { a: '2' } },
    { label: 'Schoolbook by halves', values: { a: '4' } },
    { label: 'Newton’s iteration', values: { a: '1' } },
    { label: 'Binary search', values: { a: '1', k: '0' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await readRational(context, 'a', 'at least', 1n);
    const b = await readRational(context, 'b', 'more than', 1n);
    const k = await readRational(context, 'k', 'at least', 0n);
    const steps = await pool.explain.masterTheorem(a, b, k, job);
    const { dominant } = steps.result;
    const levels = (steps.tables[0]?.rows ?? []).map(([, , size = '', work]) => ({
      size,
      work: Number(work),
    }));
    const bars = (step: Step) =>
      levels.map(({ work }, level) => ({
        label: `level ${level}`,
        value: Math.min(work, Number.MAX_VALUE),
        text: Number.isFinite(work) ? tickText(Number(work.toPrecision(3))) : 'vast',
        tone: level,
        ahead: level >= step.rowsShown(),
        current: !step.finished && level === step.row,
      }));
    const sizes = levels.map(({ size }) => size);
    return {
      answers: [
        { label: '$T(n)$', value: growth(steps.result) },
        { label: 'Most of the work is in', ...verdicts[dominant] },
      ],
      steps,
      pictures: [
        {
          title: 'Work per level',
          draw: ({ step }) => <BarChart unit="As a multiple of the root’s work" bars={bars(step)} />,
        },
        a.denominator === 1n && {
          title: 'The recursion tree',
          caption:
            'Each box is a call, marked with its size where there is room. The tree goes on down to size 1.',
          wide: true,
          draw: ({ step }) => (
            <Tree
              label={`A tree in which every call makes ${brief(a)} more`}
              root={callTree(a.numerator, sizes, step)}
            />
          ),
        },
      ],
      code: js`
        import { masterTheorem } from 'seminum';

        // T(n) = a T(n / b) + n^k
        console.log(masterTheorem(${a}, ${b}, ${k}));
      `,
    };
  },
});
