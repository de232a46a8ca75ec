import type { ComplexList, Explained, Rational, WrittenTransform } from 'seminum';
import {
  type Answer,
  brief,
  type Context,
  cellOf,
  defineMode,
  definePageWithModes,
  js,
  type Pseudocode,
  plural,
  ratio,
  type Steps,
  selectField,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { decimalsOf, withoutPowers } from './complex';
import { circlePicture, clockPicture, spectrumPicture } from './pictures';
import { butterflyPicture, matrixPicture, namesOfPowers, recursionPicture } from './work';

const direction = selectField('Direction', 'forward', { forward: 'Forward', inverse: 'Inverse' });

const cost = `The matrix takes $n^2$ products. Splitting into even and odd terms leaves two transforms of half the length and
  $n / 2$ butterflies, so a power of two takes $\\tfrac{n}{2} \\log_2 n$. The steps for other lengths are the rows of the matrix, but the
  library takes $O(n \\log n)$ for every length.`;

function productsAnswer(steps: Steps | null, size: number): Answer[] {
  const note = `The matrix has ${plural(size * size, 'entry', 'entries')}.`;
  return steps ? [{ label: 'Products', value: steps.counts?.multiplications ?? 0, note }] : [];
}

const rootStep = ['$w \\gets$ a primitive $n$-th root of unity', 'root', 'power'];
const lastSteps = [
  ['for the inverse, divide by $n$', 'divide'],
  ['return $y$', 'result'],
];
const pseudocodes = {
  butterflies: [
    rootStep,
    ['put $x$ in bit-reversed order', 'reorder'],
    'for each stage, and each pair $a, b$ of it:',
    ['  the upper becomes $a + w^k b$', 'sum'],
    ['  the lower becomes $a - w^k b$', 'difference'],
    ...lastSteps,
  ],
  recursive: [
    rootStep,
    ['$\\operatorname{DFT}(x)$: split $x$ into even and odd terms', 'split'],
    '  $E, O \\gets$ their $\\operatorname{DFT}$s, with $w^2$ for $w$',
    ['  $y_k \\gets E_k + w^k O_k$, for $k < n/2$', 'sum'],
    ['  $y_{k + n/2} \\gets E_k - w^k O_k$', 'difference'],
    ['  return $y$', 'return', 'result'],
    ['for the inverse, divide by $n$', 'divide'],
  ],
  matrix: [
    rootStep,
    'for $k = 0, \\dots, n - 1$:',
    ['  $y_k \\gets \\sum_j x_j w^{jk}$', 'output'],
    ...lastSteps,
  ],
} satisfies Record<string, Pseudocode>;

const powersOf = (steps: Steps | null) => {
  const table = tableOf(steps, 'powers');
  return table?.rows.map((row) => cellOf(table, row, 'w^k') ?? '') ?? [];
};

const rootLineOf = (steps: Steps | null) => steps?.lines?.find(({ kind }) => kind === 'root');

function doublesOf(context: Context, name: string, fractions: Rational[]): number[] {
  const numbers = fractions.map(({ numerator, denominator }) => ratio(numerator, denominator));
  const tooLarge = numbers.findIndex((value) => !(Math.abs(value) < 1e300));
  if (tooLarge >= 0) {
    throw context.problem(name, `Number ${tooLarge + 1} is too large for floating point.`);
  }
  return numbers;
}

/** The values as `explain.dft` reads them and, unless they hold i or a square root, as doubles. */
async function readSignal(
  context: Context<'x' | 'im'>,
): Promise<{ text: string; re?: number[]; im?: number[] }> {
  const { x, im: imText } = context.values;
  const hasParts = imText.trim() !== '';
  const hasUnit = /(?<![a-z])[ij](?![a-z])/i.test(x);
  if (hasUnit && hasParts) {
    throw context.problem('im', 'The values have imaginary parts already. Leave this empty.');
  }
  const mayBeSurds = !hasParts && /sqrt|√/.test(x);
  const re = hasUnit
    ? undefined
    : await context.rationals('x').catch((error) => (mayBeSurds ? undefined : Promise.reject(error)));
  if (re === undefined) {
    return { text: x.toLowerCase() };
  }
  const im = hasParts ? await context.rationals('im') : undefined;
  if (im && im.length !== re.length) {
    throw context.problem('im', `Type ${plural(re.length, 'imaginary part')}, one for each value, or none.`);
  }
  const doubles = { re: doublesOf(context, 'x', re), im: im && doublesOf(context, 'im', im) };
  return { text: re.map((part, k) => (im ? `${part} + (${im[k]})i` : `${part}`)).join(', '), ...doubles };
}

/** The exact values where there are any, and decimals unless they would say the same. */
async function transformAnswers(
  context: Context,
  written: WrittenTransform | undefined,
  decimals: string,
): Promise<Answer[]> {
  const rounded = { value: decimals, tex: await context.latex(`y ~= [${decimals}]`), wide: true };
  if (!written?.exact) {
    return [{ label: 'The transform $y$', ...rounded }];
  }
  const value = written.text.replace(/(?<!,) /g, '');
  const exact = {
    label: 'The transform $y$',
    value,
    tex: await context.latex(`y = [${written.text}]`),
    wide: true,
  };
  return value === decimals ? [exact] : [exact, { label: 'In decimals', value: decimals, wide: true }];
}

const complexMode = defineMode('complex', 'Complex', {
  idea: `The transform evaluates $x_0 + x_1 z + x_2 z^2 + \\dots$ at the $n$ powers of $w = e^{\\mp 2 \\pi i / n}$, which measures how much of
    each frequency the input holds. The inverse is the same with $w^{-1}$, divided by $n$. Signal processing takes the minus sign, and
    most courses on algorithms the plus. Values are exact where $n$ divides 8 or 12, and otherwise rounded.`,
  cost,
  pseudocode: pseudocodes.butterflies,
  fields: {
    x: textField('Values $x$', '3, 1, 4, 1, 5, 9, 2, 6', { size: 'long' }),
    im: textField('Imaginary parts', '', { placeholder: 'none' }),
    direction,
    sign: selectField('Sign in $w$', '-1', { '-1': 'Minus', '1': 'Plus' }),
    method: selectField('Method', 'butterflies', {
      butterflies: 'Butterflies',
      recursive: 'Recursion',
      matrix: 'Matrix',
    }),
  },
  examples: [
    { label: 'Eight values', values: {} },
    { label: 'One butterfly at a time', values: { x: '1, 2, 3, 4' } },
    { label: 'And back', values: { x: '10, -2+2i, -2, -2-2i', direction: 'inverse' } },
    { label: 'The matrix with w = i', values: { x: '1, 2, 3, 4', sign: '1', method: 'matrix' } },
    { label: 'Even and odd terms', values: { x: '1, -1, 2, 0, 0, 0, 0, 0', sign: '1', method: 'recursive' } },
    { label: 'A square wave', values: { x: '1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1' } },
    { label: 'A prime length', values: { x: '0, 1, 0, 0, 0' } },
  ],
  async compute(context) {
    const { pool, job, values } = context;
    const inverse = values.direction === 'inverse';
    const sign = values.sign === '1' ? 1 : -1;
    const { text, re, im } = await readSignal(context);
    const explain = (algorithm: 'auto' | 'recursive' | 'matrix') =>
      pool.explain.dft(text, { ...job, sign, inverse, algorithm });
    let steps: Explained<WrittenTransform> | null = await context.blame(
      'x',
      unlessTooLarge(explain(values.method === 'matrix' ? 'matrix' : 'auto')),
    );
    // Only a power of two can be halved to the end, and the library says which lengths are.
    if (values.method === 'recursive' && tableOf(steps, 'butterflies')) {
      steps = await explain('recursive');
    }
    const input: ComplexList | undefined = steps?.result.input;
    const parts = re ? { re, im } : input && { re: [...input.re], im: [...input.im] };
    if (parts === undefined) {
      throw context.problem(
        'x',
        'For so many values, type the real parts here and the imaginary parts in the next field.',
      );
    }
    const signal = parts.im ? { re: parts.re, im: parts.im } : parts.re;
    const output = steps?.result.output ?? (await pool[inverse ? 'ifft' : 'fft'](signal, { ...job, sign }));
    const size = output.re.length;
    const method = tableOf(steps, 'calls') ? 'recursive' : tableOf(steps, 'sums') ? 'matrix' : 'butterflies';
    const root = rootLineOf(steps);
    const names = namesOfPowers(powersOf(steps).map(String));
    const matrix = steps && root && matrixPicture(steps, names, root.latex, values.sign);
    const entries = matrix?.table?.rows.map((row) => `[${row.join(', ')}]`) ?? [];
    const note =
      method === values.method
        ? undefined
        : 'The length is not a power of two, so the steps go by the matrix.';
    const name = inverse ? js`ifft` : js`fft`;
    return {
      answers: [
        ...(await transformAnswers(context, steps?.result, decimalsOf(output, [parts.re, parts.im ?? []]))),
        ...(root ? [{ label: 'The root of unity', value: root.text, tex: root.latex, note }] : []),
        ...productsAnswer(steps, size),
        ...(values.method === 'matrix' && size <= 8
          ? [await context.typeset('The matrix', `[${entries.join(', ')}]`)]
          : []),
      ],
      steps: steps && withoutPowers(steps),
      pseudocode: pseudocodes[method],
      pictures: [
        steps && recursionPicture(steps, size),
        steps && butterflyPicture(steps, size),
        matrix,
        steps && circlePicture(steps),
        spectrumPicture(output.re, output.im),
      ],
      code: js`
        import { ${name} } from 'seminum';

        const { re, im } = ${name}(${signal}${sign === 1 ? js`, ${{ sign }}` : js``});
        console.log(re, im);
      `,
    };
  },
});

const modularMode = defineMode('modular', 'Modulo a prime', {
  idea: `The transform needs only a $w$ whose $n$-th power is the first to be 1. Modulo a prime $m$ there is one whenever $n$ divides
    $m - 1$. The butterflies are the same, but nothing is rounded, which is why exact products use this number-theoretic transform.`,
  cost,
  pseudocode: pseudocodes.butterflies,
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
    const powers = powersOf(steps);
    const value = result.join(', ');
    const texts = powers.map((power) => brief(power, 7));
    const note = name === 'intt' ? 'The inverse of the root of the forward transform.' : undefined;
    return {
      answers: [
        {
          label: 'The transform $y$',
          value,
          tex: await context.latex(`y = [${value}] (mod ${m})`),
          wide: true,
        },
        ...(powers[1] === undefined ? [] : [{ label: 'The root $w$', value: powers[1], note }]),
        ...productsAnswer(steps, x.length),
      ],
      steps: steps && withoutPowers(steps),
      pseudocode: pseudocodes[tableOf(steps, 'sums') ? 'matrix' : 'butterflies'],
      pictures: steps
        ? [
            butterflyPicture(steps, x.length),
            matrixPicture(steps, texts, rootLineOf(steps)?.latex ?? 'w'),
            clockPicture(steps, texts),
          ]
        : [],
      code: js`
        import { ${name === 'ntt' ? js`ntt` : js`intt`} } from 'seminum';

        console.log(${name === 'ntt' ? js`ntt` : js`intt`}(${x}, ${m}${root === undefined ? js`` : js`, ${{ root }}`}));
      `,
    };
  },
});

export default definePageWithModes(complexMode, modularMode);
