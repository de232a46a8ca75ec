import type { PrimePower } from 'seminum';
import { brief, log10, type Picture, plural, type Step, type StepTable, type Value } from '../../kit';
import { BarChart, superscript, Tree, type TreeNode } from '../../pictures';

const mostRows = 40;
const primeTone = 2;

export const power = (base: string, exponent: number): string =>
  exponent === 1 ? base : base + superscript(exponent);

/** Each row of the table splits a number into a power of a divisor and the rest. */
function factorTree(n: Value, { rows }: StepTable, step: Step): TreeNode {
  const shown = rows.slice(0, mostRows);
  function nodeOf(value: Value, exponent: number, madeBy: number): TreeNode {
    const row = shown.findIndex(([number], at) => at > madeBy && number === value);
    const [, method, divisor = '', times, rest = 1n] = shown[row] ?? [];
    const isReached = row < step.rowsShown();
    const isPrime =
      method === 'prime' ||
      (row < 0 && shown[madeBy]?.[1] === 'trial division' && shown[madeBy]?.[2] === value);
    const splits = row >= 0 && !isPrime;
    return {
      text: power(brief(value, 15), exponent),
      detail: isReached ? (isPrime ? 'prime' : (method as string | undefined)) : undefined,
      tone: isPrime && isReached ? primeTone : 0,
      ahead: madeBy >= step.rowsShown(),
      current: !step.finished && row === step.row,
      children: splits
        ? [nodeOf(divisor, Number(times), row), ...(rest === 1n ? [] : [nodeOf(rest, 1, row)])]
        : [],
    };
  }
  return nodeOf(n, 1, -1);
}

export function treePicture(table: StepTable): Picture | undefined {
  const n = table.rows[0]?.[0];
  if (n === undefined) {
    return undefined;
  }
  return {
    title: table.rows.length > mostRows ? 'The top of the factor tree' : 'The factor tree',
    caption: 'Each box names the method that split it. The primes are the leaves.',
    draw: ({ step }) => <Tree label="The number split into its factors" root={factorTree(n, table, step)} />,
  };
}

export function sizesPicture(factors: readonly PrimePower[]): Picture | undefined {
  const bars = factors.slice(-12).map(({ prime, exponent }) => ({
    label: power(brief(prime, 15), exponent),
    value: log10(prime),
    text: plural(String(prime).length, 'digit'),
  }));
  if (bars.length < 2) {
    return undefined;
  }
  return {
    title: factors.length > bars.length ? 'The largest primes' : 'The sizes of the primes',
    caption: 'The second largest sets the cost: once it is found, the largest only has to be tested.',
    draw: () => <BarChart unit="Length of each prime" bars={bars} />,
  };
}
