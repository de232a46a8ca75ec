import type { GrowthComparison } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  js,
  type Picture,
  rounded,
  type Step,
  type StepTable,
  tableOf,
  textField,
} from '../../kit';
import { type Frame, Plot, type Point } from '../../pictures';

const column = ({ rows }: StepTable, index: number): Point[] =>
  rows.map((row) => [Number(row[0]), Number(row[index])]);

/** An axis of logarithms, labelled by the numbers themselves. */
const powersOfTen = (label: string) => ({
  label,
  format: (exponent: number) =>
    Math.abs(exponent) < 4 ? rounded(10 ** exponent, 2) : `1e${rounded(exponent)}`,
});

const reached = (step: Step, kinds: string[]) =>
  step.finished || (step.line !== undefined && !kinds.includes(step.line.kind));

function crossingMark(frame: Frame, at: number | undefined, step: Step) {
  return (
    at !== undefined &&
    reached(step, ['first', 'second', 'ratio']) && (
      <>
        <path
          class={step.line?.kind === 'crossing' ? 'ring' : 'outline'}
          d={`M${frame.x(at)} ${frame.top}V${frame.bottom}`}
        />
        <text class="end halo" x={frame.x(at) - 6} y={frame.top + 10}>
          they cross
        </text>
      </>
    )
  );
}

function ratesPicture(values: StepTable, { crossing }: GrowthComparison): Picture {
  const [f, g] = [column(values, 1), column(values, 2)];
  const place = crossing && [Math.log10(crossing.top), crossing.top * Math.LOG10E][crossing.height];
  return {
    title: 'Side by side',
    caption: `Both axes are logarithmic, so a power of $n$ is a straight line and a constant factor is a shift.${
      crossing && place === undefined ? ' The crossing is far beyond the right edge.' : ''
    }`,
    draw: ({ step }) => (
      <Plot
        label="The two rates of growth"
        x={powersOfTen('n')}
        y={powersOfTen('Cost')}
        series={[
          { name: 'f(n)', points: f },
          { name: 'g(n)', points: reached(step, ['first']) ? g : [] },
        ]}
      >
        {(frame) => crossingMark(frame, place ?? undefined, step)}
      </Plot>
    ),
  };
}

function farPicture(far: StepTable, crossing: number): Picture {
  const points = column(far, 1);
  return {
    title: 'Far out',
    caption:
      'The ratio against $\\ln \\ln n$. The number of atoms in the universe stands at about 5.2 on this axis.',
    draw: ({ step }) => (
      <Plot
        label="The ratio of the two rates"
        x={{ label: 'ln ln n', min: 0 }}
        y={powersOfTen('f(n) / g(n)')}
        series={[
          { name: 'The ratio', points },
          { name: 'Equal', points: points.map(([x]) => [x, 0]) },
        ]}
      >
        {(frame) => crossingMark(frame, crossing, step)}
      </Plot>
    ),
  };
}

async function crossingAnswer({ order, crossing }: GrowthComparison, context: Context): Promise<Answer> {
  const label = 'They last cross at';
  if (crossing === null) {
    return {
      label,
      value: 'nowhere',
      note: order === 0 ? 'Their ratio is a constant.' : 'The one that grows faster is ahead from the start.',
    };
  }
  const top = rounded(crossing.top);
  const value = [top, `e^${top}`, `e^(e^${top})`, `e^(e^(e^${top}))`][crossing.height] ?? '';
  const [before, after] = order < 0 ? ['g', 'f'] : ['f', 'g'];
  return {
    label,
    value,
    tex: await context.latex(`n ~= ${value.replace(/[\d.]+e\+\d+/, '($&)')}`),
    note: `Just before that $${before}$ is the smaller, and ever after it $${after}$ is.`,
  };
}

const verdicts = [
  { value: 'g', tex: 'g, \\text{ so } f = o(g)' },
  { value: 'neither', tex: '\\text{neither: } f = \\Theta(g)' },
  { value: 'f', tex: 'f, \\text{ so } g = o(f)' },
];

export const growth = defineMode('growth', 'Compare growth', {
  idea: `To compare two costs, divide one by the other and see where the ratio goes. Any factorial beats any exponential, which
    beats any power of $n$, which beats any power of $\\log n$, and so on down to $\\log \\log n$. That says who wins in the end.
    The constants say when, and the end may come later than any input that fits in a computer.`,
  cost: `The order is decided exactly, from the exponents. The crossing is found by bisection on $\\ln \\ln n$ in floating point, which
    reaches numbers far too large to write down.`,
  pseudocode: [
    ['take $f$ and $g$', 'first', 'second'],
    ['cancel what they share in $f/g$', 'ratio'],
    ['solve $f(n)/g(n) = 1$ for the last $n$', 'crossing'],
    ['the fastest factor that is left decides', 'conclude'],
  ],
  fields: {
    f: textField('$f(n)$', '100N', { hint: 'Such as 3n^2, n log n, 2^n or n!.' }),
    g: textField('$g(n)$', 'N log log N', { hint: 'log is natural; lg is to the base 2.' }),
  },
  examples: [
    { label: 'Linear, but slower', values: {} },
    { label: 'Insertion sort and merge sort', values: { f: '8n^2', g: '64 n lg n' } },
    { label: 'Schoolbook and Karatsuba', values: { f: 'n^2', g: '7 n^1.585' } },
    { label: 'A power and an exponential', values: { f: 'n^10', g: '2^n' } },
    { label: 'A logarithm and a root', values: { f: 'log^3 n', g: 'sqrt(n)' } },
    { label: 'Cramer and Gauss', values: { f: 'n!', g: 'n^3' } },
  ],

  async compute(context) {
    const { f, g } = context.values;
    const steps = await context.pool.explain.compareGrowth(f, g, context.job);
    const found = steps.result;
    const [values, far] = [tableOf(steps, 'values'), tableOf(steps, 'far-ratio')];
    return {
      answers: [
        { label: 'In the end the larger is', value: '', ...verdicts[found.order + 1] },
        await crossingAnswer(found, context),
      ],
      steps: { tables: [], lines: steps.lines },
      pictures: [values && ratesPicture(values, found), far && farPicture(far, found.crossing?.top ?? 0)],
      code: js`
        import { compareGrowth } from 'seminum';

        // The crossing is top, with exp applied height times.
        console.log(compareGrowth(${f}, ${g}));
      `,
    };
  },
});
