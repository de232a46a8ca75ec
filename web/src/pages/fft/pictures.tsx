import { cellOf, type Picture, type Step, type Steps, tableOf } from '../../kit';
import { ComplexPlane, Drawing, Plot, superscript, tone } from '../../pictures';
import { currentCell, mostDrawn } from './work';

/** The exponent of the power of w that the current line uses. A row of the matrix runs through the powers of w^k. */
function currentExponent(steps: Steps, step: Step): unknown {
  const kind = step.line?.kind;
  return kind === 'divide' ? undefined : currentCell(steps, step, kind === 'output' ? 'output' : 'k');
}

export function circlePicture(steps: Steps): Picture | null {
  const powers = tableOf(steps, 'powers');
  const size = powers?.rows.length ?? 0;
  if (powers === undefined || size > 4 * mostDrawn) {
    return null;
  }
  const points = (step: Step) =>
    powers.rows.map((row, k) => ({
      re: Number(cellOf(powers, row, 're')),
      im: Number(cellOf(powers, row, 'im')),
      text: size <= 16 ? `w${superscript(k)}` : undefined,
      current: currentExponent(steps, step) === k,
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
export function clockPicture(steps: Steps, powers: readonly string[]): Picture | null {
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
          const isCurrent = currentExponent(steps, step) === k;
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
