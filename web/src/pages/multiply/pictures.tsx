import type { VNode } from 'preact';
import { brief, type Picture, ratio, type Step, type StepTable, type Value } from '../../kit';
import { characterWidth, Dials, Drawing, HeatGrid, Tree, type TreeNode, tone } from '../../pictures';

type Tables = readonly StepTable[];

const stripHeight = 26;

function Strips({ rows, step }: { rows: StepTable['rows']; step: Step }): VNode {
  const product = rows.at(-1)?.[3] as bigint;
  const left = 28;
  const right = 14 + characterWidth * brief(product, 13).length;
  function draw(width: number): VNode {
    const length = (value?: Value) => ratio(value as bigint, product) * (width - left - right);
    const strips = rows.slice(0, step.rowsShown()).map(([, doubled = 0n, odd, sum], index) => {
      const adds = odd === 'add';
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
          {!step.finished && index === step.row && <rect {...box} x={start} class="ring" />}
          {adds && <rect class="shape" {...box} x={start} y={(rows.length + 0.4) * stripHeight} />}
          <text class={adds ? 'start' : 'start muted'} x={start + box.width + 6} y={middle}>
            {brief(doubled, 13)}
          </text>
        </g>
      );
    });
    const sum = rows[step.rowsShown() - 1]?.[3] ?? 0n;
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

export function stripsPicture([table]: Tables): Picture | false {
  const rows = table?.rows ?? [];
  return (
    rows.length <= 32 &&
    Boolean(rows.at(-1)?.[3]) && {
      title: 'Doubles laid end to end',
      caption:
        'Each bar is twice the one above. The bits of $a$, on the left and lowest first, say which ones make up the product.',
      draw: ({ step }) => <Strips rows={rows} step={step} />,
    }
  );
}

const treeLevels = 3;

/** Each product's row follows those of its parts: none without a split, and two when only one number is split. */
function karatsubaTree(rows: StepTable['rows'], step: Step): TreeNode {
  let next = rows.length;
  function take(depth: number, role: number): TreeNode {
    const index = --next;
    const [a = '', b = '', product = '', split, , , high] = rows[index] ?? [];
    const roles = split === '' ? [] : high === '' ? [2, 1] : [3, 2, 1];
    const parts = roles.map((part) => take(depth + 1, part));
    const isLast = depth + 1 >= treeLevels;
    const holdsStep = isLast ? next <= step.row && step.row <= index : step.row === index;
    return {
      text: `${brief(a, 17)}×${brief(b, 17)}`,
      detail: brief(product, 17),
      tone: role,
      current: step.table === 0 && holdsStep,
      ahead: index >= step.rowsShown(),
      children: isLast ? [] : parts.reverse(),
    };
  }
  return take(0, 0);
}

export function treePicture([table]: Tables): Picture {
  return {
    title: 'The tree of products',
    caption:
      'Under each product stand those of its low halves, its high halves and their sums. Three levels are drawn.',
    wide: true,
    draw: ({ step }) => <Tree label="Karatsuba’s recursion" root={karatsubaTree(table?.rows ?? [], step)} />,
  };
}

export function pipelinePicture(tables: Tables): Picture | false {
  const column = (table: number, index: number) =>
    tables.at(table)?.rows.map((row) => row[index] ?? '') ?? [];
  // Each line appears with the table that finds it.
  const lines = [
    { label: 'a', table: 0, tone: 0, values: column(0, 1) },
    { label: 'b', table: 0, tone: 0, values: column(0, 2) },
    { label: 'f(wᵏ)', table: 2, tone: 1, values: column(4, 2) },
    { label: 'g(wᵏ)', table: 3, tone: 1, values: column(4, 3) },
    { label: 'f g', table: 4, tone: 1, values: column(4, 4) },
    { label: 'back', table: 6, tone: 2, values: column(-1, 1).slice(0, tables[6]?.rows.length) },
    { label: 'carried', table: 7, tone: 0, values: column(-1, 3) },
  ];
  const places = Math.max(...lines.map(({ values }) => values.length));
  return (
    places <= 33 && {
      title: 'Transform, multiply, transform back',
      caption: 'The highest place is on the left, so the first two lines and the last read as numbers.',
      draw: ({ step }) => (
        <HeatGrid
          label="The digits and their transforms"
          rows={lines.length}
          columns={places}
          overflow="scroll"
          corner="k"
          rowLabel={(row) => lines[row]?.label ?? ''}
          columnLabel={(index) => String(places - 1 - index)}
          cell={(row, index) => {
            const line = lines[row];
            const text = brief(line?.values[places - 1 - index] ?? '', 11);
            if (!line || text === '' || line.table > step.table) {
              return undefined;
            }
            return { text, tone: line.tone, heat: 0.4, marked: !step.finished && line.table === step.table };
          }}
        />
      ),
    }
  );
}

export function dialsPicture([table]: Tables): Picture {
  const dials = (step: Step) =>
    (table?.rows ?? []).map(([prime, a, b, product], index) => ({
      modulus: prime as bigint,
      hands: [product as bigint],
      text: `${a} × ${b} ≡ ${product}`,
      current: !step.finished && index === step.row,
      ahead: index >= step.rowsShown(),
    }));
  return {
    title: 'One small product on each clock',
    caption:
      'Count up from 0 on all the clocks at once. The first number that puts every hand here is the product.',
    draw: ({ step }) => <Dials label="The product modulo each prime" dials={dials(step)} />,
  };
}
