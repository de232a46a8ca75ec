import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Evaluate and interpolate',
  subject: 'Polynomials',
  blurb: 'From coefficients to values by Horner’s rule, and back to the curve through the points.',
  order: 30,
} satisfies PageMeta;
