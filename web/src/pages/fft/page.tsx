import {
  type Answer,
  brief,
  type Context,
  defineMode,
  definePageWithModes,
  js,
  plural,
  ratio,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
} from '../../kit';
import { superscript } from '../../pictures';
import { complexWriter, joinParts } from './complex';
import { butterflyPicture, circlePicture, clockPicture, matrixPicture, spectrumPicture } from './pictures';

const direction = selectField('Direction', 'forward', { forward: 'Forward', inverse: 'Inverse' });

const cost = `The matrix takes $n^2$ products. Splitting into even and odd terms leaves two transforms of half the length and
  $n / 2$ butterflies, so a power of two takes $\\tfrac{n}{2} \\log_2 n$. The steps for other lengths are the rows of the matrix, but the
  library takes $O(n \\log n)$ for every length.`;

function productsAnswer(steps: Steps | null, size: number): Answer[] {
  const note = `The matrix has ${plural(size * size, 'entry', 'entries')}.`;
  return steps ? [{ label: 'Products', value: steps.counts?.multiplications ?? 0, note }] : [];
}

async function readDoubles(context: Context, name: string): Promise<number[]> {
  const numbers = (await context.rationals(name)).map(({ numerator, denominator }) =>
    ratio(numerator, denominator),
  );
  const tooLarge = numbers.findIndex((value) => !(Math.abs(value) < 1e300));
  if (tooLarge >= 0) {
    throw context.problem(name, `Number ${tooLarge + 1} is too large for floating point.`);
  }
  return numbers;
}

const complexMode = defineMode('complex', 'Complex', {
  idea: `The transform evaluates $x_0 + x_1 z + x_2 z^2 + \\dots$ at the $n$ powers of $w = e^{\\mp 2 \\pi i / n}$, which measures how much of
    each frequency the input holds. The inverse is the same with $w^{-1}$, divided by $n$. This works in floating point, so the
    results are rounded.`,
  cost,
  fields: {
    x: textField('Values $x$', '3, 1, 4, 1, 5, 9, 2, 6', { size: 'long' }),
    im: textField('Imaginary parts', '', { size: 'long', placeholder: 'none' }),
    direction,
    sign: selectField('Sign in $w$', '-1', { '-1': 'Minus', '1': 'Plus' }),
  },
  examples: [
    { label: 'Eight values', values: {} },
    { label: 'One butterfly at a time', values: { x: '1, 2, 3, 4' } },
    { label: 'A square wave', values: { x: '1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1' } },
    { label: 'A prime length', values: { x: '0, 1, 0, 0, 0' } },
    { label: 'And back', values: { x: '10, -2, -2, -2', im: '0, 2, 0, -2', direction: 'inverse' } },
  ],
  async compute(context) {
    const { pool, job, values } = context;
    if (/(?<![a-z])[ij]\b/i.test(values.x)) {
      throw context.problem('x', 'Type the real parts here, and the imaginary parts in the next field.');
    }
    const re = await readDoubles(context, 'x');
    const im = values.im.trim() === '' ? undefined : await readDoubles(context, 'im');
    if (im && im.length !== re.length) {
      throw context.problem(
        'im',
        `Type ${plural(re.length, 'imaginary part')}, one for each value, or none.`,
      );
    }
    const signal = im ? { re, im } : re;
    const name = values.direction === 'inverse' ? 'ifft' : 'fft';
    const sign = values.sign === '1' ? 1 : -1;
    const result = await pool[name](signal, { ...job, sign });
    const steps = await unlessTooLarge(pool.explain[name](signal, { ...job, sign }));
    const largest = [...re, ...(im ?? [])].reduce((most, part) => Math.max(most, Math.abs(part)), 0);
    const write = complexWriter(largest, 6);
    const [powers, work] = steps?.tables ?? [];
    const exponents = re.map((_, k) => `w${superscript(k)}`);
    return {
      answers: [
        {
          label: 'The transform $y$',
          value: Array.from(result.re, (part, k) => write(part, result.im[k] ?? 0)).join(', '),
          wide: true,
        },
        ...productsAnswer(steps, re.length),
      ],
      steps: steps && {
        ...steps,
        tables: steps.tables.slice(1).map((table) => joinParts(table, complexWriter(largest, 4))),
      },
      pictures: [
        work && butterflyPicture(joinParts(work, complexWriter(largest, 3)), re.length),
        work && matrixPicture(work, exponents),
        work && powers && circlePicture(work, powers),
        spectrumPicture(result.re, result.im),
      ],
      code: js`
        import { ${name === 'fft' ? js`fft` : js`ifft`} } from 'seminum';

        const { re, im } = ${name === 'fft' ? js`fft` : js`ifft`}(${signal}${sign === 1 ? js`, ${{ sign }}` : js``});
        console.log(re, im);
      `,
    };
  },
});

const modularMode = defineMode('modular', 'Modulo a prime', {
  idea: `The transform needs only a $w$ whose $n$-th power is the first to be 1. Modulo a prime $m$ there is one whenever $n$ divides
    $m - 1$. The butterflies are the same, but nothing is rounded, which is why exact products use this number-theoretic transform.`,
  cost,
  fields: {
    x: textField('Values $x$', '3, 1, 4, 1, 5, 9, 2, 6', { size: 'long' }),
    m: textField('Modulus $m$', '17', { size: 'short' }),
    root: textField('Root $w$', '', { size: 'short', placeholder: 'any' }),
    direction,
  },
  examples: [
    { label: 'Eight values modulo 17', values: {} },
    { label: 'A chosen root', values: { x: '1, 2, 3, 4', root: '4' } },
    { label: 'And back', values: { x: '10, 7, 15, 6', root: '4', direction: 'inverse' } },
    { label: 'Six values modulo 7', values: { x: '1, 2, 3, 0, 0, 0', m: '7' } },
    { label: 'Modulo 998244353', values: { m: '998244353' } },
  ],
  async compute(context) {
    const { pool, job, values } = context;
    const x = await context.integers('x');
    const m = await context.integer('m', { min: 2 });
    const root = await context.optionalInteger('root');
    const name = values.direction === 'inverse' ? 'intt' : 'ntt';
    const result = await context.blame(root === undefined ? 'm' : 'root', pool[name](x, m, { ...job, root }));
    const steps = await unlessTooLarge(pool.explain[name](x, m, { ...job, root }));
    const [powerTable, work] = steps?.tables ?? [];
    const powers = powerTable?.rows.map(([, power = '']) => power) ?? [];
    const texts = powers.map((power) => brief(power, 7));
    const note = name === 'intt' ? 'The inverse of the root of the forward transform.' : undefined;
    return {
      answers: [
        { label: 'The transform $y$', value: result.join(', '), wide: true },
        ...(powers[1] === undefined ? [] : [{ label: 'The root $w$', value: powers[1], note }]),
        ...productsAnswer(steps, x.length),
      ],
      steps: steps && { ...steps, tables: steps.tables.slice(1) },
      pictures: work && [
        butterflyPicture(work, x.length),
        matrixPicture(work, texts),
        clockPicture(work, texts),
      ],
      code: js`
        import { ${name === 'ntt' ? js`ntt` : js`intt`} } from 'seminum';

        console.log(${name === 'ntt' ? js`ntt` : js`intt`}(${x}, ${m}${root === undefined ? js`` : js`, ${{ root }}`}));
      `,
    };
  },
});

export default definePageWithModes(complexMode, modularMode);
