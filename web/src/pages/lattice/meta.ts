import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Lattices',
  subject: 'Matrices',
  blurb: 'Trade long, skewed vectors for short ones that reach the same points, by LLL.',
  order: 40,
} satisfies PageMeta;
