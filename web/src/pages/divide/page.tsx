import {
  type Answer,
  type Coefficient,
  type Context,
  defineMode,
  definePageWithModes,
  js,
  linesField,
  polynomialField,
  type Result,
  type Steps,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { degreesPicture, doublingPicture, tableauPicture } from './pictures';

const m = textField('Modulus $m$', '', { size: 'short', placeholder: 'none' });

const fields = {
  f: textField('Dividend $f$', 'x^5 + 2x^4 - 3x^2 + x + 4', { size: 'long' }),
  g: textField('Divisor $g$', 'x^2 + x - 1', { size: 'long' }),
  m,
};

const examples = [
  { label: 'By a quadratic', values: {} },
  { label: 'Synthetic division', values: { f: '2x^4 - 3x^2 + 5x - 1', g: 'x - 2' } },
  { label: 'Fibonacci in the quotient', values: { f: 'x^9', g: 'x^2 - x - 1' } },
  { label: 'Fractions', values: { f: 'x^3 + 1', g: '2x + 1' } },
  { label: 'A checksum modulo 2', values: { f: 'x^9 + x^8 + x^6 + x^3', g: 'x^3 + x + 1', m: '2' } },
];

async function divide(context: Context, algorithm: 'classical' | 'newton'): Promise<Result> {
  const { job, values } = context;
  const { ring, explain, code, read, answer } = await polynomialField(context);
  const f = await read('f');
  const g = await read('g');
  const { quotient, remainder } = await context.blame<Record<'quotient' | 'remainder', Coefficient[]>>(
    'g',
    ring.divRem(f, g, job),
  );
  const long = await unlessTooLarge<Steps>(explain.divRem(f, g, job));
  const newton = await unlessTooLarge<Steps>(explain.divRem(f, g, { ...job, algorithm: 'newton' }));
  const isLong = algorithm === 'classical';
  const pictures = [
    tableauPicture(tableOf(long, 'tableau'), isLong),
    doublingPicture(
      tableOf(newton, 'series'),
      !isLong,
      'The inverse of the reversed divisor, as a power series.',
    ),
  ];
  return {
    answers: [await answer('Quotient $q$', quotient), await answer('Remainder $r$', remainder)],
    steps: isLong ? long : newton,
    pictures: isLong ? pictures : pictures.reverse(),
    code: js`
      import { poly } from 'seminum';

      const ring = ${code};
      const { quotient, remainder } = ring.divRem(${values.f}, ${values.g}${isLong ? js`` : js`, ${{ algorithm }}`});
      console.log(ring.format(quotient));
      console.log(ring.format(remainder));
    `,
  };
}

/** A series is written from its lowest power, as the last line has it. */
function asSeries(answer: Answer, steps: Steps | null): Answer {
  const last = steps?.lines?.at(-1);
  const isInX = !/[a-wyz]/i.test(String(answer.value));
  return answer.tex && isInX && last?.kind === 'result' ? { ...answer, tex: last.latex } : answer;
}

const terms = textField('Terms $n$', '8', { size: 'short' });

const inverseMode = defineMode('inverse', 'Inverse of a series', {
  idea: `The inverse of $f$ is the root of $\\varphi(y) = 1/y - f$. For that function Newton’s step $y - \\varphi(y) / \\varphi'(y)$ is
    $2y - f y^2$, which divides by nothing. If $f g = 1$ up to $x^k$, the next $g$ is right up to $x^{2k}$.`,
  cost: 'The last step costs as much as all those before it, so $n$ terms take about three products of length $n$.',
  pseudocode: [
    ['$g \\gets 1 / f(0)$', 'start'],
    'until $n$ terms are right, double their number $k$:',
    ['  $g \\gets (2g - f g^2) \\bmod x^k$', 'newton'],
    ['return $g$', 'result'],
  ],
  fields: { f: textField('Series $f$', '1 - x - x^2', { size: 'long' }), n: terms, m },
  examples: [
    { label: 'Fibonacci’s numbers', values: {} },
    { label: 'The geometric series', values: { f: '1 - x' } },
    { label: 'Modulo 7', values: { f: '1 + 2x + 3x^2', n: '4', m: '7' } },
  ],
  async compute(context) {
    const { job, values } = context;
    const { ring, explain, code, read, answer } = await polynomialField(context);
    const f = await read('f');
    const n = await context.count('n', 1, 100_000);
    const inverse = await context.blame<Coefficient[]>('f', ring.inverseSeries(f, n, job));
    const steps = await unlessTooLarge<Steps>(explain.inverseSeries(f, n, job));
    return {
      answers: [asSeries(await answer('$1 / f$ modulo $x^n$', inverse), steps)],
      steps,
      pictures: [doublingPicture(tableOf(steps, 'series'), true, 'The inverse $g$.')],
      code: js`
        import { poly } from 'seminum';

        const ring = ${code};
        console.log(ring.format(ring.inverseSeries(${values.f}, ${n})));
      `,
    };
  },
});

const seriesMode = defineMode('series', 'Power series', {
  idea: `Newton’s step $y - \\varphi(y) / \\varphi'(y)$ works on power series as it does on numbers, and each step doubles the
    terms that are right. It solves any equation $\\varphi_0 + \\varphi_1 y + \\varphi_2 y^2 + \\dots = 0$ whose coefficients are
    polynomials in $x$, starting from a simple root $y_0$ at $x = 0$. An inverse is the case $f y - 1 = 0$.`,
  cost: `The last step costs as much as all those before it, so $n$ terms take a few products of length $n$ for each power of
    $y$: $O(n \\log n)$ operations.`,
  pseudocode: [
    ["form $\\varphi(y)$ and $\\varphi'(y)$", 'equation'],
    ['$y \\gets y_0$', 'start'],
    'until $n$ terms are right, double their number $k$:',
    ["  put $y$ into $\\varphi$ and $\\varphi'$", 'value', 'slope'],
    ["  $y \\gets (y - \\varphi(y) / \\varphi'(y)) \\bmod x^k$", 'newton'],
    ['return $y$', 'result'],
  ],
  fields: {
    phi: linesField('$\\varphi_0, \\varphi_1, \\dots$', '1\n-1\nx', {
      hint: 'One a line: the coefficients of $1, y, y^2, \\dots$',
    }),
    y0: textField('Start $y_0$', '1', { size: 'short' }),
    n: terms,
    m,
  },
  examples: [
    { label: 'Catalan’s numbers', values: {} },
    { label: 'The inverse of 1 − x − x²', values: { phi: '-1\n1 - x - x^2' } },
    { label: 'The square root of 1 + x', values: { phi: '-1 - x\n0\n1' } },
    { label: 'Ternary trees, modulo a prime', values: { phi: '1\n-1\n0\nx', n: '64', m: '101' } },
  ],
  async compute(context) {
    const { job, values } = context;
    const { ring, explain, code, read, answer } = await polynomialField(context);
    const lines = [...values.phi.matchAll(/[^\n;]+/g)].filter(([line]) => line.trim() !== '');
    if (lines.length < 2 || lines.length > 100) {
      throw context.problem(
        'phi',
        'Type the coefficients of 1, y, y², … on 2 to 100 lines. For y² − 1 − x they are -1 - x, then 0, then 1.',
      );
    }
    const phi: Coefficient[][] = [];
    for (const line of lines) {
      // The padding keeps the place of an error true for the whole field.
      phi.push(await read('phi', ' '.repeat(line.index) + line[0]));
    }
    const y0 = await context.rational('y0');
    const n = await context.count('n', 1, 100_000);
    const root = await ring.seriesRoot(phi, y0, n, job);
    const steps = await unlessTooLarge<Steps>(explain.seriesRoot(phi, y0, n, job));
    return {
      answers: [asSeries(await answer('$y$ modulo $x^n$', root), steps)],
      steps,
      pictures: [doublingPicture(tableOf(steps, 'series'), true, 'The root $y$.')],
      code: js`
        import { poly } from 'seminum';

        const ring = ${code};
        console.log(ring.format(ring.seriesRoot(${lines.map(([line]) => line.trim())}, ${y0}, ${n})));
      `,
    };
  },
});

const gcdMode = defineMode('gcd', 'Gcd', {
  idea: `Division with remainder is all that Euclid’s algorithm needs, so it works for polynomials over the rationals or modulo a
    prime. Every remainder is $u f + v g$ for the two polynomials in its row, and the last that is not zero divides both.`,
  cost: `$O(n^2)$ operations for degree $n$, but over the rationals the fractions swell fast. For the answer itself the library
    works modulo primes, where the half-gcd takes $O(n \\log^2 n)$, and checks the result exactly.`,
  pseudocode: [
    '$r_0, r_1 \\gets f, g$; until a remainder is 0:',
    ['  $r_{i-2} = q\\,r_{i-1} + r_i$', 'divide'],
    ['  $u_i \\gets u_{i-2} - q\\,u_{i-1}$, and $v_i$ likewise', 'cofactor'],
    ['make the remainder before it monic', 'monic'],
    ['return it as $u f + v g$', 'result'],
  ],
  fields: {
    f: textField('$f$', 'x^4 - 1', { size: 'long' }),
    g: textField('$g$', 'x^3 + 2x^2 - 3', { size: 'long' }),
    m: textField('Prime $m$', '', { size: 'short', placeholder: 'none' }),
  },
  examples: [
    { label: 'A common root', values: {} },
    {
      label: 'Swelling fractions',
      values: { f: 'x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5', g: '3x^6 + 5x^4 - 4x^2 - 9x + 21' },
    },
    {
      label: 'An inverse in the field of AES',
      values: { f: 'x^6 + x^4 + x + 1', g: 'x^8 + x^4 + x^3 + x + 1', m: '2' },
    },
  ],
  async compute(context) {
    const { job, values } = context;
    const { ring, explain, code, read, answer, modulus } = await polynomialField(context);
    const f = await read('f');
    const g = await read('g');
    const bezout = await context.blame<Record<'g' | 'x' | 'y', Coefficient[]>>(
      modulus === undefined ? 'f' : 'm',
      ring.xgcd(f, g, job),
    );
    const steps = await unlessTooLarge<Steps>(explain.xgcd(f, g, job));
    return {
      answers: [
        await answer('$\\gcd(f, g) = u f + v g$', bezout.g),
        await answer('$u$', bezout.x),
        await answer('$v$', bezout.y),
      ],
      steps,
      pictures: [degreesPicture(tableOf(steps, 'euclid'))],
      code: js`
        import { poly } from 'seminum';

        const ring = ${code};
        const { g, x, y } = ring.xgcd(${values.f}, ${values.g});
        console.log([g, x, y].map((part) => ring.format(part)));
      `,
    };
  },
});

export default definePageWithModes(
  defineMode('long', 'Long division', {
    idea: `Subtract the multiple of $g$ that cancels the leading term of $f$, and go on until what is left has a lower degree than
      $g$. The multiples add up to the quotient, so $f = q g + r$. Dividing by $x - a$ is synthetic division, and leaves $f(a)$.`,
    cost: 'One step for each term of the quotient, and one product for each term of $g$ in every step: $O(n^2)$ operations.',
    fields,
    examples,
    pseudocode: [
      '$r \\gets f$; while $\\deg r \\ge \\deg g$:',
      ['  $t \\gets$ the leading term of $r$ over that of $g$', 'divide'],
      ['  form $t\\,g$, and add $t$ to $q$', 'multiply'],
      ['  $r \\gets r - t\\,g$', 'subtract'],
      ['return $q$ and $r$', 'result'],
    ],
    compute: (context) => divide(context, 'classical'),
  }),
  defineMode('newton', 'Newton’s method', {
    idea: `Reverse the coefficients in $f = q g + r$, and the remainder moves to the high powers, out of the way. The reversed quotient
      is then the reversed $f$ times the inverse of the reversed $g$, as power series. Newton’s method finds that inverse, and
      doubles its correct terms at every step.`,
    cost: `About $\\log_2 n$ steps, of which the last costs as much as all the others. With products by the FFT the whole division
      takes $O(n \\log n)$ operations.`,
    fields,
    examples,
    pseudocode: [
      ['$F, G \\gets f$ and $g$, reversed', 'reverse'],
      ['$h \\gets 1 / G(0)$', 'start'],
      ['$h \\gets (2h - G h^2) \\bmod x^k$, doubling $k$ to $\\deg f - \\deg g + 1$', 'newton'],
      ['$q \\gets F h \\bmod x^k$, reversed', 'multiply', 'quotient'],
      ['$r \\gets f - q\\,g$', 'remainder'],
      ['return $q$ and $r$', 'result'],
    ],
    compute: (context) => divide(context, 'newton'),
  }),
  inverseMode,
  seriesMode,
  gcdMode,
);
