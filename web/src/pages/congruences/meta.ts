import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Congruences',
  subject: 'Integers',
  blurb: 'Solve ax + by = c, join remainders, recover a fraction, and take square roots modulo m.',
  order: 50,
} satisfies PageMeta;
