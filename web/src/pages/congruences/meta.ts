import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Congruences',
  subject: 'Integers',
  blurb:
    'Solve ax + by = c, join remainders, recover a fraction, take square roots modulo m, and measure p-adic distance.',
  order: 50,
} satisfies PageMeta;
