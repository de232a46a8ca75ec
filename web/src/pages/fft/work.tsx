// The pictures that follow the work of a transform. They are given the steps with the table of powers still in them.
import { cellOf, type Picture, type Step, type Steps, tableOf, type Value } from '../../kit';
import { HeatGrid, superscript, Tree, type TreeNode } from '../../pictures';
import { Butterflies } from './Butterflies';
import { compact } from './complex';

export const mostDrawn = 32;
const mostInTree = 16;
const longestDetail = 30;

/** A cell of the row that the current line belongs to, in whichever table that is. */
export function currentCell(steps: Steps, step: Step, column: string): Value | undefined {
  const { table, row } = (step.line && steps.lines?.[step.index]) ?? {};
  return cellOf(steps.tables[table ?? -1], row ?? -1, column);
}

function butterfliesOf(steps: Steps) {
  const table = tableOf(steps, 'butterflies');
  return (table?.rows ?? []).map((row) => {
    const [stage = 0, top = 0, bottom = 0, exponent = 0] = ['stage', 'top', 'bottom', 'k'].map((name) =>
      Number(cellOf(table, row, name)),
    );
    const texts = (...names: string[]) => names.map((name) => compact(cellOf(table, row, name) ?? ''));
    return {
      stage,
      top,
      bottom,
      exponent,
      inputs: texts('a', 'b'),
      outputs: texts('a + w^k b', 'a - w^k b'),
    };
  });
}

export function butterflyPicture(steps: Steps, size: number): Picture | null {
  const butterflies = size > mostDrawn ? [] : butterfliesOf(steps);
  if (butterflies.length === 0) {
    return null;
  }
  return {
    title: 'The butterflies',
    caption: `The inputs stand in bit-reversed order. Each butterfly multiplies its lower value by a power of $w$, and gives the sum
      above and the difference below.`,
    wide: size > 8,
    draw: ({ step }) => {
      const side = ['sum', 'difference'].indexOf(step.line?.kind ?? '');
      return (
        <Butterflies
          size={size}
          butterflies={butterflies}
          shown={step.rowsShown('butterflies')}
          current={side < 0 ? -1 : step.row}
          side={side}
        />
      );
    },
  };
}

export function recursionPicture(steps: Steps, size: number): Picture | null {
  const calls = tableOf(steps, 'calls');
  if (calls === undefined || size < 2 || size > mostInTree) {
    return null;
  }
  const butterflies = butterfliesOf(steps);
  const { lines = [] } = steps;
  const bare = (list: Value = '') => compact(String(list).slice(1, -1)).replaceAll(',', ', ');

  function node(step: Step, stage: number, top: number, terms: Value | undefined, born: number): TreeNode {
    const isReached = (index: number) => step.finished || index <= step.index;
    const row =
      calls?.rows.findIndex(
        (cells) => cellOf(calls, cells, 'stage') === stage && cellOf(calls, cells, 'top') === top,
      ) ?? -1;
    const lineOf = (kind: string) => lines.findIndex((line) => line.kind === kind && line.row === row);
    const holds = (call: { stage: unknown; top: unknown }) =>
      call.stage === stage && Number(call.top) >> stage === top >> stage;
    const joined = butterflies.filter(holds);
    const result = [0, 1].flatMap((side) => joined.map(({ outputs }) => outputs[side])).join(', ');
    return {
      text: bare(terms),
      detail:
        stage > 0 && isReached(lineOf('return'))
          ? result.length > longestDetail
            ? `${2 ** stage} values`
            : result
          : undefined,
      ahead: !isReached(born),
      current: holds({ stage: currentCell(steps, step, 'stage'), top: currentCell(steps, step, 'top') }),
      children:
        stage === 0
          ? []
          : ['even', 'odd'].map((half, side) =>
              node(step, stage - 1, top + (side << (stage - 1)), cellOf(calls, row, half), lineOf('split')),
            ),
    };
  }
  return {
    title: 'Even and odd terms',
    caption: `Each list sends its terms of even index to the left and the others to the right. Its transform, in bold, is joined from the
      two below it: $y_k = E_k + w^k O_k$ and $y_{k + n/2} = E_k - w^k O_k$.`,
    wide: size > 8,
    draw: ({ step }) => (
      <Tree
        label="The calls of the recursive transform"
        root={node(step, Math.log2(size), 0, cellOf(calls, 0, 'terms'), -1)}
      />
    ),
  };
}

/** `1`, `i`, `-1` and `-i` by name, the eighth roots between them as multiples of w, and the rest as powers. */
export function namesOfPowers(powers: readonly string[]): string[] {
  return powers.map((power, k) => {
    if (power.length <= 2) {
      return power;
    }
    return powers.length === 8
      ? `${powers[k - 1]?.replace('1', '').replace('i', 'i*')}w`
      : k === 1
        ? 'w'
        : `w^${k}`;
  });
}

/** Every entry is one of the powers of w, which are given as they are to be written. */
export function matrixPicture(
  steps: Steps,
  powers: readonly string[],
  root: string,
  sign?: string,
): Picture | null {
  const size = powers.length;
  if (size > mostDrawn) {
    return null;
  }
  const texts = powers.map((power) =>
    compact(power.replace('*', '').replace(/\^(\d+)/, (_, k) => superscript(Number(k)))),
  );
  const exponentAt = (row: number, column: number) => (row * column) % size;
  function isMarked(step: Step, row: number, column: number): boolean {
    const kind = step.line?.kind;
    const k = currentCell(steps, step, kind === 'output' ? 'output' : 'k');
    return kind === 'output' || kind === 'divide'
      ? k === row
      : (kind === 'root' || kind === 'power') && k === exponentAt(row, column);
  }
  return {
    title: 'The matrix of the transform',
    caption: `Output $k$ is row $k$ times the input, and the entry in column $j$ is $w^{jk}$, where $${root}$.`,
    table: {
      title: 'The matrix of the transform',
      columns: powers.map((_, column) => String(column)),
      rows: powers.map((_, row) => powers.map((_, column) => powers[exponentAt(row, column)] ?? '')),
    },
    draw: ({ step, setFields }) => (
      <>
        <HeatGrid
          label="The powers of the root of unity in each row and column"
          rows={size}
          columns={size}
          corner={size > 4 ? '' : 'k \\ j'}
          rowLabel={String}
          columnLabel={String}
          cell={(row, column) => ({
            text: texts[exponentAt(row, column)],
            heat: 0.05 + exponentAt(row, column) / size,
            marked: isMarked(step, row, column),
          })}
        />
        {sign && (
          <button type="button" onClick={() => setFields({ sign: sign === '1' ? '-1' : '1' })}>
            Use the other sign in w
          </button>
        )}
      </>
    ),
  };
}
