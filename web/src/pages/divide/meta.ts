import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Divide polynomials',
  subject: 'Polynomials',
  blurb: 'Long division a term at a time, and Newton’s method, which doubles the terms at every step.',
  order: 20,
} satisfies PageMeta;
