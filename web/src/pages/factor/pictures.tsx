import type { PrimePower } from 'seminum';
import {
  brief,
  log10,
  type Picture,
  plural,
  type Step,
  type Steps,
  type StepTable,
  tableOf,
  type Value,
} from '../../kit';
import { BarChart, superscript, Tree, type TreeNode } from '../../pictures';

const mostRows = 40;
/** With more divisions than this, a power of a prime is one leaf. */
const mostSingleDivisions = 8;
const primeTone = 2;

export const power = (base: string, exponent: number): string =>
  exponent === 1 ? base : base + superscript(exponent);

/** The lines that divide by one small prime, with the quotient that each works out. */
function divisionsOf({ lines = [] }: Steps) {
  return lines.flatMap(({ kind, row, text, blank }, index) =>
    kind === 'divide' ? [{ index, row, quotient: blank ? text.slice(blank.start, blank.end) : '' }] : [],
  );
}

/** Each row of the table splits a number into a power of a divisor and the rest. */
function factorTree(
  n: Value,
  { rows }: StepTable,
  divisions: ReturnType<typeof divisionsOf>,
  step: Step,
): TreeNode {
  const shown = rows.slice(0, mostRows);
  const isUnrolled =
    divisions.length <= mostSingleDivisions &&
    shown.every(([, , , times]) => Number(times) <= mostSingleDivisions);
  const isCurrent = (row: number) => step.line?.row === row;
  const leaf = (text: string, ahead: boolean): TreeNode => ({ text, ahead, tone: ahead ? 0 : primeTone });

  function nodeOf(value: Value, exponent: number, madeBy: number, ahead: boolean): TreeNode {
    const text = power(brief(value, 15), exponent);
    const row = shown.findIndex(([number], at) => at > madeBy && number === value);
    if (row < 0) {
      return { text, ahead, tone: 0 };
    }
    const [, method, divisor = '', times, rest = 1n] = shown[row] ?? [];
    const isAhead = row >= step.rowsShown();
    // The attempts that lead up to a split belong to no row.
    const isTried = step.line?.row === null && step.line.kind !== 'conclude' && row === step.rowsShown();
    const node = { text, ahead, tone: 0, current: isCurrent(row) || isTried };
    if (divisor === value) {
      return { ...node, tone: isAhead ? 0 : primeTone };
    }
    const own = divisions.filter((division) => division.row === row);
    const unroll = (at: number, parent: TreeNode): TreeNode => {
      const { index, quotient } = own[at] ?? { index: 0, quotient: '' };
      const isLater = !step.finished && index > step.index;
      let next: TreeNode = {
        ...leaf(quotient, isLater),
        current: isCurrent(row) && step.line?.kind === 'prime',
      };
      if (at + 1 < own.length) {
        next = unroll(at + 1, { text: brief(quotient, 15), ahead: isLater, tone: 0 });
      } else if (rest !== 1n) {
        next = nodeOf(rest, 1, row, isLater);
      }
      const current = (!step.finished && index === step.index) || (at === 0 && isTried);
      return { ...parent, current, children: [leaf(brief(divisor), isLater), next] };
    };
    if (isUnrolled && own.length > 0) {
      return unroll(0, node);
    }
    const first =
      own.length > 0
        ? leaf(power(brief(divisor), Number(times)), isAhead)
        : nodeOf(divisor, Number(times), row, isAhead);
    return {
      ...node,
      detail: isAhead ? undefined : (method as string),
      children: rest === 1n ? [first] : [first, nodeOf(rest, 1, row, isAhead)],
    };
  }
  return nodeOf(n, 1, -1, false);
}

export function treePicture(steps: Steps): Picture | undefined {
  const table = tableOf(steps, 'splits');
  const n = table?.rows[0]?.[0];
  if (table === undefined || n === undefined) {
    return undefined;
  }
  const divisions = divisionsOf(steps);
  return {
    title: table.rows.length > mostRows ? 'The top of the factor tree' : 'The factor tree',
    caption: 'Each number is the product of those below it. The primes are the leaves.',
    draw: ({ step }) => (
      <Tree label="The number split into its factors" root={factorTree(n, table, divisions, step)} />
    ),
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
