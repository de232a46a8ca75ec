import type { VNode } from 'preact';
import { cellOf, type Picture, type Steps, type StepTable, tableOf, type Value } from '../../kit';
import { Drawing, MatrixView, Plot, type Series, tone } from '../../pictures';

const quadrants = ['11', '12', '21', '22'];
const cell = 19;
const rowHeight = 2 * cell + 12;

/** The sign that a formula such as `(A21 - A11)` or `M3 + M5` gives to a name, if it holds the name. */
function signIn(formula: unknown, name: string): string | undefined {
  const at = String(formula).indexOf(name);
  if (at < 0) {
    return undefined;
  }
  return String(formula)[at - 2] === '-' ? '−' : '+';
}

function Quadrants({ x, signs }: { x: number; signs: (string | undefined)[] }): VNode {
  return (
    <>
      {signs.map((sign, index) => (
        <g
          class={tone(sign === '−' ? 1 : 0)}
          transform={`translate(${x + (index % 2) * cell} ${(index >> 1) * cell})`}
        >
          <rect class={sign ? 'shape' : 'blank'} width={cell - 2} height={cell - 2} rx={2} />
          <text class="strong" x={cell / 2 - 1} y={cell / 2 - 2}>
            {sign}
          </text>
        </g>
      ))}
    </>
  );
}

export function productsPicture(products: StepTable, sums: StepTable): Picture {
  return {
    title: 'The seven products',
    caption: `Each row adds or takes away the marked quadrants of $A$, does the same for $B$, multiplies the two, and adds
      the result to the marked quadrants of the product, or takes it from them.`,
    draw: ({ step }) => (
      <Drawing
        label="Which quadrants each product takes and gives"
        height={26 + 7 * rowHeight}
        minWidth={280}
      >
        {(width) => {
          const [name, left, right, target] = [-122, -88, -4, 86].map((offset) => width / 2 + offset) as [
            number,
            number,
            number,
            number,
          ];
          const isCurrent = (label: unknown, row: number) =>
            step.line?.kind === 'product'
              ? step.row === row
              : step.line?.kind === 'quadrant' && signIn(sums.rows[step.row]?.[1], String(label));
          return (
            <>
              {[left, right, target].map((x, index) => (
                <text class="muted" x={x + cell} y={8}>
                  {['of A', 'of B', 'into AB'][index]}
                </text>
              ))}
              {products.rows.map(([label, formula], row) => {
                const isReached = row < step.rowsShown('products');
                const signs = (sign: (quadrant: string, index: number) => string | undefined) =>
                  quadrants.map((quadrant, index) => (isReached ? sign(quadrant, index) : undefined));
                return (
                  <g transform={`translate(0 ${28 + row * rowHeight})`}>
                    {isCurrent(label, row) && (
                      <rect class="ring" x={name - 17} y={-5} width={274} height={2 * cell + 8} rx={6} />
                    )}
                    <text class="strong" x={name} y={cell}>
                      {String(label)}
                    </text>
                    <Quadrants x={left} signs={signs((quadrant) => signIn(formula, `A${quadrant}`))} />
                    <text x={(left + right) / 2 + cell} y={cell}>
                      ×
                    </text>
                    <Quadrants x={right} signs={signs((quadrant) => signIn(formula, `B${quadrant}`))} />
                    <path class="axis" d={`M${right + 2 * cell + 14} ${cell - 1}h22m-5 -4l5 4l-5 4`} />
                    <Quadrants
                      x={target}
                      signs={signs((_, index) => signIn(sums.rows[index]?.[1], String(label)))}
                    />
                  </g>
                );
              })}
            </>
          );
        }}
      </Drawing>
    ),
  };
}

/** The row of A and the column of B that give the current entry. */
export function entriesPicture(A: Value[][], B: Value[][], steps: Steps): Picture {
  const entries = tableOf(steps, 'entries');
  return {
    title: 'A row times a column',
    draw: ({ step }) => {
      const isAt = (side: string, index: number) =>
        step.line?.kind === 'entry' && cellOf(entries, step.row, side) === index + 1;
      return (
        <div>
          <p class="row-operation">A</p>
          <MatrixView label="The rows of A" rows={A} isRinged={(row) => isAt('row', row)} />
          <p class="row-operation">B</p>
          <MatrixView label="The rows of B" rows={B} isRinged={(_, column) => isAt('column', column)} />
        </div>
      );
    },
  };
}

export function countsPicture({ rows }: StepTable): Picture {
  const relative = (name: string, strassen: number, classical: number): Series => ({
    name,
    style: 'both',
    points: rows.map((row) => [Number(row[0]), Number(row[strassen]) / Number(row[classical])]),
  });
  const sizes = rows.map(([n]) => Number(n));
  return {
    title: 'Against the classical method',
    caption: `Strassen’s count over the classical one, for $n \\times n$ matrices split down to single entries. It saves
      multiplications from the start. Counting additions too, it first wins at $n = 1024$.`,
    draw: () => (
      <Plot
        label="The ratio of the counts against the size"
        x={{
          label: 'Size n',
          log: true,
          min: 2,
          max: 2048,
          ticks: sizes.filter((_, index) => index % 2 === 0),
        }}
        y={{ label: 'Strassen ÷ classical', min: 0 }}
        series={[
          relative('Multiplications', 3, 1),
          relative('All operations', 6, 5),
          { name: 'Classical', points: sizes.map((n) => [n, 1]) },
        ]}
      />
    ),
  };
}
