import { type Answer, type Context, fullText, selectField, textField } from '../../kit';

export const operands = { a: textField('$a$', '1234'), b: textField('$b$', '5678') };
export const withRadix = {
  ...operands,
  radix: textField('Radix $R$', '10', { size: 'short' }),
  read: selectField('$a$ and $b$ are typed', 'decimal', { decimal: 'in decimal', radix: 'in radix R' }),
};

/** Past this, digits have no letters. */
const largestLettered = 36n;
const longestNumeral = 1000;

/** The number that the field's text stands for in this radix, unless it is no such numeral. */
async function numeral(
  { pool, job, values }: Context,
  name: string,
  radix: bigint,
): Promise<bigint | undefined> {
  const [, sign, text = ''] = /^([-−]?)([0-9a-z]+)$/i.exec(values[name]?.replace(/\s/g, '') ?? '') ?? [];
  const digits = [...text].reverse().map((digit) => Number.parseInt(digit, 36));
  if (text === '' || radix > largestLettered || digits.some((digit) => digit >= radix)) {
    return undefined;
  }
  const value = await pool.fromDigits(digits, radix, job);
  return sign ? -value : value;
}

export async function readOperand(context: Context, name: string, radix: bigint): Promise<bigint> {
  if (context.values.read !== 'radix' || radix === 10n) {
    return context.integer(name);
  }
  if (radix > largestLettered) {
    throw context.problem('radix', `Digits can be typed in a radix of up to ${largestLettered}.`);
  }
  const value = await numeral(context, name, radix);
  if (value === undefined) {
    const last = (Number(radix) - 1).toString(36);
    throw context.problem(name, `In radix ${radix}, type only digits from 0 to ${last}.`);
  }
  return value;
}

/** `a × b = product` in the digits of the radix. */
async function inRadix(context: Context, label: string, numbers: bigint[], radix: bigint): Promise<Answer> {
  const [a = '', b = '', product = ''] = await Promise.all(
    numbers.map(async (value) =>
      context.pool.evaluateDigits(await fullText(value, context), Number(radix), context.job),
    ),
  );
  const tex = (digits: string) => `\\mathrm{${digits}}_{${radix}}`;
  const second = b.startsWith('-') ? `(${tex(b)})` : tex(b);
  return {
    label,
    value: `${a} × ${b} = ${product}`,
    tex: product.length <= 40 ? `${tex(a)} \\times ${second} = ${tex(product)}` : undefined,
    wide: true,
  };
}

/** The product in the radix, and what it would be if the operands were meant as digits of that radix. */
export async function radixAnswers(
  context: Context,
  a: bigint,
  b: bigint,
  product: bigint,
  radix: bigint,
): Promise<Answer[]> {
  if (radix === 10n || radix > largestLettered) {
    return [];
  }
  const answers = [await inRadix(context, 'In radix $R$', [a, b, product], radix)];
  const isShort = `${context.values.a}${context.values.b}`.length <= longestNumeral;
  const [otherA, otherB] = isShort
    ? [await numeral(context, 'a', radix), await numeral(context, 'b', radix)]
    : [];
  if (otherA === undefined || otherB === undefined || (otherA === a && otherB === b)) {
    return answers;
  }
  const other = [otherA, otherB, await context.pool.multiply(otherA, otherB, context.job)];
  const note = '$a$ and $b$ were read as decimal. For the steps of this product, choose “in radix R” above.';
  return [
    { ...(await inRadix(context, 'Did you mean digits in radix $R$?', other, radix)), note },
    ...answers,
  ];
}
