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
  c: textField('Coefficients', '1, 1', { hint: '$c_1, \\dots, c_k$, latest term first' }),
  x: textField('First terms', '0, 1', { hint: '$x_0, \\dots, x_{k-1}$' }),
};

export interface Recurrence {
  coefficients: bigint[];
  initial: bigint[];
}

export async function readRecurrence(context: Context<keyof typeof recurrenceFields>): Promise<Recurrence> {
  const coefficients = await context.integers('c');
  const initial = await context.integers('x');
  if (initial.length !== coefficients.length) {
    const needed = plural(coefficients.length, 'term');
    throw context.problem(
      'x',
      `Give ${needed}, one for each coefficient; here there ${initial.length === 1 ? 'is' : 'are'} ${initial.length}.`,
    );
  }
  return { coefficients, initial };
}

/** The sum of terms that may begin with a minus sign. */
export function signedSum(terms: readonly string[]): string {
  return terms.reduce((sum, term) =>
    term.startsWith('-') ? `${sum} - ${term.slice(1)}` : `${sum} + ${term}`,
  );
}

export function ruleAnswer({ coefficients }: Recurrence): Answer {
  const terms = coefficients
    .map((coefficient, back) => `${brief(coefficient)} x(n-${back + 1})`.replace(/^(-?)1 /, '$1'))
    .filter((term) => !term.startsWith('0 '));
  return { label: 'The rule', value: `x(n) = ${terms.length > 0 ? signedSum(terms) : 0}` };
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
