import {
  type Context,
  defineMode,
  definePageWithModes,
  errorCode,
  isHuge,
  js,
  type Result,
  type Steps,
  textField,
  unlessTooLarge,
} from '../../kit';
import { columns } from './columns';
import { frequencyPicture, mosaicPicture } from './pictures';

type Name = 'expression' | 'radix';

const mostExplainedDigits = 1000;

/** Text, because some engines cannot hold a bigint this large. Null is a fraction or a fault, which `evaluate` tells apart. */
async function digitsOf({ pool, job, values }: Context<Name>, radix: number): Promise<string | null> {
  try {
    return await pool.evaluateDigits(values.expression, radix, job);
  } catch (error) {
    if (errorCode(error) === 'INVALID_INPUT') {
      return null;
    }
    throw error;
  }
}

async function fractionResult({ pool, job, values }: Context<Name>): Promise<Result<Name>> {
  const value = await pool.evaluate(values.expression, job);
  return {
    answers: [
      { label: 'Value', value, note: 'A fraction, in lowest terms and in decimal digits.' },
      ...(isHuge(value.numerator) || isHuge(value.denominator)
        ? []
        : [{ label: 'To 30 places', value: value.toDecimal(30), note: 'Rounded.' }]),
    ],
    code: js`
      import { evaluate } from 'seminum';

      const value = evaluate(${values.expression});
      console.log(value.toString(), value.toDecimal(30));
    `,
  };
}

/** Repeated division by the radix, which is the textbook way to the digits. */
async function divisionSteps(
  { pool, job, values }: Context<Name>,
  digits: string,
  radix: number,
): Promise<Steps | null> {
  if (digits.length > mostExplainedDigits) {
    return null;
  }
  const value = await pool.parseInteger(values.expression, job);
  return unlessTooLarge(pool.explain.toDigits(value < 0n ? -value : value, radix, job));
}

function finalZeros(digits: string): number {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === '0') {
    end -= 1;
  }
  return digits.length - end;
}

const calculator = defineMode('', 'Calculator', {
  idea: `Nothing is rounded: every digit is right, and a division gives an exact fraction. The work is done in binary, and most
    of the time goes into the decimal digits. They come from dividing by a power of ten near the square root, and doing the same
    to the quotient and the remainder. The steps show the textbook way, one division for each digit.`,
  cost: `A product of $n$ digits takes $O(n \\log n)$ by the FFT, and printing it $O(n \\log^2 n)$, where peeling off one digit at a
    time would take $O(n^2)$. A result of more than about 160 million decimal digits is refused.`,
  pseudocode: [
    'work out the value $n$; while $n > 0$:',
    ['  write $n = qR + d$; $d$ is the next digit, and $n \\gets q$', 'divide'],
    ['read the digits from the last found', 'digits'],
  ],
  fields: {
    expression: textField('Expression', '777!', { size: 'long', hint: 'Use + − * / ^ ! mod and brackets.' }),
    radix: textField('Print in radix', '10', { size: 'short' }),
  },
  examples: [
    { label: '777!', values: {} },
    { label: 'A prime of two million digits', values: { expression: '2^6972593 - 1' }, slow: true },
    { label: 'The last digits of a tower', values: { expression: '9^9^9 mod 10^20' } },
    { label: 'A pattern', values: { expression: '((10^400 - 1) / 9)^2' } },
    { label: 'A fraction', values: { expression: '1 + 1/2^2 + 1/3^2 + 1/4^2' } },
    { label: 'Digit by digit', values: { expression: '12!', radix: '16' } },
    { label: 'In binary', values: { expression: '3^500', radix: '2' } },
  ],

  async compute(context) {
    const radix = await context.count('radix', 2, 36);
    const text = await context.blame('expression', digitsOf(context, radix));
    if (text === null) {
      return context.blame('expression', fractionResult(context));
    }
    const digits = text.startsWith('-') ? text.slice(1) : text;
    return {
      answers: [
        { label: 'Value', value: text },
        { label: 'Digits', value: digits.length },
        { label: 'Zeros at the end', value: finalZeros(digits) },
      ],
      steps: await divisionSteps(context, digits, radix),
      pictures: [mosaicPicture(digits, radix), frequencyPicture(digits, radix)],
      code: js`
        import { evaluateDigits } from 'seminum';

        const digits = evaluateDigits(${context.values.expression}${radix === 10 ? js`` : js`, ${radix}`});
        console.log(digits.length, digits.slice(0, 80));
      `,
    };
  },
});

export default definePageWithModes(calculator, columns);
