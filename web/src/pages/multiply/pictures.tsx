import type { VNode } from 'preact';
import {
  brief,
  cellOf,
  type Picture,
  type PlacedTable,
  ratio,
  type Step,
  type Steps,
  type StepTable,
  tableOf,
  tablesOf,
  type Value,
} from '../../kit';
import { characterWidth, Dials, Drawing, HeatGrid, Tree, type TreeNode, tone } from '../../pictures';
import { isKept, PeasantColumns, type PeasantRow } from '../../pictures/PeasantColumns';

type PeasantSum = PeasantRow & { sum: bigint };

const stripHeight = 26;

function Strips({ rows, step }: { rows: PeasantSum[]; step: Step }): VNode {
  const product = rows.at(-1)?.sum ?? 0n;
  const left = 28;
  const right = 14 + characterWidth * brief(product, 13).length;
  function draw(width: number): VNode {
    const length = (value?: Value) => ratio(value as bigint, product) * (width - left - right);
    const strips = rows.slice(0, step.rowsShown()).map((row, index) => {
      const { beside: doubled, sum } = row;
      const adds = isKept(row);
      const start = left + length(sum) - (adds ? length(doubled) : 0);
      const box = {
        y: index * stripHeight + 3,
        height: stripHeight - 6,
        width: Math.max(1, length(doubled)),
      };
      const middle = (index + 0.5) * stripHeight;
      return (
        <g class={tone(index)}>
          <text class={adds ? 'strong' : 'muted'} x={8} y={middle}>
            {adds ? 1 : 0}
          </text>
          <rect {...box} x={start} class={adds ? 'shape' : 'outline'} />
          {index === step.line?.row && <rect {...box} x={start} class="ring" />}
          {adds && <rect class="shape" {...box} x={start} y={(rows.length + 0.4) * stripHeight} />}
          <text class={adds ? 'start' : 'start muted'} x={start + box.width + 6} y={middle}>
            {brief(doubled, 13)}
          </text>
        </g>
      );
    });
    const sum = rows[step.rowsShown() - 1]?.sum ?? 0n;
    return (
      <>
        {strips}
        <path class="axis" d={`M0 ${(rows.length + 0.15) * stripHeight}H${width}`} />
        <text class="start strong" x={left + length(sum) + 6} y={(rows.length + 0.8) * stripHeight}>
          {brief(sum, 13)}
        </text>
      </>
    );
  }
  return (
    <Drawing label="The doubles of b laid end to end" height={(rows.length + 1.4) * stripHeight}>
      {draw}
    </Drawing>
  );
}

export function peasantPictures(steps: Steps): (Picture | false)[] {
  const table = tableOf(steps, 'peasant');
  const rows = (table?.rows ?? []).map((row): PeasantSum => {
    const cell = (column: string) => cellOf<bigint>(table, row, column) ?? 0n;
    return { half: cell('halved'), beside: cell('doubled'), sum: cell('sum') };
  });
  const product = rows.at(-1)?.sum;
  const isDrawn = rows.length <= 32 && Boolean(product);
  return [
    isDrawn && {
      title: 'Halve and double',
      caption: 'The rows with an even half are crossed out. The others add up to the product.',
      draw: ({ step }) => (
        <PeasantColumns
          headings={['halves', 'doubles']}
          rows={rows}
          shown={step.rowsShown()}
          isMarked={(index) =>
            step.line?.kind === 'add' ? rows.slice(index, index + 1).some(isKept) : index === step.line?.row
          }
          total={step.finished || step.line?.row === null ? product : ''}
        />
      ),
    },
    isDrawn && {
      title: 'Doubles laid end to end',
      caption:
        'Each bar is twice the one above. The bits of $a$, on the left and lowest first, say which ones make up the product.',
      draw: ({ step }) => <Strips rows={rows} step={step} />,
    },
  ];
}

const treeLevels = 3;
const productKinds = ['low', 'high', 'mixed', 'join'];

/** Each product's row follows those of its parts: none without a split, and two when only one number is split. */
function karatsubaTree(table: StepTable, { lines = [] }: Steps, step: Step): TreeNode {
  const passed = lines.slice(0, step.index + 1);
  const rowsOf = (kinds: string[]) =>
    new Set(passed.filter(({ kind }) => kinds.includes(kind)).map(({ row }) => row));
  const [split, summed, found] = [rowsOf(['split']), rowsOf(['sums']), rowsOf(productKinds)];
  const current = step.line?.row ?? -1;
  let next = table.rows.length;
  function take(depth: number, role: number, isReached: boolean): TreeNode {
    const index = --next;
    const cell = (column: string) => brief(cellOf(table, index, column) ?? '', 17);
    const roles = cell('h') === '' ? [] : cell('high') === '' ? [2, 1] : [3, 2, 1];
    const parts = roles.map((part) => take(depth + 1, part, (part === 3 ? summed : split).has(index)));
    const isLast = depth + 1 >= treeLevels;
    return {
      text: `${cell('a')}×${cell('b')}`,
      detail: step.finished || found.has(index) || step.line?.kind === 'result' ? cell('product') : '?',
      tone: role,
      current: isLast ? next <= current && current <= index : current === index,
      ahead: !step.finished && !isReached,
      children: isLast ? [] : parts.reverse(),
    };
  }
  return take(0, 0, true);
}

export function treePicture(steps: Steps): Picture | false {
  const table = tableOf(steps, 'splits');
  return (
    table !== undefined && {
      title: 'The tree of products',
      caption:
        'Under each product stand those of its low halves, its high halves and their sums. Three levels are drawn.',
      wide: true,
      draw: ({ step }) => <Tree label="Karatsuba’s recursion" root={karatsubaTree(table, steps, step)} />,
    }
  );
}

/** What a table of the steps has written so far, by place, and the places that its current row writes. */
type Strip = (step: Step) => { values: (Value | undefined)[]; marked: unknown[] };

const columnStrip =
  (table: PlacedTable | undefined, column: string, isGiven = false): Strip =>
  (step) => ({
    values:
      table?.rows
        .slice(0, isGiven ? undefined : step.rowsShown(table.index))
        .map((row) => cellOf(table, row, column)) ?? [],
    marked: step.line?.table === table?.index ? [step.row] : [],
  });

/** A butterfly overwrites two places, so the values are final only after the last stage. */
const butterflyStrip =
  (table: PlacedTable | undefined): Strip =>
  (step) => {
    const values: (Value | undefined)[] = [];
    const places = (row: number) => ['top', 'bottom'].map((column) => Number(cellOf(table, row, column)));
    for (let row = 0; table && row < step.rowsShown(table.index); row += 1) {
      const [top = 0, bottom = 0] = places(row);
      values[top] = cellOf(table, row, 'a + w^k b');
      values[bottom] = cellOf(table, row, 'a - w^k b');
    }
    return { values, marked: step.line?.table === table?.index ? places(step.row) : [] };
  };

export function pipelinePicture(steps: Steps): Picture | false {
  const [digits, pointwise, carries] = ['coefficients', 'pointwise', 'carries'].map((id) =>
    tableOf(steps, id),
  );
  const [ofF, ofG, back] = tablesOf(steps, 'butterflies');
  const strips = [
    { label: 'a', tone: 0, at: columnStrip(digits, 'f', true) },
    { label: 'b', tone: 0, at: columnStrip(digits, 'g', true) },
    { label: 'f(wᵏ)', tone: 1, at: butterflyStrip(ofF) },
    { label: 'g(wᵏ)', tone: 1, at: butterflyStrip(ofG) },
    { label: 'f g', tone: 1, at: columnStrip(pointwise, 'product') },
    { label: 'back', tone: 2, at: butterflyStrip(back) },
    { label: '÷ n', tone: 2, at: columnStrip(tableOf(steps, 'scale'), 'coefficient') },
    { label: 'carried', tone: 0, at: columnStrip(carries, 'digit') },
  ];
  const places = Math.max(pointwise?.rows.length ?? 0, carries?.rows.length ?? 0);
  return (
    places <= 33 && {
      title: 'Transform, multiply, transform back',
      caption: 'The highest place is on the left, so the first two lines and the last read as numbers.',
      draw: ({ step }) => {
        const states = strips.map(({ at }) => at(step));
        return (
          <HeatGrid
            label="The digits and their transforms"
            rows={strips.length}
            columns={places}
            overflow="scroll"
            corner="k"
            rowLabel={(row) => strips[row]?.label ?? ''}
            columnLabel={(index) => String(places - 1 - index)}
            cell={(row, index) => {
              const place = places - 1 - index;
              const text = brief(states[row]?.values[place] ?? '', 11);
              return text === ''
                ? undefined
                : {
                    text,
                    tone: strips[row]?.tone,
                    heat: 0.4,
                    marked: row > 1 && states[row]?.marked.includes(place),
                  };
            }}
          />
        );
      },
    }
  );
}

export function dialsPicture(steps: Steps): Picture {
  const [products, joined] = [tableOf(steps, 'residues'), tableOf(steps, 'crt')];
  const dials = (step: Step) =>
    (products?.rows ?? []).map((row, index) => {
      const cell = (column: string) => cellOf<bigint>(products, row, column) ?? 0n;
      return {
        modulus: cellOf<bigint>(joined, index, 'modulus') ?? 1n,
        hands: [cell('product')],
        text: `${brief(cell('a'), 5)} × ${brief(cell('b'), 5)} ≡ ${brief(cell('product'), 5)}`,
        current: index === step.line?.row,
        ahead: index >= step.rowsShown('residues'),
      };
    });
  return {
    title: 'One small product on each clock',
    caption:
      'Count up from 0 on all the clocks at once. The first number that puts every hand here is the product.',
    draw: ({ step }) => <Dials label="The product for each modulus" dials={dials(step)} />,
  };
}
