import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Power series',
  subject: 'Polynomials',
  blurb: 'Exponentials, logarithms, powers and inverse functions of series, and the rule behind a sequence.',
  order: 25,
  manual: 'series',
} satisfies PageMeta;
