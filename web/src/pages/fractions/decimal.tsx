import {
  cellOf,
  defineMode,
  fullText,
  js,
  type Picture,
  ratio,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { Plot, type Point } from '../../pictures';
import { RemainderCycle } from './RemainderCycle';

const mostInRing = 18;
const mostInTail = 6;

function remaindersPicture(steps: Steps, denominator: bigint): Picture {
  const table = tableOf(steps, 'long-division');
  const column = (name: string) => (table?.rows ?? []).map((row) => cellOf<bigint>(table, row, name) ?? 0n);
  const remainders = column('remainder');
  const { period = 0, preperiod = 0 } = steps.counts ?? {};
  const fits = period === 0 ? preperiod < 20 : period <= mostInRing && preperiod <= mostInTail;
  if (fits && remainders.every((remainder) => remainder < 10_000n)) {
    return {
      title: 'From remainder to remainder',
      caption:
        'Each circle is a remainder, and its arrow carries the digit that it gives. A ring is the period.',
      draw: ({ step }) => (
        <RemainderCycle
          remainders={period === 0 ? remainders : remainders.slice(0, -1)}
          digits={column('quotient').slice(1)}
          period={period}
          found={step.rowsShown('long-division') - 1}
          isMarked={!step.finished && step.row >= 0}
        />
      ),
    };
  }
  const points = remainders.map((remainder, place): Point => [place, ratio(remainder, denominator)]);
  return {
    title: 'The remainders',
    caption: 'The band in which a remainder lies is the next digit. The digits repeat once a remainder does.',
    draw: ({ step }) => {
      const shown = points.slice(0, step.rowsShown('long-division'));
      const last = step.finished ? undefined : shown.at(-1);
      return (
        <Plot
          label="The remainder at each place"
          x={{ label: 'Place', min: 0, max: Math.max(1, points.length - 1), integer: true }}
          y={{
            label: 'Remainder ÷ denominator',
            min: 0,
            max: 1,
            ticks: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
          }}
          series={[{ points: shown, style: 'points' }]}
        >
          {(frame) => last && <circle class="ring" cx={frame.x(last[0])} cy={frame.y(last[1])} r={7} />}
        </Plot>
      );
    },
  };
}

export const decimal = defineMode('decimal', 'Decimal expansion', {
  idea: `Long division by $b$ leaves one of $b$ remainders, and each remainder settles all the digits after it. So either
    a remainder is 0 and the decimal ends, or one comes again and the digits repeat. The factors 2 and 5 of $b$ delay the
    period; its length is the order of 10 modulo the rest of $b$.`,
  cost: `One short division for each digit, and at most $b - 1$ digits. For the answer itself the library finds many digits
    in each division, so millions take a moment.`,
  fields: {
    x: textField('Fraction', '5/28', {
      hint: 'Or a decimal such as 0.1(6), to find its fraction.',
      size: 'long',
    }),
  },
  examples: [
    { label: '5/28', values: {} },
    { label: 'One seventh', values: { x: '1/7' } },
    { label: 'It ends', values: { x: '7/160' } },
    { label: 'Back to a fraction', values: { x: '0.1(6)' } },
    { label: 'The longest period', values: { x: '1/97' } },
    { label: 'Counting', values: { x: '1/998001' } },
  ],
  pseudocode: [
    ['divide $a$ by $b$: the whole part, and a remainder $r$', 'whole'],
    'while $r \\ne 0$ and $r$ is new:',
    ['  divide $10r$ by $b$: a digit, and the next $r$', 'digit'],
    ['the digits since $r$ first came repeat', 'conclude'],
  ],

  async compute(context) {
    const { pool, job } = context;
    const x = await context.rational('x');
    const steps = await unlessTooLarge(pool.explain.toRepeating(x, job));
    const text = steps?.result ?? (await context.blame('x', pool.toRepeating(x, job)));
    const [head = '', block = ''] = text.split(/[()]/);
    const fraction = await fullText(x, context);
    return {
      answers: [
        { label: 'Decimal', value: text, tex: text.length <= 60 ? await context.latex(text) : undefined },
        { label: 'In lowest terms', value: x },
        { label: 'Digits in the period', value: block.length, note: block ? undefined : 'The decimal ends.' },
        { label: block ? 'Places before it' : 'Places', value: head.split('.')[1]?.length ?? 0 },
      ],
      steps,
      pictures: [steps && remaindersPicture(steps, x.denominator)],
      code: js`
        import { rational } from 'seminum';

        console.log(rational(${fraction}).toRepeating());
      `,
    };
  },
});
