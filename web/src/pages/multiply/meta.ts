import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Multiply',
  subject: 'Integers',
  blurb: 'Five ways to one product: schoolbook, Russian peasant, Karatsuba, FFT and remainders.',
  order: 20,
} satisfies PageMeta;
