import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Determinant',
  subject: 'Matrices',
  blurb: 'By elimination, or modulo many small primes shared between your cores.',
  order: 20,
} satisfies PageMeta;
