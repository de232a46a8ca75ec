import type { ClosedFormTerm } from 'seminum';
import {
  type Answer,
  type Context,
  complexText,
  defineMode,
  js,
  type Line,
  type Picture,
  type Steps,
  tableOf,
  unlessTooLarge,
} from '../../kit';
import { ComplexPlane } from '../../pictures';
import {
  isWhole,
  readRecurrence,
  recurrenceFields,
  ruleAnswer,
  signedSum,
  termsAnswer,
  termsPicture,
} from './recurrence';

const digits = 6;

const isSum = (text: string) => / [+-] /.test(text.replace(/\([^()]*(\([^()]*\)[^()]*)*\)/g, ''));

/** The exact numbers of a term, or else its rounded ones. */
function numbersOf({ root, coefficients, exact }: ClosedFormTerm): { root: string; coefficients: string[] } {
  return (
    exact ?? {
      root: complexText(root, digits),
      coefficients: coefficients.map((number) => complexText(number, digits)),
    }
  );
}

/** The powers of n beside a root, or for the root 0 the corrections to the first terms. Empty if it is not needed. */
function termText(term: ClosedFormTerm): string {
  const { root, coefficients } = numbersOf(term);
  const parts = coefficients.flatMap((coefficient, power) => {
    const number = isSum(coefficient) ? `(${coefficient})` : coefficient;
    const variable = root === '0' ? `[n = ${power}]` : (['', 'n'][power] ?? `n^${power}`);
    return number === '0' ? [] : [variable ? `${number} ${variable}`.replace(/^(-?)1 /, '$1') : number];
  });
  if (parts.length === 0 || root === '0' || root === '1') {
    return parts.length === 0 ? '' : signedSum(parts);
  }
  const factor = parts.length > 1 ? `(${signedSum(parts)})` : parts[0];
  return `${factor} × ${/^[\d.]+$|^i$/.test(root) ? root : `(${root})`}^n`.replace(/^(-?)1 × /, '$1');
}

async function formulaAnswer(context: Context, terms: readonly ClosedFormTerm[]): Promise<Answer> {
  const needed = terms.filter((term) => termText(term) !== '').reverse();
  const isExact = terms.every(({ exact }) => exact !== null);
  const sumOf = (parts: string[]) => (parts.length > 0 ? signedSum(parts) : '0');
  const written = needed.map((term) => term.exact?.text ?? termText(term).replaceAll('×', '*'));
  const hasDelta = needed.some(({ exact }) => exact?.root === '0');
  return {
    label: 'Closed form',
    value: `x(n) ${isExact ? '=' : '≈'} ${sumOf(needed.map(termText))}`,
    tex: await context.latex(`x_n ${isExact ? '=' : '~='} ${sumOf(written)}`),
    note: isExact
      ? hasDelta
        ? '$\\delta_{n,j}$ is 1 at $n = j$, and otherwise 0.'
        : undefined
      : `Numbers with no simple exact form are rounded to ${digits} digits.`,
  };
}

function rootsPicture(terms: readonly ClosedFormTerm[], steps: Steps | null): Picture {
  // The table of the constants has a row for each time that a root counts.
  const rootOfConstant = terms.flatMap(({ coefficients }, index) => coefficients.map(() => index));
  const rootOf = ({ table, row }: Line) =>
    table === tableOf(steps, 'constants')?.index ? rootOfConstant[row ?? -1] : row;
  return {
    title: 'The characteristic roots',
    caption: `A root outside the circle of radius 1 gives a part that grows, and one inside it a part that dies away. A root
      that is negative or off the real axis makes the terms swing.`,
    draw: ({ step }) => (
      <ComplexPlane
        label="The characteristic roots and the unit circle"
        unitCircle
        points={terms.map(({ root, coefficients }, index) => ({
          ...root,
          text: coefficients.length > 1 ? `×${coefficients.length}` : undefined,
          current: step.line !== undefined && index === rootOf(step.line),
        }))}
      />
    ),
  };
}

export const closedFormMode = defineMode('closed', 'Closed form', {
  idea: `The powers $r^n$ obey the rule just when $r$ is a root of $z^k - c_1 z^{k-1} - \\dots - c_k$, and at a repeated root so
    do $n r^n$, $n^2 r^n$ and so on. Every solution is a sum of these, and the first terms decide how much there is of each. A
    root 0 only changes the first few terms.`,
  cost: `$O(k^2)$ operations for each round of refining the roots. The formula is exact wherever the roots have radicals.`,
  fields: recurrenceFields,
  pseudocode: [
    ['write the characteristic equation', 'characteristic'],
    ['find its roots $r_j$', 'factor', 'linear', 'discriminant', 'simplify', 'quadratic', 'higher'],
    ['$x_n = \\sum c_j r_j^n$, with powers of $n$ at repeated roots', 'general'],
    ['put in the first terms', 'condition'],
    ['solve for the $c_j$', 'constant'],
    ['return the formula', 'answer'],
  ],
  examples: [
    { label: 'Binet’s formula', values: {} },
    { label: 'Towers of Hanoi', values: { c: 'T(n) = 2T(n-1) + 1', x: '0' } },
    { label: 'Averages', values: { c: 'a_n = (a_(n-1) + a_(n-2))/2', x: '0, 1' } },
    { label: 'A double root', values: { c: '4, -4', x: '1, 6' } },
    { label: 'Sums of squares', values: { c: '4, -6, 4, -1', x: '0, 1, 5, 14' } },
    { label: 'Period 6', values: { c: '1, -1', x: '2, 1' } },
    { label: 'Perrin’s numbers', values: { c: '0, 1, 1', x: '3, 0, 2' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const recurrence = await readRecurrence(context);
    const { coefficients, initial } = recurrence;
    const steps = await context.blame(
      'c',
      unlessTooLarge(pool.explain.recurrenceClosedForm(coefficients, initial, job)),
    );
    const terms =
      steps?.result ?? (await context.blame('c', pool.recurrenceClosedForm(coefficients, initial, job)));
    const first =
      coefficients.every(isWhole) && initial.every(isWhole)
        ? tableOf(await unlessTooLarge(pool.explain.linearRecurrence(coefficients, initial, 0, job)), 'terms')
        : undefined;
    const characteristic = [
      ...coefficients.map((value) => (isWhole(value) ? -value : value.neg())).reverse(),
      1n,
    ];
    return {
      answers: [
        await formulaAnswer(context, terms),
        await ruleAnswer(context, recurrence),
        await context.typeset(
          'Characteristic polynomial',
          await pool.poly.rational.format(characteristic, { ...job, variable: 'z' }),
        ),
        ...(first ? [termsAnswer(first)] : []),
      ],
      steps,
      pictures: [rootsPicture(terms, steps), first && termsPicture(first, false)],
      code: js`
        import { recurrenceClosedForm } from 'seminum';

        for (const { root, coefficients, exact } of recurrenceClosedForm(${coefficients}, ${initial})) {
          console.log(exact?.text ?? { root, coefficients });
        }
      `,
    };
  },
});
