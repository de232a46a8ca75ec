import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Fractions',
  subject: 'Integers',
  blurb: 'Repeating decimals, continued fractions, best approximations and Pell’s equation.',
  order: 15,
  manual: 'fractions',
} satisfies PageMeta;
