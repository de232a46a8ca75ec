import { brief, type Picture, type Step, type StepTable, type Value } from '../../kit';
import { ComplexPlane, Drawing, HeatGrid, Plot, superscript, tone } from '../../pictures';
import { Butterflies } from './Butterflies';

const mostDrawn = 32;

/** A cell of the current row of the work, which is the first table. */
function currentCell(work: StepTable, step: Step, column: string): Value | undefined {
  return step.table === 0 && !step.finished ? work.rows[step.row]?.[work.columns.indexOf(column)] : undefined;
}

/** The work has a row (stage, top, bottom, k, ..., a, b, a + w^k b, a - w^k b) for each butterfly. */
export function butterflyPicture(work: StepTable, size: number): Picture | null {
  if (work.columns[0] !== 'stage' || size < 2 || size > mostDrawn) {
    return null;
  }
  const butterflies = work.rows.map((row) => {
    const [stage = 0, top = 0, bottom = 0, exponent = 0] = row.slice(0, 4).map(Number);
    const texts = row.slice(-4).map((value) => brief(value, 15));
    return { stage, top, bottom, exponent, inputs: texts.slice(0, 2), outputs: texts.slice(2) };
  });
  return {
    title: 'The butterflies',
    caption: `The inputs stand in bit-reversed order. Each butterfly multiplies its lower value by a power of $w$, and gives the sum
      above and the difference below.`,
    wide: size > 8,
    draw: ({ step }) => (
      <Butterflies
        size={size}
        butterflies={butterflies}
        shown={step.rowsShown(0)}
        current={step.table === 0 && !step.finished ? step.row : -1}
      />
    ),
  };
}

/** Every entry is one of the powers of w, which are given as they are to be written. */
export function matrixPicture(work: StepTable, powers: readonly string[]): Picture | null {
  const size = powers.length;
  if (size > mostDrawn) {
    return null;
  }
  const isMarked = (step: Step, row: number, column: number) =>
    step.table === 1 && !step.finished
      ? step.row === row
      : currentCell(work, step, 'output') === row && currentCell(work, step, 'input') === column;
  return {
    title: 'The matrix of the transform',
    caption:
      'Output $k$ is row $k$ times the input, and the entry in column $j$ is $w^{jk}$. Equal entries have equal shades.',
    draw: ({ step }) => (
      <HeatGrid
        label="The powers of the root of unity in each row and column"
        rows={size}
        columns={size}
        corner="k \ j"
        rowLabel={String}
        columnLabel={String}
        cell={(row, column) => {
          const exponent = (row * column) % size;
          return {
            text: powers[exponent],
            heat: 0.05 + exponent / size,
            marked: isMarked(step, row, column),
          };
        }}
      />
    ),
  };
}

/** The table has a row (k, re, im) for each power. */
export function circlePicture(work: StepTable, powers: StepTable): Picture | null {
  const size = powers.rows.length;
  if (size > 4 * mostDrawn) {
    return null;
  }
  const points = (step: Step) =>
    powers.rows.map(([k = 0, re, im]) => ({
      re: Number(re),
      im: Number(im),
      text: size <= 16 ? `w${superscript(Number(k))}` : undefined,
      current: currentCell(work, step, 'k') === k,
    }));
  return {
    title: 'The roots of unity',
    caption:
      'The powers of $w$ go once round the circle. For an even length, opposite powers differ only in sign, so one product serves both.',
    draw: ({ step }) => (
      <ComplexPlane label="The powers of w on the unit circle" unitCircle points={points(step)} />
    ),
  };
}

/** Residues have no place on the plane, but their powers cycle in the same way. */
export function clockPicture(work: StepTable, powers: readonly string[]): Picture | null {
  if (powers.length > mostDrawn) {
    return null;
  }
  const draw = (step: Step, width: number, height: number) => {
    const radius = Math.min(width / 2 - 62, height / 2 - 30);
    return (
      <g class={tone(0)} transform={`translate(${width / 2} ${height / 2})`}>
        <circle class="axis" r={radius} />
        {powers.map((text, k) => {
          const angle = (2 * Math.PI * k) / powers.length;
          const [x, y] = [Math.cos(angle), -Math.sin(angle)];
          const isCurrent = currentCell(work, step, 'k') === k;
          return (
            <>
              {isCurrent && <path class="line" d={`M0 0L${radius * x} ${radius * y}`} />}
              {isCurrent && <circle class="ring" cx={radius * x} cy={radius * y} r={8} />}
              <circle class="dot" cx={radius * x} cy={radius * y} r={4.5} />
              <text
                class={x > 0.3 ? 'start' : x < -0.3 ? 'end' : undefined}
                x={(radius + 12) * x}
                y={(radius + 16) * y}
              >
                {text}
              </text>
              {powers.length <= 16 && (
                <text class="muted halo" x={(radius - 22) * x} y={(radius - 20) * y}>
                  w{superscript(k)}
                </text>
              )}
            </>
          );
        })}
      </g>
    );
  };
  return {
    title: 'The roots of unity',
    caption:
      'The powers of $w$ modulo $m$ return to 1 just as those on the complex circle do. Opposite ones add up to $m$.',
    draw: ({ step }) => (
      <Drawing label="The powers of w round a circle" height={(width) => Math.min(340, width - 50)}>
        {(width, height) => draw(step, width, height)}
      </Drawing>
    ),
  };
}

export function spectrumPicture(re: Float64Array, im: Float64Array): Picture {
  const points = Array.from(re, (part, k) => [k, Math.hypot(part, im[k] ?? 0)] as const);
  return {
    title: 'The size of each output',
    caption:
      'A wave that repeats $k$ times over the input shows as a peak at $k$ and, for real input, at its mirror image $n - k$.',
    draw: () => (
      <Plot
        label="The absolute value of each output"
        x={{ label: 'k', integer: true, min: -0.6, max: points.length - 0.4 }}
        y={{ label: 'absolute value', min: 0 }}
        series={[{ points, style: points.length > 128 ? 'line' : 'bars' }]}
      />
    ),
  };
}
