import type { FloatSolution, Rational, Solution } from 'seminum';
import {
  brief,
  type Context,
  errorCode,
  errorMessage,
  type Picture,
  ratio,
  rounded,
  type Value,
} from '../../kit';
import './systems.css';

const mostUnknowns = 12;

export const toDouble = (value: Value): number =>
  typeof value === 'object' ? ratio(value.numerator, value.denominator) : Number(value);

type Entry = bigint | Rational;

/** The solution in doubles, or why there is none. */
async function solveInDoubles(
  { pool, job }: Context,
  A: Entry[][],
  b: Entry[],
  pivoting: 'none' | 'partial',
): Promise<FloatSolution | string> {
  try {
    return await pool.matrix.float.solve(A, b, { ...job, pivoting });
  } catch (error) {
    if (errorCode(error) === undefined) {
      throw error;
    }
    return errorMessage(error).replace(/;.*/, '.');
  }
}

/** Exact, naive and pivoted answers side by side, for a square system with one solution. */
export async function comparisonPicture(
  context: Context,
  A: Entry[][],
  b: Entry[],
  names: string[],
  solution: Solution<Value>,
): Promise<Picture | undefined> {
  if (solution.kind !== 'unique' || A.length !== names.length) {
    return undefined;
  }
  const exact = solution.x as Entry[];
  const [naive, pivoted, residuals] = await Promise.all([
    solveInDoubles(context, A, b, 'none'),
    solveInDoubles(context, A, b, 'partial'),
    context.pool.matrix.residual(A, exact, b, context.job),
  ]);
  const shown = exact.slice(0, mostUnknowns);
  const condition =
    typeof pivoted === 'string'
      ? ''
      : ` The condition number is about ${rounded(pivoted.condition, 2)}: rounding errors can grow by that factor even with pivoting.`;
  const cell = (result: FloatSolution | string, index: number) =>
    typeof result !== 'string' ? (
      <td>{result.x[index]}</td>
    ) : (
      index === 0 && (
        <td class="refusal" rowSpan={shown.length + 1}>
          {result}.
        </td>
      )
    );
  return {
    title: 'Exact, naive and pivoted',
    caption: `The same system in doubles, taking each pivot as it comes, or the largest of its column. The residual is the
      largest entry of $|Ax - b|$.${condition}${exact.length > shown.length ? ' Only the first unknowns are listed.' : ''}`,
    wide: true,
    draw: () => (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      <section class="comparison" tabIndex={0} aria-label="The three answers">
        <table>
          <thead>
            <tr>
              <td />
              <th scope="col">Exact</th>
              <th scope="col">Naive</th>
              <th scope="col">Pivoted</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((value, index) => (
              <tr>
                <th scope="row">{names[index]}</th>
                <td>
                  {brief(value, 22)}
                  {String(brief(value)).includes('/') && <small>≈ {toDouble(value)}</small>}
                </td>
                {cell(naive, index)}
                {cell(pivoted, index)}
              </tr>
            ))}
            <tr class="residual">
              <th scope="row">Residual</th>
              <td>{residuals.reduce((most, value) => Math.max(most, Math.abs(toDouble(value))), 0)}</td>
              {[naive, pivoted].map(
                (result) => typeof result !== 'string' && <td>{rounded(result.residual, 2)}</td>,
              )}
            </tr>
          </tbody>
        </table>
      </section>
    ),
  };
}
