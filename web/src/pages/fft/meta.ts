import type { PageMeta } from '../../kit/meta';

export default {
  title: 'The FFT',
  subject: 'Polynomials',
  blurb: 'Roots of unity, the Fourier matrix and its butterflies, complex or modulo a prime.',
  order: 40,
  manual: 'transforms',
} satisfies PageMeta;
