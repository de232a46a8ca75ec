import { defineMode, definePageWithModes, textField } from '../../kit';
import { computeBy } from './compute';
import { paperPicture } from './Paper';
import { dialsPicture, pipelinePicture, stripsPicture, treePicture } from './pictures';

const operands = { a: textField('$a$', '1234'), b: textField('$b$', '5678') };
const withRadix = { ...operands, radix: textField('Radix $R$', '10', { size: 'short' }) };
const usual = { label: '1234 × 5678', values: {} };
const digitProducts = { name: 'multiplications', label: 'Products of two digits' };

const schoolbook = defineMode('classical', 'Schoolbook', {
  idea: `Multiply $a$ by each digit of $b$, carrying what does not fit into the next place, and shift each row one place
    further left. Then add the columns, with carries again. It works in any radix: a computer does just this with digits of
    32 or 64 bits.`,
  cost: '$n^2$ products of digits for two numbers of $n$ digits. Nothing is faster up to a few hundred decimal digits.',
  fields: withRadix,
  examples: [
    usual,
    { label: 'A carry everywhere', values: { a: '99999', b: '999' } },
    { label: 'In binary', values: { a: '0b1101', b: '0b1011', radix: '2' } },
    { label: 'Three digits at a time', values: { a: '123,456,789', b: '987,654', radix: '1000' } },
  ],
  compute: computeBy({ algorithm: 'classical', count: digitProducts, picture: paperPicture }),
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
  compute: computeBy({
    algorithm: 'peasant',
    count: { name: 'additions', label: 'Rows added' },
    picture: stripsPicture,
  }),
});

const karatsuba = defineMode('karatsuba', 'Karatsuba', {
  idea: `Split both numbers at place $h$, as $a_1 R^h + a_0$ and $b_1 R^h + b_0$. The low part of the product is $a_0 b_0$
    and the high part $a_1 b_1$. The middle is $(a_0 + a_1)(b_0 + b_1)$ less those two, so three products do the work of four,
    and each is found in the same way. Carrying waits until the end, so a sum can have a digit such as (14).`,
  cost: `Doubling the length triples the work: $n^{\\log_2 3} \\approx n^{1.585}$ products of digits. Four digits take 9 in
    place of 16, and 64 digits take 729 in place of 4096.`,
  fields: withRadix,
  examples: [
    usual,
    { label: 'One split', values: { a: '47', b: '23' } },
    { label: 'Eight digits', values: { a: '31415926', b: '27182818' } },
    { label: 'Unequal lengths', values: { a: '2024', b: '12' } },
  ],
  compute: computeBy({ algorithm: 'karatsuba', count: digitProducts, picture: treePicture }),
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
  compute: computeBy({
    algorithm: 'fft',
    count: { name: 'multiplications', label: 'Products modulo the prime' },
    stepBy: 'table',
    picture: pipelinePicture,
  }),
});

const remainders = defineMode('crt', 'Remainders', {
  idea: `Take primes whose product is larger than $ab$ can be. Modulo each one, the product is a product of two small
    remainders, with no carries between them. By the Chinese remainder theorem only one number below the product of the primes
    has all those remainders, and it is $ab$.`,
  cost: `One small product for each prime. Going to remainders and back costs more than that saves, so it pays only when
    many operations happen in between, as in a determinant.`,
  fields: operands,
  examples: [
    usual,
    { label: '16 × 24', values: { a: '16', b: '24' } },
    { label: 'A square', values: { a: '111111', b: '111111' } },
  ],
  compute: computeBy({
    algorithm: 'crt',
    count: { name: 'multiplications', label: 'Primes used' },
    picture: dialsPicture,
  }),
});

export default definePageWithModes(schoolbook, peasant, karatsuba, fft, remainders);
