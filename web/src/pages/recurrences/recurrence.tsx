import type { Rational } from 'seminum';
import {
  type Answer,
  brief,
  type Context,
  log10,
  type Picture,
  plural,
  type StepTable,
  textField,
} from '../../kit';
import { Plot } from '../../pictures';

export const recurrenceFields = {
  c: textField('Rule, or coefficients', '1, 1', {
    size: 'long',
    hint: 'a(n) = a(n-1) + a(n-2), or $c_1, \\dots, c_k$',
  }),
  x: textField('First terms', '0, 1', { hint: '$x_0, \\dots, x_{k-1}$' }),
};

/** Whole numbers are `bigint`s. */
export interface Recurrence {
  coefficients: (bigint | Rational)[];
  initial: (bigint | Rational)[];
  /** Whether a constant or a multiple of n was removed from the rule as typed. */
  isRaised: boolean;
}

export const isWhole = (value: bigint | Rational): value is bigint => typeof value === 'bigint';

const wholeWherePossible = (values: Rational[]) =>
  values.map((value) => (value.denominator === 1n ? value.numerator : value));

export async function readRecurrence(context: Context<keyof typeof recurrenceFields>): Promise<Recurrence> {
  const { pool, job, values } = context;
  const isRule = /=|[a-z]\s*[([_]\s*[({]?n|ₙ/i.test(values.c);
  const listed = isRule ? [] : await context.rationals('c');
  const given = await context.rationals('x');
  if (!isRule && given.length !== listed.length) {
    const needed = plural(listed.length, 'term');
    throw context.problem(
      'x',
      `Give ${needed}, one for each coefficient; here there ${given.length === 1 ? 'is' : 'are'} ${given.length}.`,
    );
  }
  const { coefficients, initial } = isRule
    ? await context.blame('c', pool.parseRecurrence(values.c, given, job))
    : { coefficients: listed, initial: given };
  return {
    coefficients: wholeWherePossible(coefficients),
    initial: wholeWherePossible(initial),
    isRaised: initial.length > given.length,
  };
}

/** The sum of terms that may begin with a minus sign. */
export function signedSum(terms: readonly string[]): string {
  return terms.reduce((sum, term) =>
    term.startsWith('-') ? `${sum} - ${term.slice(1)}` : `${sum} + ${term}`,
  );
}

export async function ruleAnswer(context: Context, { coefficients, isRaised }: Recurrence): Promise<Answer> {
  const terms = coefficients
    .map((coefficient, back) => `${brief(coefficient)} x(n-${back + 1})`.replace(/^(-?)1 /, '$1'))
    .filter((term) => !term.startsWith('0 '));
  const value = `x(n) = ${terms.length > 0 ? signedSum(terms) : 0}`;
  return {
    label: 'The rule',
    value,
    tex: value.includes('…') ? undefined : await context.latex(value.replaceAll('x(', 'x_(')),
    note: isRaised
      ? 'Subtracting the rule one place earlier removes what is not a term, and raises the order.'
      : undefined,
  };
}

export function termsAnswer({ rows }: StepTable): Answer {
  const label =
    rows[1]?.[0] === Number(rows[0]?.[0]) - 1 ? 'The terms, backwards from $x_{k-1}$' : 'The first terms';
  return {
    label,
    value: `${rows
      .slice(0, 16)
      .map(([, term]) => brief(term ?? '', 40))
      .join(', ')}, …`,
  };
}

export function termsPicture({ rows }: StepTable, isModular: boolean): Picture {
  const terms = rows.map(([index, term]) => [index as number, term as bigint] as const);
  const isSteep = terms.some(([, term]) => log10(term) > (isModular ? 300 : 3.5));
  const place = (term: bigint) => (isSteep ? log10(term) : Number(term));
  const points = (keep: (term: bigint) => boolean) =>
    terms.filter(([, term]) => keep(term)).map(([index, term]) => [index, place(term)] as const);
  const negative = points((term) => term < 0n);
  const series = isSteep
    ? [
        {
          name: negative.length > 0 ? 'positive' : undefined,
          points: points((term) => term > 0n),
          style: 'points' as const,
        },
        ...(negative.length > 0 ? [{ name: 'negative', points: negative, style: 'points' as const }] : []),
      ]
    : [{ points: points(() => true), style: 'both' as const }];
  return {
    title: 'The first terms',
    caption: isSteep
      ? 'On a logarithmic scale the terms settle along a line, whose slope is set by the largest characteristic root.'
      : undefined,
    draw: () => (
      <Plot
        label="The first terms against their index"
        x={{ label: 'n', integer: true }}
        y={{ label: isSteep ? 'log₁₀ |x(n)|' : 'x(n)', integer: !isSteep }}
        series={series}
      />
    ),
  };
}
