import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Big numbers',
  subject: 'Integers',
  blurb: 'An exact calculator that prints every digit, into the millions, and sums in columns.',
  order: 60,
  manual: 'text',
} satisfies PageMeta;
