import type { ClosedFormTerm } from 'seminum';
import { type Complex, complexText, defineMode, js, type Picture, unlessTooLarge } from '../../kit';
import { ComplexPlane } from '../../pictures';
import {
  readRecurrence,
  recurrenceFields,
  ruleAnswer,
  signedSum,
  termsAnswer,
  termsPicture,
} from './recurrence';

const digits = 6;

const isZero = ({ re, im }: Complex) => re === 0 && im === 0;

/** The powers of n beside a root, or for the root 0 the corrections to the first terms. */
function monomials({ root, coefficients }: ClosedFormTerm): string[] {
  return coefficients.flatMap((coefficient, power) => {
    const number = complexText(coefficient, digits).replace(/.* .*/, '($&)');
    const variable = isZero(root) ? `[n = ${power}]` : (['', 'n'][power] ?? `n^${power}`);
    return isZero(coefficient) ? [] : [variable ? `${number} ${variable}`.replace(/^(-?)1 /, '$1') : number];
  });
}

/** Empty for a root that the first terms do not need. */
function termText(term: ClosedFormTerm): string {
  const parts = monomials(term);
  const root = complexText(term.root, digits);
  if (parts.length === 0 || root === '0' || root === '1') {
    return parts.length === 0 ? '' : signedSum(parts);
  }
  const factor = parts.length > 1 ? `(${signedSum(parts)})` : parts[0];
  return `${factor} × ${/^[\d.]+$|^i$/.test(root) ? root : `(${root})`}^n`.replace(/^(-?)1 × /, '$1');
}

function toTex(formula: string): string {
  return formula
    .replace('x(n)', 'x_n')
    .replace(/([\d.]+)e\+?(-?\d+)/g, '($1 × 10^$2)')
    .replace(/\^(-?\d+)/g, '^{$1}')
    .replaceAll('×', '\\cdot');
}

function rootsPicture(terms: readonly ClosedFormTerm[]): Picture {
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
          current: !step.finished && index === step.row,
        }))}
      />
    ),
  };
}

export const closedFormMode = defineMode('closed', 'Closed form', {
  idea: `The powers $r^n$ obey the rule just when $r$ is a root of $z^k - c_1 z^{k-1} - \\dots - c_k$, and at a repeated root so
    do $n r^n$, $n^2 r^n$ and so on. Every solution is a sum of these, and the first terms decide how much there is of each. A
    root 0 only changes the first few terms: $[n = j]$ is 1 at $n = j$ and 0 elsewhere.`,
  cost: `$O(k^2)$ operations for each round of refining the roots. The multiplicities are exact, and the numbers are shown to
    ${digits} digits.`,
  fields: recurrenceFields,
  examples: [
    { label: 'Binet’s formula', values: {} },
    { label: 'Towers of Hanoi', values: { c: '3, -2', x: '0, 1' } },
    { label: 'A double root', values: { c: '4, -4', x: '1, 6' } },
    { label: 'Sums of squares', values: { c: '4, -6, 4, -1', x: '0, 1, 5, 14' } },
    { label: 'Period 6', values: { c: '1, -1', x: '2, 1' } },
    { label: 'Perrin’s numbers', values: { c: '0, 1, 1', x: '3, 0, 2' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const recurrence = await readRecurrence(context);
    const { coefficients, initial } = recurrence;
    const terms = await context.blame('c', pool.recurrenceClosedForm(coefficients, initial, job));
    const [first] =
      (await unlessTooLarge(pool.explain.linearRecurrence(coefficients, initial, 0, job)))?.tables ?? [];
    const parts = terms.map(termText).filter(Boolean).reverse();
    const formula = `x(n) = ${parts.length > 0 ? signedSum(parts) : 0}`;
    const characteristic = [...coefficients.map((coefficient) => -coefficient).reverse(), 1n];
    const rows = terms.map((term) => [
      complexText(term.root, digits),
      term.coefficients.length,
      termText(term) || '0',
    ]);
    return {
      answers: [
        { label: 'Closed form', value: formula, tex: toTex(formula) },
        ruleAnswer(recurrence),
        {
          label: 'Characteristic polynomial',
          value: await pool.poly.format(characteristic, { ...job, variable: 'z' }),
        },
        ...(first ? [termsAnswer(first)] : []),
      ],
      steps: {
        tables: [
          { title: 'One part for each root', columns: ['root', 'multiplicity', 'part of x(n)'], rows },
        ],
      },
      pictures: [rootsPicture(terms), first && termsPicture(first, false)],
      code: js`
        import { recurrenceClosedForm } from 'seminum';

        for (const { root, coefficients } of recurrenceClosedForm(${coefficients}, ${initial})) {
          console.log(root, coefficients); // (coefficients[0] + coefficients[1] n + ...) root^n
        }
      `,
    };
  },
});
