import type { ExtendedRecurrenceCost, Rational } from 'seminum';
import {
  brief,
  type Context,
  cellOf,
  defineMode,
  js,
  log10,
  rounded,
  type Step,
  tableOf,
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
    note: 'Case 1: $a > b^k$. The work grows from level to level, so the last level outweighs the rest.',
  },
  balanced: {
    value: 'no one level',
    note: 'Case 2: $a = b^k$. Every level does about the same work, and there are $\\log_b n$ of them.',
  },
  root: {
    value: 'the root',
    note: 'Case 3: $a < b^k$. The work shrinks from level to level, so the first call outweighs the rest.',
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

/** The lines work out the first few levels, and the rest follow once they are compared. */
function levelsShown({ finished, line, row }: Step): number {
  if (line?.kind === 'level') {
    return row + 1;
  }
  return finished || (line && line.kind !== 'recurrence') ? Number.POSITIVE_INFINITY : 1;
}

function markedLevel({ line, row }: Step): number | undefined {
  return { level: row, recurrence: 0, root: 0 }[line?.kind ?? ''];
}

/** The top levels, as far as they fit. A call with too many children shows a few and a count of the rest. */
function callTree(calls: bigint, sizes: Value[], step: Step): TreeNode {
  const branches = Math.min(Number(calls), mostBranches);
  const build = (depth: number): TreeNode => {
    const width = branches ** depth;
    const isWhole = calls <= mostBranches || depth === 0;
    const goesOn = depth < deepestLevel && width * branches <= widestLevel && isWhole;
    const children = goesOn ? Array.from({ length: branches }, () => build(depth + 1)) : [];
    if (goesOn && calls > branches) {
      children.push({ text: `${brief(calls, 9)} in all`, ahead: depth + 1 >= levelsShown(step) });
    }
    const text = width <= 9 ? sizeText(sizes[depth] ?? '') : '';
    return {
      text,
      children,
      ahead: depth >= levelsShown(step),
      current: depth === markedLevel(step),
    };
  };
  return build(0);
}

function growth({ exponent, logPower, logLogFactor }: ExtendedRecurrenceCost): string {
  // An exponent that only rounds to a whole number must not pass for one.
  const digits = Number.isInteger(Number(rounded(exponent))) ? String(exponent) : rounded(exponent);
  const power = { 0: '', 1: 'n' }[exponent] ?? `n^${digits}`;
  const logarithm = logLogFactor
    ? 'log log n'
    : ({ 0: '', 1: 'log n' }[logPower] ?? `log^${rounded(logPower)} n`);
  return `Θ(${[power, logarithm].join(' ').trim() || '1'})`;
}

export const master = defineMode('master', 'Master theorem', {
  idea: `An algorithm that makes $a$ calls on problems $b$ times smaller, and does $c\\,n^k$ work of its own, costs
    $T(n) = a\\,T(n/b) + c\\,n^k$. From one level of calls to the next the work is multiplied by $a/b^k$. The total is a
    geometric series, so it is ruled by its first term, by its last, or by neither.`,
  cost: `If $a > b^k$, then $T(n) = \\Theta(n^{\\log_b a})$. If $a = b^k$, it is $\\Theta(n^k \\log n)$. If $a < b^k$, it is
    $\\Theta(n^k)$. That is why Karatsuba and Strassen each save a single product at the price of many additions: only $a$
    moves the exponent. A factor $\\log^p n$ in the work is lost in the first case and kept in the third. In the second it
    becomes $\\log^{p+1} n$, or $\\log \\log n$ for $p = -1$, or 1 below that.`,
  pseudocode: [
    ['read off $a$, $b$ and $k$ from $T(n) = a\\,T(n/b) + c\\,n^k \\log^p n$', 'recurrence'],
    ['level $i$ does $(a/b^k)^i$ times the work of the root', 'level'],
    ['compare $a$ with $b^k$:', 'compare'],
    ['  case 1, $a > b^k$: $\\Theta(n^{\\log_b a})$', 'leaves'],
    ['  case 2, $a = b^k$: $\\Theta(n^k \\log^{p+1} n)$ for $p > -1$', 'balanced'],
    ['  case 3, $a < b^k$: $\\Theta(n^k \\log^p n)$', 'root'],
  ],
  fields: {
    a: textField('Calls $a$', '3', { size: 'short' }),
    b: textField('Shrink factor $b$', '2', { size: 'short' }),
    c: textField('Constant $c$', '1', { size: 'short' }),
    k: textField('Power $k$ of $n$', '1', { size: 'short' }),
    p: textField('Power $p$ of $\\log n$', '0', { size: 'short' }),
  },
  examples: [
    { label: 'Karatsuba', values: {} },
    { label: 'Strassen', values: { a: '7', k: '2' } },
    { label: 'FFT', values: { a: '2' } },
    { label: 'Schoolbook by halves', values: { a: '4' } },
    { label: 'Newton’s iteration', values: { a: '1' } },
    { label: '3T(n/5) + 8n²', values: { b: '5', c: '8', k: '2' } },
    { label: '2T(n/2) + n log n', values: { a: '2', p: '1' } },
    { label: 'Binary search', values: { a: '1', k: '0' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await readRational(context, 'a', 'at least', 1n);
    const b = await readRational(context, 'b', 'more than', 1n);
    const k = await readRational(context, 'k', 'at least', 0n);
    const coefficient = await readRational(context, 'c', 'more than', 0n);
    const p = await context.rational('p');
    const steps = await context.blame(
      'p',
      pool.explain.extendedMasterTheorem(a, b, k, p, { ...job, coefficient }),
    );
    const { dominant } = steps.result;
    const [recurrence] = steps.lines;
    const bound = steps.lines.at(-1)?.text.split(' = ').at(-1) ?? '';
    const table = tableOf(steps, 'levels');
    const levels = (table?.rows ?? []).map((row) => ({
      size: cellOf(table, row, 'size') ?? '',
      work: Number(cellOf(table, row, 'work')),
    }));
    const bars = (step: Step) =>
      levels.map(({ work }, level) => ({
        label: `level ${level}`,
        value: Math.min(work, Number.MAX_VALUE),
        text: Number.isFinite(work) ? tickText(Number(work.toPrecision(3))) : 'vast',
        tone: level,
        ahead: level >= levelsShown(step),
        current: level === markedLevel(step),
      }));
    const sizes = levels.map(({ size }) => size);
    return {
      answers: [
        { label: '$T(n)$', value: growth(steps.result), tex: await context.latex(bound) },
        { label: 'The recurrence', value: recurrence?.text ?? '', tex: recurrence?.latex },
        { label: 'Most of the work is in', ...verdicts[dominant] },
      ],
      steps,
      pictures: [
        {
          title: 'Work per level',
          caption:
            p.numerator === 0n
              ? undefined
              : 'Without the factor $\\log^p n$, which changes only slowly from level to level.',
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
        import { extendedMasterTheorem } from 'seminum';

        // T(n) = a T(n / b) + c n^k (log n)^p
        console.log(extendedMasterTheorem(${a}, ${b}, ${k}, ${p}));
      `,
    };
  },
});
