import type { Rational } from 'seminum';
import type { Context } from '../kit/context';
import type { Answer } from '../kit/page';

/** A matrix as an answer: `[1 2; 3 4]` in plain text, and in brackets as the headline. */
export async function matrixAnswer(
  context: Context,
  label: string,
  rows: (bigint | Rational)[][],
  more?: Pick<Answer, 'note' | 'wide'>,
): Promise<Answer> {
  if (!rows[0]?.length) {
    return { label, value: '[]', ...more };
  }
  const text = await context.pool.matrix.format(rows, { ...context.job, style: 'csv' });
  return {
    label,
    value: `[${text.replaceAll(',', ' ').replaceAll('\n', '; ')}]`,
    tex: await context.latex(`[[${text.replaceAll('\n', '], [')}]]`),
    ...more,
  };
}

/** What the parser passed over, if anything. */
export function skippedAnswers(skipped: readonly string[]): Answer[] {
  return skipped.length > 0
    ? [{ label: 'Skipped as headers or labels', value: skipped.join(' / '), wide: true }]
    : [];
}
