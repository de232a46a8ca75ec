import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Multiply',
  subject: 'Integers',
  blurb: 'Six ways to one product: schoolbook, Russian peasant, Karatsuba, convolution, FFT and remainders.',
  order: 20,
} satisfies PageMeta;
