import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Roots and factors',
  subject: 'Polynomials',
  blurb: 'Solve in radicals, to any number of places or modulo m; factor; and follow Newton’s tangents.',
  order: 50,
  manual: 'roots',
} satisfies PageMeta;
