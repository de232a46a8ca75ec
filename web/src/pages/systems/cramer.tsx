import { cellOf, type Picture, type Steps, tableOf, type Value } from '../../kit';
import { MatrixView } from '../../pictures';

/** The square whose determinant the current line takes, where the system is square and regular. */
export function cramerPicture(A: Value[][], b: Value[], names: string[], steps: Steps): Picture | undefined {
  const quotients = tableOf(steps, 'cramer');
  if (quotients?.rows.length !== names.length || A.length !== names.length) {
    return undefined;
  }
  return {
    title: 'The determinant at this step',
    caption: 'For each unknown, the right side takes the place of its column.',
    draw: ({ step }) => {
      const kind = step.line?.kind;
      const reached = step.rowsShown(quotients.index);
      const replaced = kind === 'numerator' ? reached : kind === 'quotient' ? reached - 1 : -1;
      const name = cellOf(quotients, replaced, 'unknown');
      return (
        <div>
          <p class="row-operation">{name ? `b in the column of ${name}` : 'The coefficients'}</p>
          <MatrixView
            label="The entries of the determinant"
            rows={A.map((row, at) =>
              row.map((entry, column) => (column === replaced ? (b[at] ?? 0) : entry)),
            )}
            columnLabels={names.map((label, column) => (column === replaced ? 'b' : label))}
            markColumn={(column) => (column === replaced ? 'changed' : undefined)}
          />
        </div>
      );
    },
  };
}
