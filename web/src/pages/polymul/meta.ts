import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Multiply polynomials',
  subject: 'Polynomials',
  blurb: 'The schoolbook grid, and the short cut through values at points.',
  order: 10,
} satisfies PageMeta;
