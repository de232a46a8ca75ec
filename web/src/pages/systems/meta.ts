import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Linear systems',
  subject: 'Matrices',
  blurb: 'Solve equations exactly, one row operation at a time, and see what rounding would have done.',
  order: 10,
} satisfies PageMeta;
