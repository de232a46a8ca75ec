import type { Rational } from 'seminum';
import { type Answer, type Context, linesField } from '../../kit';
import { skippedAnswers } from '../../pictures';

const hint = 'One row a line. Cells pasted from a spreadsheet, CSV, MATLAB and NumPy work too.';

export const squareField = linesField('A square matrix $A$', '2 1 1\n1 3 2\n1 0 0', { hint });
export const anyShapeField = linesField('A matrix $A$', '1 2 1 3\n2 4 3 7\n3 6 2 8', { hint });
export const wholeField = linesField('A matrix $A$ of whole numbers', '2 4 4\n-6 6 12\n10 4 16', { hint });

/** Steps take far longer than the answer, and nobody reads them past this many rows or columns. */
const mostExplained = 30;

interface Input {
  A: Rational[][];
  isSmall: boolean;
  /** To follow the answers. */
  remarks: Answer[];
}

export async function readMatrix(context: Context<'A'>): Promise<Input> {
  const { rows, skipped } = await context.blame(
    'A',
    context.pool.matrix.parseTable(context.source('A'), context.job),
  );
  const isSmall = Math.max(rows.length, rows[0]?.length ?? 0) <= mostExplained;
  return { A: rows, isSmall, remarks: skippedAnswers(skipped) };
}
