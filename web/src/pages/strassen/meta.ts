import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Strassen',
  subject: 'Matrices',
  blurb: 'Multiply matrices with seven half-size products in place of eight.',
  order: 30,
} satisfies PageMeta;
