import {
  type Context,
  defineMode,
  definePageWithModes,
  js,
  plural,
  type Result,
  type Steps,
  selectField,
  textField,
  unlessTooLarge,
} from '../../kit';
import { computeBy, counted } from './compute';
import { operands, withRadix } from './operands';
import { convolutionPicture, paperPicture } from './paper';
import { dialsPicture, peasantPictures, pipelinePicture, treePicture } from './pictures';

const usual = { label: '1234 × 5678', values: {} };
const inBinary = { label: 'In binary', values: { a: '1101', b: '1011', radix: '2', read: 'radix' } };
const digitProducts = counted('Products of two digits');
const readDigits = ['write $a$ and $b$ in radix $R$', 'digits'];
const readOff = ['read off the digits, and give them the sign', 'result'];

const schoolbook = defineMode('classical', 'Schoolbook', {
  idea: `Multiply $a$ by each digit of $b$, carrying what does not fit into the next place, and shift each row one place
    further left. Then add the columns, with carries again. It works in any radix: a computer does just this with digits of
    32 or 64 bits.`,
  cost: '$n^2$ products of digits for two numbers of $n$ digits. Nothing is faster up to a few hundred decimal digits.',
  fields: withRadix,
  examples: [
    usual,
    { label: 'A carry everywhere', values: { a: '99999', b: '999' } },
    inBinary,
    { label: 'Three digits at a time', values: { a: '123,456,789', b: '987,654', radix: '1000' } },
  ],
  pseudocode: [
    readDigits,
    'for each digit $b_j$ of $b$:',
    ['  for each digit $a_i$: $a_i b_j + \\text{carry}$', 'digit'],
    ['  that is the row $a b_j$, shifted $j$ places', 'row'],
    ['add the rows by columns, with carries', 'carry'],
    readOff,
  ],
  compute: (context) =>
    computeBy(context, {
      algorithm: 'classical',
      count: digitProducts,
      pictures: (steps) => [paperPicture(steps)],
    }),
});

const convolution = defineMode('convolution', 'Convolution', {
  idea: `Put off all carrying. Column $k$ of the product is then $d_k = \\sum_i a_i b_{k-i}$, the convolution of the digits, just
    as in a product of polynomials. One pass of carries turns the $d_k$ into digits. So any fast way to a convolution, such
    as the FFT, is a fast way to multiply integers.`,
  cost: '$n^2$ products of digits for the convolution as it stands here, and $O(n)$ for the carries.',
  fields: withRadix,
  examples: [usual, inBinary, { label: 'The highest columns', values: { a: '999', b: '999' } }],
  pseudocode: [
    readDigits,
    ['for each $k$: $d_k \\gets \\sum_i a_i b_{k-i}$', 'convolve'],
    'for each $k$, from 0 up:',
    ['  divide $d_k + \\text{carry}$ by $R$: $c_k$ is left', 'carry'],
    readOff,
  ],
  compute: (context) =>
    computeBy(context, {
      algorithm: 'convolution',
      count: digitProducts,
      pictures: async (steps, explain) => [convolutionPicture(steps, await explain('classical'))],
    }),
});

const peasant = defineMode('peasant', 'Russian peasant', {
  idea: `Halve $a$, dropping any remainder, and double $b$, until $a$ is 1. Add up the doubles that stand beside an odd
    number. The odd rows are the ones in the binary form of $a$, so this is the schoolbook method in radix 2, and it needs no
    multiplication table.`,
  cost: 'A doubling for each bit of $a$ after the first, and an addition for each bit that is 1: $O(n^2)$ time for $n$ bits.',
  fields: operands,
  examples: [
    usual,
    { label: '13 × 5', values: { a: '13', b: '5' } },
    { label: 'Every row adds', values: { a: '63', b: '41' } },
    { label: 'One row adds', values: { a: '64', b: '41' } },
  ],
  pseudocode: [
    'while $a > 1$:',
    ['  if $a$ is odd: keep $b$; halve $a$, double $b$', 'odd'],
    ['  otherwise: only halve $a$ and double $b$', 'even'],
    ['keep the last $b$', 'last'],
    ['add up what was kept', 'add', 'result'],
  ],
  compute: (context) =>
    computeBy(context, {
      algorithm: 'peasant',
      count: counted('Rows added', 'additions'),
      pictures: peasantPictures,
    }),
});

const karatsuba = defineMode('karatsuba', 'Karatsuba', {
  idea: `Split both numbers at place $h$, as $a_1 R^h + a_0$ and $b_1 R^h + b_0$. The low part of the product is $T_0 = a_0 b_0$
    and the high part $T_2 = a_1 b_1$. The middle is $T_1 = (a_1 + a_0)(b_1 + b_0)$ less those two, so three products do the work
    of four. Each is found in the same way, and its names get a prime, as in $T_0'$. A sum can be a digit longer than its
    halves. Leaving it uncarried, with a digit such as (14), avoids that.`,
  cost: `Doubling the length triples the work: $n^{\\log_2 3} \\approx n^{1.585}$ products of digits. Four digits take 9 in
    place of 16, and 64 digits take 729 in place of 4096.`,
  fields: {
    ...withRadix,
    sums: selectField('Sums of halves', 'numbers', { numbers: 'ordinary numbers', digits: 'left uncarried' }),
  },
  examples: [
    usual,
    { label: 'One split', values: { a: '47', b: '23' } },
    { label: 'Halves of two digits', values: { radix: '100' } },
    { label: 'Eight digits', values: { a: '31415926', b: '27182818' } },
    { label: 'Unequal lengths', values: { a: '2024', b: '12' } },
  ],
  pseudocode: [
    ['split: $a = a_1 R^h + a_0$, $b = b_1 R^h + b_0$', 'split'],
    ['$T_0 \\gets a_0 b_0$', 'low'],
    ['$T_2 \\gets a_1 b_1$', 'high'],
    ['$T_1 \\gets (a_1 + a_0)(b_1 + b_0)$', 'sums', 'mixed'],
    ['$M \\gets T_1 - T_0 - T_2$', 'middle'],
    ['return $T_2 R^{2h} + M R^h + T_0$', 'join', 'result'],
  ],
  compute(context) {
    const pictures = (steps: Steps) => [treePicture(steps)];
    if (context.values.sums === 'digits') {
      return computeBy(context, { algorithm: 'karatsuba', count: digitProducts, pictures });
    }
    return computeBy(context, {
      algorithm: 'karatsuba-carried',
      count: async (steps, explain) => ({
        ...digitProducts(await explain('karatsuba')),
        note: `With sums left uncarried. As ordinary numbers they take ${plural(steps.counts?.multiplications ?? 0, 'product')} by a digit.`,
      }),
      pictures,
    });
  },
});

const fft = defineMode('fft', 'FFT', {
  idea: `Read the digits as the coefficients of polynomials, so that $a = f(R)$ and $b = g(R)$. Evaluate both at the powers
    of a root of unity $w$, multiply the values, and interpolate: that gives the column sums of the schoolbook method, and
    carrying gives the digits. Here $w$ is a residue modulo a prime, so every step is exact.`,
  cost: `$O(n \\log n)$ operations for $n$ digits. It loses on numbers as short as these, and wins by far on those with
    many thousands of digits.`,
  fields: withRadix,
  examples: [
    usual,
    { label: 'Four points', values: { a: '47', b: '23' } },
    { label: 'Two digits at a time', values: { a: '31415926', b: '27182818', radix: '100' } },
  ],
  pseudocode: [
    ['read the digits as polynomials $f$ and $g$', 'digits'],
    ['choose a root of unity $w$ of order $n$', 'root'],
    ['transform: the values at each $w^k$, or back', 'reorder', 'sum', 'difference'],
    ['multiply the values, and transform back', 'pointwise'],
    ['divide by $n$', 'scale'],
    ['carry', 'carry', 'result'],
  ],
  compute: (context) =>
    computeBy(context, {
      algorithm: 'fft',
      count: counted('Products modulo the prime'),
      stepBy: 'table',
      pictures: (steps) => [pipelinePicture(steps)],
    }),
});

async function computeByModuli(context: Context): Promise<Result> {
  const { pool, job } = context;
  const a = await context.integer('a');
  const b = await context.integer('b');
  const moduli = await context.integers('moduli', { isNeverOne: true });
  const steps = await context.blame(
    'moduli',
    unlessTooLarge(pool.explain.multiplyByModuli(a, b, moduli, job)),
  );
  return {
    answers: [
      { label: '$a \\times b$', value: steps?.result ?? (await pool.multiply(a, b, job)) },
      { label: 'Moduli used', value: moduli.length },
    ],
    steps,
    pictures: [steps && !steps.truncated && dialsPicture(steps)],
    code: js`
      import { crt, mod } from 'seminum';

      const [a, b] = ${[a < 0n ? -a : a, b < 0n ? -b : b]};
      const moduli = ${moduli};
      const { value } = crt(moduli.map((m) => mod(a, m) * mod(b, m)), moduli);
      console.log(${a < 0n !== b < 0n ? js`-value` : js`value`});
    `,
  };
}

const remainders = defineMode('crt', 'Remainders', {
  idea: `Take primes whose product is larger than $ab$ can be. Modulo each one, the product is a product of two small
    remainders, with no carries between them. By the Chinese remainder theorem only one number below the product of the primes
    has all those remainders, and it is $ab$.`,
  cost: `One small product for each prime. Going to remainders and back costs more than that saves, so it pays only when
    many operations happen in between, as in a determinant.`,
  fields: { ...operands, moduli: textField('Moduli', '', { size: 'long', placeholder: 'the first primes' }) },
  examples: [
    usual,
    { label: '16 × 24 by 5, 7 and 11', values: { a: '16', b: '24', moduli: '5, 7, 11' } },
    { label: 'A square', values: { a: '111111', b: '111111' } },
  ],
  pseudocode: [
    ['choose moduli that reach past $ab$', 'range'],
    ['for each: multiply the two remainders', 'residues'],
    ['join them one at a time, as $x + Mt$:', 'start', 'require', 'isolate'],
    [
      '  solve for $t$ with an inverse of $M$',
      'divide',
      'gcd',
      'solve',
      'substitute',
      'bezout',
      'cancel',
      'inverse',
      'multiplier',
    ],
    ['  $x \\gets x + Mt$', 'join'],
    ['return $x$, with the sign', 'result'],
  ],
  compute: (context) =>
    context.values.moduli.trim() === ''
      ? computeBy(context, {
          algorithm: 'crt',
          count: counted('Primes used'),
          pictures: (steps) => [dialsPicture(steps)],
        })
      : computeByModuli(context),
});

export default definePageWithModes(schoolbook, peasant, karatsuba, convolution, fft, remainders);
