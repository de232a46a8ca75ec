import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Roots and factors',
  subject: 'Polynomials',
  blurb: 'Solve and factor modulo a prime, lift digit by digit, and find roots in the complex plane.',
  order: 50,
  manual: 'roots',
} satisfies PageMeta;
