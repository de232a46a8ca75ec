import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Gcd and inverse',
  subject: 'Integers',
  blurb: 'Euclid’s algorithm, Bézout’s identity and the inverse modulo a number.',
  order: 10,
} satisfies PageMeta;
