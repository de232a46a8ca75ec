import type { Rational } from 'seminum';
import { type Context, definePage, js, log10, ratio, textField } from '../../kit';
import { workedLine } from '../../kit/lines';
import { superscript } from '../../pictures';
import { Rule } from './Rule';

const mostDigits = 100;

async function readFactor(context: Context, name: string): Promise<Rational> {
  const value = await context.rational(name);
  if (value.numerator <= 0n) {
    throw context.problem(name, 'Only a positive number has a logarithm, and so a place on the scale.');
  }
  if (Math.max(log10(value.numerator), log10(value.denominator)) > mostDigits) {
    throw context.problem(name, `This page takes numbers of up to ${mostDigits} digits.`);
  }
  return value;
}

/** Where a number stands on the scale, and the power of ten that the person keeps in their head. */
function onScale({ numerator, denominator }: Rational): { mantissa: number; exponent: number } {
  const [mantissa = 1, exponent = 0] = ratio(numerator, denominator).toExponential(12).split('e').map(Number);
  return { mantissa, exponent };
}

/** As a decimal where that is exact, and otherwise as a fraction. */
async function exactText({ pool, job }: Context, value: Rational): Promise<string> {
  // A denominator made of twos and fives has fewer of either than it has bits.
  const decimal = value.toDecimal(value.denominator.toString(2).length).replace(/\.?0*$/, '');
  return (await pool.evaluate(decimal, job)).equals(value) ? decimal : String(value);
}

export default definePage({
  idea: `On a logarithmic scale each number stands at the distance $\\log x$ from 1, so laying two lengths end to end
    multiplies them: $\\log a + \\log b = \\log ab$. Transform, do something easier, transform back. Fast multiplication
    has the same shape, with the FFT or the Chinese remainder theorem in place of the logarithm.`,
  cost: `One slide and one look, but only about three digits: each further digit needs a rule ten times as long. The
    transforms in this library lose nothing, and multiply $n$ digits exactly in about $n \\log n$ operations.`,
  pseudocode: [
    ['set the powers of ten aside, and lay off $\\log a$', 'slide'],
    ['lay off $\\log b$ from its end', 'cursor'],
    ['together they are $\\log ab$', 'add'],
    ['read the number at that length', 'read'],
    ['put the powers of ten back', 'point'],
  ],
  fields: {
    a: textField('$a$, set by the slide', '2.4'),
    b: textField('$b$, set by the cursor', '3.17'),
  },
  examples: [
    { label: '2 × 3', values: { a: '2', b: '3' } },
    { label: 'Past ten', values: { a: '7.5', b: '6.4' } },
    { label: 'More digits than it can show', values: { a: '3.14159', b: '2.71828' } },
    { label: 'Powers of ten set aside', values: { a: '1250', b: '0.036' } },
  ],

  async compute(context) {
    const a = await readFactor(context, 'a');
    const b = await readFactor(context, 'b');
    const product = await context.pool.evaluate(`(${a}) * (${b})`, context.job);
    const places = { a: onScale(a), b: onScale(b) };
    const setting = { a: places.a.mantissa, b: places.b.mantissa };
    const [lengthA, lengthB] = [Math.log10(setting.a).toFixed(4), Math.log10(setting.b).toFixed(4)];
    const length = (Number(lengthA) + Number(lengthB)).toFixed(4);
    const reading = (setting.a * setting.b).toPrecision(3);
    const exponent = places.a.exponent + places.b.exponent;
    const scaled = (mantissa: string, power: number) => String(Number(`${Number(mantissa)}e${power}`));
    const rows = [
      ['transform a', `log ${Number(setting.a.toPrecision(3))}`, lengthA],
      ['transform b', `log ${Number(setting.b.toPrecision(3))}`, lengthB],
      ['operate', `${lengthA} + ${lengthB}`, length],
      ['transform back', `10^${length}`, reading],
      ...(exponent === 0
        ? []
        : [['place the point', `${reading} × 10${superscript(exponent)}`, scaled(reading, exponent)]]),
    ];
    const at = (row: number) => ({ table: 0, row });
    const logarithm = (value: number, rounded: string) =>
      `log_10(${Number(value.toPrecision(6))}) ~= {${rounded}}`;
    const read = scaled(reading, exponent);
    const lines = await Promise.all([
      workedLine(
        context,
        'slide',
        logarithm(setting.a, lengthA),
        'slide the upper 1 to the digits of a',
        at(0),
      ),
      workedLine(
        context,
        'cursor',
        logarithm(setting.b, lengthB),
        'move the cursor to the digits of b on the upper scale',
        at(1),
      ),
      workedLine(
        context,
        'add',
        `${lengthA} + ${lengthB} = {${length}}`,
        'the two lengths lie end to end',
        at(2),
      ),
      workedLine(
        context,
        'read',
        `10^${length} ~= {${reading}}`,
        'read the lower scale under the cursor',
        at(3),
      ),
      ...(exponent === 0
        ? []
        : [
            workedLine(
              context,
              'point',
              `${reading} * 10^${exponent} = {${read}}`,
              'put back the powers of ten',
              at(4),
            ),
          ]),
    ]);
    const exact = await exactText(context, product);
    return {
      answers: [
        exact.includes('/')
          ? await context.typeset('Exact product', exact)
          : { label: 'Exact product', value: exact },
        {
          label: 'The rule reads',
          value: read,
          tex: await context.latex(`~= ${read}`),
          note: 'Three digits, at best.',
        },
      ],
      steps: {
        tables: [
          { id: 'stages', title: 'Multiplying by adding', columns: ['stage', 'working', 'result'], rows },
        ],
        lines,
      },
      pictures: [
        {
          title: 'The rule',
          caption:
            'Drag the upper scale and the cursor, or focus either and use the arrow keys, with Shift for larger moves.',
          wide: true,
          draw: ({ step, setFields }) => (
            <Rule
              setting={setting}
              stage={step.rowsShown()}
              onMove={(factor, mantissa) =>
                setFields({ [factor]: scaled(mantissa, places[factor].exponent) })
              }
            />
          ),
        },
      ],
      code: js`
        import { evaluate } from 'seminum';

        const product = evaluate(${context.values.a}).mul(evaluate(${context.values.b}));
        console.log(product.toString(), product.toDecimal(10));
      `,
    };
  },
});
